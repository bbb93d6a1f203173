package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import myosintracker.checks.FrameCensus;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.detection.Spot;
import myosintracker.linking.Exclusion;
import myosintracker.method.Methods;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.statistics.AreaFit;
import myosintracker.statistics.AreaSweep;
import myosintracker.statistics.Bootstrap;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.LagCurves;
import myosintracker.statistics.State;
import myosintracker.statistics.StuckErrors;

/**
 * The paper's calibration for a new experiment, on one movie.
 *
 * @param settings the given ones with what could be measured written in, and without ROI and range, for other movies
 * @param curves over the whole tracks that the new thresholds include
 */
public record Thresholds(
        MovieInfo movie,
        Settings settings,
        AreaFit areas,
        AreaSweep sweep,
        LagCurves curves,
        StuckErrors errors,
        List<Warning> warnings) {
    private static final int WRITTEN_DIGITS = 4;

    /** {@code stuck} declares that the filaments do not move. */
    public static Thresholds derive(Movie whole, Settings given, boolean stuck, RunControl control) {
        Movie raw = Part.of(whole, given);
        MovieInfo calibrated = Stages.info(raw.info(), given);
        Screening screening = new Screening(raw, given);
        FrameCensus census = screening.census(
                Stages.detector(given.with(Setting.MIN_AREA, 0))
                        .detect(screening.prepared(), control)
                        .spots(),
                calibrated,
                Methods.of(given).masksBadFrames(given),
                control);
        MovieInfo movie = census.movie();
        List<Spot> spots = census.spots();
        List<Warning> warnings = new ArrayList<>(Warning.all(movie, screening.findings(census)));
        long seed = given.integer(Setting.SEED);
        double[] allAreas = Samples.defined(spots, Spot::areaPx2);
        // A first linking only groups the areas for the bootstrap.
        Settings rough = spots.isEmpty() ? given : given.with(Setting.AVERAGE_AREA, Samples.median(allAreas));
        AreaFit areas = new AreaFit(filaments(spots, movie, rough, control), seed);
        double averagePx2 = AreaFit.AVERAGE_OVER_MODE * areas.modePx2();
        if (!(averagePx2 > Samples.quantile(allAreas, 0))) {
            throw new InputException(Message.of(
                    "The areas in " + movie.name()
                            + " have no peak above the smallest, so most detections are probably noise."
                            + " Raise ",
                    Setting.THRESHOLD,
                    " or ",
                    Setting.MIN_PIXELS,
                    ", or use a movie with more signal."));
        }
        Settings settings = Scales.pinned(Part.whole(given), movie.calibration())
                .with(Setting.MIN_AREA, Math.floor(10 * Samples.quantile(allAreas, 0)) / 10)
                .with(Setting.AVERAGE_AREA, Numbers.rounded(averagePx2, WRITTEN_DIGITS));
        List<Filament> all = filaments(spots, movie, settings.with(Setting.MAX_AREA_MULTIPLE, 1e9), control);
        AreaSweep sweep = AreaSweep.of(
                all.stream().filter(filament -> filament.selection().included()).toList(),
                settings.number(Setting.AVERAGE_AREA),
                seed);
        Settings swept = sweep.choice().isPresent()
                ? settings.with(Setting.MAX_AREA_MULTIPLE, sweep.choice().getAsInt())
                : settings;
        // Stuck filaments last to the end of the movie, so here that excludes none.
        StuckErrors errors = StuckErrors.of(
                curves(all, settings, movie, filament -> filament.selection().exclusion() != Exclusion.TOO_SHORT),
                stuck);
        if (errors.areStuck()) {
            warnings.add(warning(
                    "calibration_stuck",
                    "The filaments are stuck, so this movie gives the measurement errors. A_max and D keep their earlier values.",
                    "Take them from a movie of moving filaments."));
            return new Thresholds(
                    movie,
                    settings,
                    areas,
                    sweep,
                    curves(all, settings, movie, filament -> filament.track().size() > 1),
                    errors,
                    List.copyOf(warnings));
        }
        if (sweep.choice().isEmpty()) {
            warnings.add(warning(
                    "calibration_few_tracks",
                    "Too few tracks end within the movie for the sweep, so A_max keeps its earlier value.",
                    "Use a longer movie."));
        }
        LagCurves curves =
                curves(all, swept, movie, filament -> filament.selection().included());
        return new Thresholds(
                movie, withDiffusivity(swept, curves, warnings), areas, sweep, curves, errors, List.copyOf(warnings));
    }

    public Estimate diffusivityUm2S() {
        return curves.diffusivity(LagCurves.Curve.MSD).estimate();
    }

    private static Settings withDiffusivity(Settings settings, LagCurves curves, List<Warning> warnings) {
        Estimate diffusivity = curves.diffusivity(LagCurves.Curve.MSD).estimate();
        if (!(diffusivity.value() > 0)) {
            warnings.add(warning(
                    "calibration_no_diffusivity",
                    "D keeps its earlier value, as this movie gives no positive one: " + diffusivity + ".",
                    "Take D from a movie of diffusing filaments."));
            return settings;
        }
        if (curves.bendsUpwards()) {
            warnings.add(warning(
                    "calibration_bent_msd",
                    "The MSD bends upwards, so filaments walk or drift in this movie and D comes out too high.",
                    "Take D from your least processive movie."));
        }
        return settings.with(Setting.DIFFUSIVITY, Numbers.rounded(diffusivity.value(), WRITTEN_DIGITS));
    }

    /** A calibration has no headline figures to doubt. */
    private static Warning warning(String key, String measured, String remedy) {
        return new Warning(key, Message.of(measured), Message.of(remedy), Set.of());
    }

    /** The thresholds belong to the published selection, whichever method finds and links the spots. */
    private static List<Filament> filaments(List<Spot> spots, MovieInfo movie, Settings settings, RunControl control) {
        Settings published = settings.with(Setting.METHOD, Methods.PUBLISHED)
                .with(Setting.DIFFUSIVITY, Setting.DIFFUSIVITY.defaultText());
        return Analysis.of(Stages.linker(settings, movie.gaps()).link(spots), movie, published, control)
                .filaments();
    }

    private static LagCurves curves(
            List<Filament> filaments, Settings settings, MovieInfo movie, Predicate<Filament> counts) {
        double maxAreaPx2 = settings.number(Setting.MAX_AREA_MULTIPLE) * settings.number(Setting.AVERAGE_AREA);
        List<Filament> kept = filaments.stream()
                .filter(counts)
                .filter(filament -> filament.track().largestAreaPx2() <= maxAreaPx2)
                .toList();
        return new LagCurves(
                State.ALL,
                new Bootstrap(kept, settings.integer(Setting.SEED)),
                settings.integer(Setting.FIT_LAGS),
                movie.calibration().frameIntervalS());
    }
}
