package myosintracker.pipeline;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.io.MovieFiles;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.network.actin.TracedActin;
import myosintracker.settings.Setting;
import myosintracker.track.Drift;
import myosintracker.track.Spot;

/** Opens the actin that the settings name, and traces it. That needs no spots, so a wrong picture is refused before tracking. */
public final class ActinStage {
    /** In the name of the actin file, it stands for the movie's name without its ending. */
    private static final String MOVIE_NAME = "{movie}";

    private final Settings settings;
    private final TracedActin traced;
    /** Whether each of the movie's frames has its own of the actin. */
    private final boolean isSimultaneous;

    private ActinStage(Movie whole, Settings settings) {
        this.settings = settings;
        Movie actin = file(settings, whole.info().name())
                .map(file -> MovieFiles.open(
                        file, Part.ofChannel(Settings.defaults(), settings.integer(Setting.ACTIN_CHANNEL))))
                .orElseGet(() -> whole.channel(settings.integer(Setting.ACTIN_CHANNEL)));
        isSimultaneous = actin.info().frames() == whole.info().frames();
        requireFit(actin, whole);
        traced = new TracedActin(isSimultaneous ? Part.of(actin, settings) : actin, settings.roi());
        if (traced.isBlank()) {
            throw refusal("shows no fibres that stand out of its noise"
                    + (settings.roi().isAll() ? "" : " in the ROI")
                    + ". Choose the channel or file that shows the actin, or leave it out.");
        }
    }

    /** Empty where the settings name no actin. {@code whole} is the movie as it was opened. */
    public static Optional<ActinStage> of(Movie whole, Settings settings, RunControl control) {
        if (!isNamed(settings)) {
            return Optional.empty();
        }
        control.progress().report("Tracing actin", 0, 1);
        try {
            return Optional.of(new ActinStage(whole, settings));
        } catch (InputException e) {
            throw new InputException(forActin(e.message()), e);
        }
    }

    public static boolean isNamed(Settings settings) {
        return settings.isOn(Setting.ACTIN_CHANNEL) || hasFile(settings);
    }

    public static boolean hasFile(Settings settings) {
        return !settings.text(Setting.ACTIN).equals(Setting.ACTIN.defaultText());
    }

    public static Settings without(Settings settings) {
        return settings.with(Setting.ACTIN, Setting.ACTIN.defaultText())
                .with(Setting.ACTIN_CHANNEL, Setting.ACTIN_CHANNEL.defaultText());
    }

    /** The actin file that goes with the movie of this name. */
    public static Optional<Path> file(Settings settings, String movieName) {
        String name =
                settings.text(Setting.ACTIN).replace(MOVIE_NAME, movieName.replaceFirst("(?i)(\\.ome)?\\.\\w+$", ""));
        try {
            return hasFile(settings) ? Optional.of(Path.of(name)) : Optional.empty();
        } catch (InvalidPathException e) {
            throw new InputException(Message.of(Setting.ACTIN, " is '" + name + "', which no file can be called."), e);
        }
    }

    /** @param subtracted the drift of the tracks, which is asked for only where the actin cannot show its own */
    TracedActin.Placed under(List<Spot> spots, MovieInfo movie, Supplier<Drift> subtracted) {
        int averaged = Corrections.framesPerAverage(settings);
        Drift drift = isSimultaneous && traced.showsDrift()
                ? traced.drift(movie.frames(), frame -> (frame + 0.5) * averaged - 0.5)
                : subtracted.get();
        return traced.under(spots, drift, movie, settings.number(Setting.BORDER));
    }

    /** For spots that are not linked yet, of the frames from {@code first} on, counted anew from 0. */
    public UnaryOperator<Spot> measuring(List<Spot> spots, MovieInfo excerpt, int first) {
        Drift drift = traced.drift(excerpt.frames(), frame -> first + frame);
        return traced.under(spots, drift, excerpt, settings.number(Setting.BORDER))
                .measuring();
    }

    private void requireFit(Movie actin, Movie whole) {
        MovieInfo own = actin.info();
        MovieInfo tracked = whole.info();
        if (own.width() != tracked.width() || own.height() != tracked.height()) {
            throw refusal("has " + own.width() + " x " + own.height() + " px, but " + tracked.name() + " has "
                    + tracked.width() + " x " + tracked.height() + ". Crop or scale it to the same field.");
        }
        int half = (tracked.frames() + 1) / 2;
        if (isSimultaneous
                && Footage.fingerprint(actin).equals(Footage.fingerprint(whole))
                && Footage.fingerprint(actin.excerpt(0, half)).equals(Footage.fingerprint(whole.excerpt(0, half)))) {
            throw refusal("is the very movie that is tracked. Choose the channel or file that shows the actin.");
        }
    }

    private InputException refusal(String fault) {
        return new InputException(
                Message.of(settings.stated(hasFile(settings) ? Setting.ACTIN : Setting.ACTIN_CHANNEL), " " + fault));
    }

    /** The readers know of one channel only, and of no actin. */
    private static Message forActin(Message message) {
        Message.Part tracked = Message.of(Setting.CHANNEL).parts().get(0);
        Message renamed = Message.of(message.parts().stream()
                .map(part -> part.equals(tracked) ? Setting.ACTIN_CHANNEL : new Message(List.of(part)))
                .toArray());
        return renamed.names(Setting.ACTIN) || renamed.names(Setting.ACTIN_CHANNEL)
                ? renamed
                : Message.of("The actin cannot be read. ", renamed);
    }
}
