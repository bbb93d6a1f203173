package myosintracker.statistics;

import java.util.List;
import myosintracker.common.Workers;

/** What describes the included tracks of a movie under any method: the distributions and the curves over lags. */
public final class Descriptives {
    private final List<Filament> included;
    private final Bootstrap bootstrap;
    private final double frameS;
    private final List<LagCurves> curves;
    private final List<Distribution> distributions;

    Descriptives(List<Filament> included, double frameS, StatisticsRules rules, int threads) {
        this.included = included;
        this.frameS = frameS;
        bootstrap = new Bootstrap(included, rules.seed());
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
    }

    List<Filament> included() {
        return included;
    }

    Bootstrap bootstrap() {
        return bootstrap;
    }

    double frameS() {
        return frameS;
    }

    LagCurves curves(State state) {
        return curves.get(state.ordinal());
    }

    List<Distribution> distributions() {
        return distributions;
    }

    Distribution distribution(Observable observable, State state) {
        return distributions.get(observable.ordinal() * State.values().length + state.ordinal());
    }

    /** The share of the spots that are flagged processive. */
    Evidence processiveFraction() {
        return bootstrap.ratio(
                filament -> filament.motion().processivePoints(),
                filament -> filament.motion().size(),
                "a spot");
    }

    /** τ_D = 1 / (4 D_θ). */
    static Evidence decorrelationTimeS(Evidence angularDiffusivity) {
        return angularDiffusivity.mapped(rad2S -> rad2S > 0 ? 1 / (4 * rad2S) : Double.NaN);
    }
}
