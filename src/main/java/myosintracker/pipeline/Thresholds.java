package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.common.Samples;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.published.calibration.AreaFit;
import myosintracker.published.calibration.AreaSweep;
import myosintracker.published.calibration.StuckErrors;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.track.Exclusion;
import myosintracker.track.Spot;
import org.jspecify.annotations.Nullable;

/**
 * The paper's calibration for a new experiment, on one movie or two.
 *
 * @param minAreaMovie the name of the second movie, which gave A_min; empty without one
 * @param settings the given ones with what could be measured written in, for other movies: so without ROI, range and what the method learns from each
 * @param curves over the whole tracks that the new thresholds include
 */
public record Thresholds(
        MovieInfo movie,
        String minAreaMovie,
        Settings settings,
        AreaFit areas,
        AreaSweep sweep,
        LagCurves curves,
        StuckErrors errors,
        List<Warning> warnings) {
    private static final int WRITTEN_DIGITS = 4;
    /** Areas are in pixels, so two movies must agree in their size this well. */
    private static final double PIXEL_SIZE_TOLERANCE = 0.01;

    /** The spots of a movie, of any area, and the settings as it settles them. */
    private record Survey(MovieInfo movie, List<Spot> spots, Settings settings, List<Warning> warnings) {
        static Survey of(Movie raw, MovieInfo calibrated, Settings given, RunControl control) {
            Screening screening = new Screening(raw, given.knowing(List.of()).with(Setting.MIN_AREA, 0));
            FrameCensus census = screening.census(
                    screening.detect(control).spots(),
                    calibrated,
                    Methods.of(given).masksBadFrames(given),
                    control);
            return new Survey(
                    census.movie(),
                    census.spots(),
                    Settling.bySpots(screening.settings(), census.spots()),
                    Warning.all(census.movie(), screening.findings(census)));
        }

        /** With nothing left open, so that the published selection takes over what another method learnt. */
        Settings settled() {
            return settings.isOpen(Setting.SUBTRACT_DRIFT)
                    ? Settling.byCommonMotion(
                            settings, Stages.linker(settings, movie.gaps()).link(spots), movie.frames())
                    : settings;
        }

        /** Rounded down; NaN without a spot. */
        double smallestAreaPx2() {
            return Math.floor(10 * Samples.quantile(Samples.defined(spots, Spot::areaPx2), 0)) / 10;
        }

        /** Without the spots that are smaller than all of another movie, and with that one's warnings too. */
        Survey cutBy(Survey other) {
            double minAreaPx2 = other.smallestAreaPx2();
            return new Survey(
                    movie,
                    spots.stream().filter(spot -> spot.areaPx2() >= minAreaPx2).toList(),
                    settings,
                    Stream.concat(warnings.stream(), other.namedWarnings().stream())
                            .toList());
        }

        private List<Warning> namedWarnings() {
            return warnings.stream()
                    .map(warning -> new Warning(
                            warning.key(),
                            Message.of("In " + movie.name() + ": ", warning.measured()),
                            warning.remedy(),
                            warning.doubts()))
                    .toList();
        }
    }

    /** {@code stuck} declares that the filaments do not move. */
    public static Thresholds derive(Movie whole, Settings given, boolean stuck, RunControl control) {
        return derive(whole, null, given, stuck, control);
    }

    /** @param clearest the movie of high signal to noise that gives A_min, all of it; null to take that from {@code whole} too */
    public static Thresholds derive(
            Movie whole, @Nullable Movie clearest, Settings given, boolean stuck, RunControl control) {
        Movie raw = Part.of(whole, given);
        MovieInfo calibrated = Stages.info(raw.info(), given);
        Survey ofClearest = clearest == null
                ? null
                : Survey.of(clearest, alike(clearest.info(), whole.info(), given), Part.whole(given), control);
        Survey survey = Survey.of(raw, calibrated, given, control);
        if (ofClearest == null) {
            return fitted(survey, survey.smallestAreaPx2(), "", stuck, control);
        }
        if (Double.isNaN(ofClearest.smallestAreaPx2())) {
            throw new InputException(Message.of(
                    "Nothing was detected in " + ofClearest.movie.name() + ", so it gives no A_min. Give ",
                    RunOption.MIN_AREA_MOVIE,
                    " a movie with clear filaments, or check ",
                    Setting.DARK,
                    "."));
        }
        return fitted(survey.cutBy(ofClearest), ofClearest.smallestAreaPx2(), ofClearest.movie.name(), stuck, control);
    }

    private static Thresholds fitted(
            Survey survey, double minAreaPx2, String minAreaMovie, boolean stuck, RunControl control) {
        Settings given = survey.settled();
        MovieInfo movie = survey.movie;
        List<Spot> spots = survey.spots;
        List<Warning> warnings = new ArrayList<>(survey.warnings);
        long seed = given.integer(Setting.SEED);
        double[] allAreas = Samples.defined(spots, Spot::areaPx2);
        // A first linking only groups the areas for the bootstrap.
        Settings rough = spots.isEmpty() ? given : given.with(Setting.AVERAGE_AREA, Samples.median(allAreas));
        AreaFit areas = new AreaFit(filaments(spots, movie, rough, control), seed);
        double averagePx2 = AreaFit.AVERAGE_OVER_MODE * areas.modePx2();

        Settings settings = Scales.pinned(Part.whole(given), movie.calibration())
                .with(Setting.MIN_AREA, minAreaPx2)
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
                    minAreaMovie,
                    Settling.reopened(settings),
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
                movie,
                minAreaMovie,
                Settling.reopened(withDiffusivity(swept, curves, warnings)),
                areas,
                sweep,
                curves,
                errors,
                List.copyOf(warnings));
    }

    public Estimate diffusivityUm2S() {
        return curves.diffusivity(LagCurves.Curve.MSD).estimate();
    }

    /** The second movie, with the scales of the first where it states none. */
    private static MovieInfo alike(MovieInfo second, MovieInfo first, Settings given) {
        MovieInfo calibrated =
                Stages.info(second.withCalibration(second.calibration().or(first.calibration())), Part.whole(given));
        double pixelUm = calibrated.calibration().pixelWidthUm();
        double firstPixelUm = Stages.info(first, given).calibration().pixelWidthUm();
        if (Math.abs(pixelUm / firstPixelUm - 1) > PIXEL_SIZE_TOLERANCE) {
            throw new InputException(Message.of(
                    second.name() + " has pixels of " + Numbers.exact(pixelUm) + " µm, and " + first.name() + " of "
                            + Numbers.exact(firstPixelUm) + " µm, so their areas cannot be compared. Give ",
                    RunOption.MIN_AREA_MOVIE,
                    " a movie of the same magnification, or give ",
                    Setting.PIXEL_SIZE,
                    " if a file is wrong."));
        }
        return calibrated;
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
