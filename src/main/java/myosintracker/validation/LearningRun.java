package myosintracker.validation;

import java.util.List;
import java.util.Objects;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Samples;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.settings.Setting;
import myosintracker.simulation.PointSpread;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Drift;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import myosintracker.validation.learn.AppearanceModel;
import myosintracker.validation.learn.AxialVariances;
import myosintracker.validation.learn.BlurFit;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.LabelledTrack;
import myosintracker.validation.learn.Population;
import myosintracker.validation.learn.StepStatistics;
import myosintracker.validation.plant.PlantedMovie;
import myosintracker.validation.plant.SpeedProbes;
import myosintracker.validation.score.Attribution;
import myosintracker.validation.score.Gallery;
import myosintracker.validation.score.Tracker;

/**
 * The refined run from which the filaments are learnt. It keeps the spots, and lets the rest of the run go.
 *
 * @param movie as the detector sees it
 * @param known by frame, all that was fitted: debris, actin and single spots too
 * @param drift the motion that planted filaments share with the real ones
 * @param stepErrors the standard errors of the diffusive steps' variances
 * @param perFrame the mean number of filaments on included tracks
 */
record LearningRun(
        Tracker tracker,
        Movie movie,
        FieldOfView field,
        List<List<Attribution.Known>> known,
        Drift drift,
        Population population,
        AxialVariances stepErrors,
        PointSpread blur,
        SpeedProbes speedProbes,
        Distributions distributions,
        Gallery.Row pictures,
        double perFrame,
        PlantedMovie.Limits limits) {
    private static final int FEWEST_SPOTS = 30;

    /** The key of the check that fails where the sample drifts. */
    private static final String DRIFT = "drift";

    /** The user's settings, whose least area is settled, less the cuts that would hide filaments from this run. */
    static Settings settingsFor(Settings own) {
        Settings settings = own.with(Setting.METHOD, Methods.FITTING);
        for (Setting cut : List.of(Setting.MIN_AREA, Setting.MIN_FRAMES)) {
            settings = settings.with(
                    cut,
                    Math.min(
                            own.number(cut), Settling.fixed(Settings.defaults()).number(cut)));
        }
        return settings.with(Setting.MIN_FRAMES, Math.max(2, settings.integer(Setting.MIN_FRAMES)));
    }

    /** {@code own} describes the movie as the user's method takes it. */
    static LearningRun of(Result result, MovieInfo own) {
        Analysis analysis = result.analysis();
        Footage footage = Objects.requireNonNull(result.footage());
        List<Track> tracks = analysis.filaments().stream().map(Filament::track).toList();
        requireFilaments(
                result.statistics().included().stream()
                        .mapToInt(one -> one.track().size())
                        .sum(),
                own);
        FieldOfView field =
                new FieldOfView(own, footage.movie(), analysis.settings().number(Setting.BORDER));
        Drift drift = drift(result);
        List<LabelledTrack> filaments = LabelledTrack.ofIncluded(analysis.filaments(), drift);
        List<Spot> inner = LabelledTrack.spotsOf(filaments, field::isInner);
        requireFilaments(inner.size(), own);
        List<List<Attribution.Known>> known = Attribution.Known.of(tracks, false, own.frames());
        Population population =
                Population.of(filaments, headline -> result.estimate(headline).value(), field);
        double runS = result.estimate(Headline.RUN_LENGTH).value()
                / result.estimate(Headline.PROCESSIVE_SPEED).value();
        double errorPx = Samples.median(inner, spot -> spot.get(Measurement.ALONG_ERROR_PX));

        return new LearningRun(
                Tracker.of(result),
                footage.movie(),
                field,
                known,
                drift,
                population,
                StepStatistics.errorsOf(
                        filaments, result.estimate(Headline.DIFFUSIVITY).standardError(), field),
                BlurFit.of(
                        footage.movie(),
                        inner,
                        frame -> known.get(frame).stream()
                                .map(Attribution.Known::spot)
                                .toList()),
                SpeedProbes.of(
                        population.steps(), Double.isNaN(errorPx) ? 0 : errorPx, runS / field.frameS(), own.frames()),
                Distributions.of(filaments, field),
                Gallery.Row.of(footage.movie(), inner, Gallery.sidePx(population.appearance())),
                (double) LabelledTrack.spotsOf(filaments, field::holds).size()
                        / (own.frames() - own.missingFrames().size()),
                PlantedMovie.Limits.of(footage.observations()));
    }

    long spots() {
        return known.stream().mapToLong(List::size).sum();
    }

    double gatePx() {
        return Attribution.gatePx(population.appearance().usual(AppearanceModel.Trait.WIDTH));
    }

    /** An estimated drift has noise, which would add to the planted filaments' steps. So it counts only if it is real. */
    private static Drift drift(Result result) {
        Analysis analysis = result.analysis();
        boolean drifts =
                result.findings().stream().anyMatch(finding -> finding.key().equals(DRIFT) && !finding.passed());
        return drifts && !analysis.drift().movesStage()
                ? analysis.method()
                        .drift(
                                analysis.filaments().stream()
                                        .map(Filament::track)
                                        .toList(),
                                analysis.movie().frames())
                        .with(analysis.drift().flow())
                : analysis.drift();
    }

    private static void requireFilaments(int spots, MovieInfo movie) {
        if (spots < FEWEST_SPOTS) {
            throw new InputException(Message.of(
                    "There is too little to learn from in " + movie.name() + ": validation needs " + FEWEST_SPOTS
                            + " spots on tracks of filaments, clear of the border, and found " + spots
                            + ". Use more frames or a larger region, or check ",
                    Setting.DARK,
                    ", ",
                    Setting.SIGNIFICANCE,
                    " and ",
                    Setting.MAX_STEP,
                    "."));
        }
    }
}
