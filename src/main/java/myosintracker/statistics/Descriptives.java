package myosintracker.statistics;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Once;
import myosintracker.statistics.curves.Distribution;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.MotionState;

/** What describes the included tracks of a movie under any method: the distributions and the curves over lags. */
public final class Descriptives {
    private final List<Filament> included;
    private final List<Filament> withUnfinished;
    private final List<State> states;
    private final Bootstrap bootstrap;
    private final double frameS;
    private final List<Once<LagCurves>> curves;
    private final List<Once<Distribution>> distributions = new ArrayList<>();

    public Descriptives(List<Filament> all, List<State> states, double frameS, StatisticsRules rules) {
        included =
                all.stream().filter(filament -> filament.selection().included()).toList();
        withUnfinished = all.stream().filter(Filament::isEvent).toList();
        this.frameS = frameS;
        bootstrap = new Bootstrap(included, rules.draws());
        this.states = states;
        curves = states.stream()
                .map(state -> new Once<>(() -> new LagCurves(state, bootstrap, rules.fitLags(), frameS)))
                .toList();
        for (Observable observable : Observable.values()) {
            states.forEach(state ->
                    distributions.add(new Once<>(() -> Distribution.of(observable, state, bootstrap, frameS))));
        }
    }

    /** Each is made when first asked for, so threads can share them out. The slowest come first. */
    List<Once<?>> parts() {
        List<Once<?>> parts = new ArrayList<>(curves);
        parts.addAll(distributions);
        return parts;
    }

    public List<Filament> included() {
        return included;
    }

    /** The included tracks, and those that only the movie's end excludes. */
    public List<Filament> withUnfinished() {
        return withUnfinished;
    }

    List<State> states() {
        return states;
    }

    public Bootstrap bootstrap() {
        return bootstrap;
    }

    public double frameS() {
        return frameS;
    }

    public LagCurves curves(State state) {
        return curves.get(states.indexOf(state)).get();
    }

    List<Distribution> distributions() {
        return distributions.stream().map(Once::get).toList();
    }

    public Distribution distribution(Observable observable, State state) {
        return distributions
                .get(observable.ordinal() * states.size() + states.indexOf(state))
                .get();
    }

    /** The share of the spots that are labelled with a state. */
    public Evidence fraction(MotionState state) {
        return fraction(state, bootstrap);
    }

    public static Evidence fraction(MotionState state, Bootstrap bootstrap) {
        return bootstrap.ratio(
                filament -> pointsIn(state, filament, bootstrap.pointsOf(filament)),
                filament -> bootstrap.pointsOf(filament).size(),
                "a spot");
    }

    public static int pointsIn(MotionState state, Filament filament, Span points) {
        int count = 0;
        for (int point = points.first(); point < points.end(); point++) {
            count += filament.motion().state(point) == state ? 1 : 0;
        }
        return count;
    }

    /** τ_D = 1 / (4 D_θ). */
    public static Evidence decorrelationTimeS(Evidence angularDiffusivity) {
        return angularDiffusivity.mapped(rad2S -> rad2S > 0 ? 1 / (4 * rad2S) : Double.NaN);
    }

    /** With an upper limit where none of the part is in the state. */
    public static Evidence shareOfPart(MotionState state, Bootstrap part) {
        return fraction(state, part)
                .ifNoneAtMost(Evidence.rareShareAmong(part.filaments().size()));
    }
}
