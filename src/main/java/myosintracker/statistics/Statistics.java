package myosintracker.statistics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myosintracker.common.Workers;
import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;

/** Every statistic of the included tracks of one movie. */
public final class Statistics {
    /** One line of the table of estimates. The quantity's name ends in its unit. */
    public record Row(String quantity, State state, Estimate estimate) {}

    private final List<Filament> included;
    private final MovieInfo movie;
    private final Bootstrap bootstrap;
    private final List<LagCurves> curves;
    private final List<Distribution> distributions;
    private final Map<Headline, Evidence> headlines = new EnumMap<>(Headline.class);
    private final @Nullable Survival survival;

    public Statistics(List<Filament> filaments, MovieInfo movie, StatisticsRules rules, int threads) {
        this.movie = movie;
        included = filaments.stream()
                .filter(filament -> filament.selection().included())
                .toList();
        bootstrap = new Bootstrap(included, rules.seed());
        double frameS = movie.calibration().frameIntervalS();
        State[] states = State.values();
        Observable[] observables = Observable.values();
        curves = Workers.map(
                states.length,
                threads,
                0,
                () -> task -> new LagCurves(states[task], bootstrap, rules.fitLags(), frameS));
        distributions = Workers.map(
                observables.length * states.length,
                threads,
                0,
                () -> task -> Distribution.of(
                        observables[task / states.length], states[task % states.length], bootstrap, frameS));
        survival = rules.refined() ? new Survival(included, bootstrap, rules, frameS) : null;
        if (survival == null) {
            headlines.put(
                    Headline.MEAN_DWELL,
                    distribution(Observable.DWELL, State.ALL).mean());
            headlines.put(Headline.DIFFUSIVITY, curves(State.ALL).diffusivity(LagCurves.Curve.MSD));
            headlines.put(Headline.ANGULAR_DIFFUSIVITY, curves(State.ALL).diffusivity(LagCurves.Curve.MSAD));
            headlines.put(
                    Headline.PROCESSIVE_SPEED,
                    distribution(Observable.STEP_SPEED, State.PROCESSIVE).mean());
            headlines.put(
                    Headline.RUN_LENGTH,
                    distribution(Observable.PATH, State.PROCESSIVE).mean());
        } else {
            headlines.put(Headline.MEAN_DWELL, survival.meanDwellS());
            double jumpPx = StateEstimators.jumpPx(included);
            headlines.put(Headline.DIFFUSIVITY, StateEstimators.diffusivityUm2S(bootstrap, jumpPx));
            headlines.put(Headline.ANGULAR_DIFFUSIVITY, StateEstimators.angularDiffusivityRad2S(bootstrap, jumpPx));
            headlines.put(Headline.PROCESSIVE_SPEED, StateEstimators.speedUmS(bootstrap));
            headlines.put(Headline.RUN_LENGTH, StateEstimators.runLengthUm(bootstrap, rules.borderPx()));
        }
        headlines.put(
                Headline.PROCESSIVE_FRACTION,
                bootstrap.ratio(
                        filament -> filament.motion().processivePoints(),
                        filament -> filament.motion().size(),
                        "a spot"));
        headlines.put(Headline.DECORRELATION_TIME, decorrelationTimeS(evidence(Headline.ANGULAR_DIFFUSIVITY)));
    }

    public List<Filament> included() {
        return included;
    }

    public Evidence evidence(Headline headline) {
        return Objects.requireNonNull(headlines.get(headline));
    }

    public LagCurves curves(State state) {
        return curves.get(state.ordinal());
    }

    public List<Distribution> distributions() {
        return distributions;
    }

    public Distribution distribution(Observable observable, State state) {
        return distributions.get(observable.ordinal() * State.values().length + state.ordinal());
    }

    /** Null under the published method, which drops cut tracks instead. */
    public @Nullable Survival survival() {
        return survival;
    }

    public Evidence shareEndingAtBorder() {
        return bootstrap.ratio(
                filament -> filament.selection().endsAtBorder() ? 1 : 0,
                filament -> movie.hasSize() ? 1 : 0,
                "a known image size");
    }

    public Evidence shareEndingInOverlap() {
        return bootstrap.ratio(filament -> filament.selection().endsInOverlap() ? 1 : 0, filament -> 1, "an end");
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        headlines.forEach((headline, evidence) ->
                rows.add(new Row(headline.key(), headline.state(survival != null), evidence.estimate())));
        for (Distribution distribution : distributions) {
            if (distribution.observable() != Observable.ORIENTATION) {
                rows.add(new Row(
                        "sample_mean_" + distribution.observable().key(),
                        distribution.state(),
                        distribution.mean().estimate()));
            }
        }
        for (LagCurves curve : curves) {
            State state = curve.state();
            rows.add(new Row(
                    "msd_diffusivity_um2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.MSD).estimate()));
            rows.add(new Row(
                    "msad_angular_diffusivity_rad2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.MSAD).estimate()));
            rows.add(new Row(
                    "msad_decorrelation_time_s",
                    state,
                    decorrelationTimeS(curve.diffusivity(LagCurves.Curve.MSAD)).estimate()));
            rows.add(new Row(
                    "spread_angular_diffusivity_rad2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.SPREAD).estimate()));
        }
        rows.add(new Row(
                "share_ending_at_border", State.ALL, shareEndingAtBorder().estimate()));
        rows.add(new Row(
                "share_ending_in_overlap", State.ALL, shareEndingInOverlap().estimate()));
        if (survival != null) {
            survival.fit()
                    .estimates()
                    .forEach((quantity, estimate) -> rows.add(new Row(quantity, State.ALL, estimate)));
        }
        return rows;
    }

    private static Evidence decorrelationTimeS(Evidence angularDiffusivity) {
        return angularDiffusivity.mapped(rad2S -> rad2S > 0 ? 1 / (4 * rad2S) : Double.NaN);
    }
}
