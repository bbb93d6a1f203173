package myosintracker.checks.tracks;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Headline;

/**
 * Whether tracks at the border can be censored.
 *
 * @param censorsAll false where only the fitted lifetimes censor them
 */
public record UnknownSize(boolean censorsAll) implements Check<Run> {

    @Override
    public Finding examine(Run run) {
        MovieInfo movie = run.movie();
        return Finding.of("unknown_size", "The size of the image is known")
                .and("width_px", movie.hasSize() ? movie.width() : Double.NaN)
                .failsIf(
                        !movie.hasSize(),
                        Message.of(
                                "The image's size is unknown, so tracks that leave it count as ended, which shortens the "
                                        + (censorsAll ? "dwell time." : "lifetimes.")),
                        Message.of("Keep summary.json beside the table."),
                        censorsAll
                                ? Doubts.DURATIONS
                                : Stream.of(Headline.values())
                                        .filter(Headline::restsOnDwellTimes)
                                        .collect(Collectors.toSet()));
    }
}
