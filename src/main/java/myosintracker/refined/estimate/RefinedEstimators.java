package myosintracker.refined.estimate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import myosintracker.common.Once;
import myosintracker.common.Workers;
import myosintracker.refined.states.NetworkFlow;
import myosintracker.statistics.Correction;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.Walk;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.dwell.UnseenTime;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import org.jspecify.annotations.Nullable;

/** Figures for each state apart, with cut tracks censored and bleaching allowed for. */
public final class RefinedEstimators implements Estimators {
    private final double bleachTimeS;
    private final boolean ignoresFlow;
    /** Of the whole movie; null until that has been estimated. */
    private final @Nullable Survival whole;

    /** @param bleachTimeS as the user gave it; NaN to measure it */
    public RefinedEstimators(double bleachTimeS, boolean ignoresFlow) {
        this(bleachTimeS, ignoresFlow, null);
    }

    private RefinedEstimators(double bleachTimeS, boolean ignoresFlow, @Nullable Survival whole) {
        this.ignoresFlow = ignoresFlow;
        this.bleachTimeS = bleachTimeS;
        this.whole = whole;
    }

    @Override
    public List<State> states() {
        return List.of(State.values());
    }

    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        Bootstrap bootstrap = tracks.bootstrap();
        Bleaching bleaching = Bleaching.of(bootstrap, tracks.frameS(), bleachTimeS);
        Survival survival = new Survival(
                tracks.included(),
                Survival.firstFrameOf(tracks.included()),
                bootstrap,
                rules,
                tracks.frameS(),
                bleaching);
        UnseenTime unseen = survival.unseen();
        Once<DiffusionEstimator> diffusion = new Once<>(() -> new DiffusionEstimator(bootstrap));
        Once<Evidence> angular = new Once<>(() -> diffusion.get().diffusivity(DiffusionEstimator.Coordinate.ANGLE));
        double rareShare = Evidence.rareShareAmong(tracks.included().size());
        List<Supplier<Measured>> figures = new ArrayList<>(List.of(
                () -> new Measured(Headline.MEAN_DWELL, State.ALL, unseen.meanDwellS(bootstrap)),
                () -> new Measured(
                        Headline.DIFFUSIVITY,
                        State.DIFFUSIVE,
                        diffusion.get().diffusivity(DiffusionEstimator.Coordinate.POSITION)),
                () -> new Measured(Headline.ANGULAR_DIFFUSIVITY, State.DIFFUSIVE, angular.get()),
                () -> new Measured(Headline.PROCESSIVE_SPEED, State.PROCESSIVE, StateEstimators.speedUmS(bootstrap)),
                () -> new Measured(
                        Headline.PROCESSIVE_FRACTION, State.ALL, processiveFraction(tracks, unseen, rareShare)),
                () -> new Measured(
                        Headline.RUN_LENGTH,
                        State.PROCESSIVE,
                        StateEstimators.runLengthUm(bootstrap, rules.borderPx(), bleaching)),
                () -> new Measured(
                        Headline.DECORRELATION_TIME, State.DIFFUSIVE, Descriptives.decorrelationTimeS(angular.get())),
                () -> new Measured(
                        Headline.STILL_FRACTION,
                        State.ALL,
                        unseen.fraction(MotionState.STILL, bootstrap).ifNoneAtMost(rareShare)),
                () -> new Measured(
                        Headline.REVERSAL_RATE, State.PROCESSIVE, StateEstimators.reversalsPerS(bootstrap))));
        if (!ignoresFlow) {
            figures.add(() ->
                    new Measured(Headline.CONTRACTION_RATE, State.ALL, NetworkFlow.contractionPerS(tracks.included())));
        }
        for (Headline headline : Headline.values()) {
            headline.change()
                    .ifPresent(change -> figures.add(() -> new Measured(
                            headline,
                            State.of(change.from()),
                            StateEstimators.ratePerS(bootstrap, change.from(), change.to()))));
        }
        return new Estimates(
                List.copyOf(Workers.spread(figures, Supplier::get)),
                survival,
                corrections(tracks, survival, rules),
                new RefinedEstimators(bleachTimeS, ignoresFlow, survival));
    }

    private static List<Correction> corrections(Descriptives tracks, Survival survival, StatisticsRules rules) {
        if (survival.bleaching().kind() == Bleaching.Kind.NONE) {
            return List.of();
        }
        Bootstrap bootstrap = tracks.bootstrap();
        double unseenShare = survival.unseen().share(bootstrap);
        Map<Headline, Evidence> raw = new EnumMap<>(new Survival(tracks.included(), bootstrap, rules, tracks.frameS())
                .fit()
                .lifetimes());
        raw.put(Headline.MEAN_DWELL, Survival.meanDwellS(bootstrap, rules));
        raw.put(Headline.RUN_LENGTH, StateEstimators.runLengthUm(bootstrap, rules.borderPx(), Bleaching.NONE));
        raw.put(Headline.PROCESSIVE_FRACTION, Descriptives.shareOfPart(MotionState.PROCESSIVE, bootstrap));
        raw.put(Headline.STILL_FRACTION, Descriptives.shareOfPart(MotionState.STILL, bootstrap));
        Map<Headline, Double> shares = Map.of(
                Headline.MEAN_DWELL,
                unseenShare,
                Headline.RUN_LENGTH,
                StateEstimators.shareOfRunsLost(bootstrap, rules.borderPx(), survival.bleaching()));
        return raw.entrySet().stream()
                .map(figure -> new Correction(
                        figure.getKey(),
                        figure.getValue().estimate(),
                        shares.getOrDefault(figure.getKey(), Double.NaN)))
                .toList();
    }

    @Override
    public Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules) {
        return whole == null
                ? Survival.meanDwellS(tracks, rules)
                : whole.unseen().meanDwellS(tracks);
    }

    @Override
    public Walk walk(Filament filament, Segment segment, StatisticsRules rules) {
        return StateEstimators.walk(filament, segment, rules.borderPx(), bleaching());
    }

    private Bleaching bleaching() {
        return whole == null ? Bleaching.NONE : whole.bleaching();
    }

    @Override
    public List<Filament> followed(Descriptives tracks) {
        return tracks.included();
    }

    @Override
    public Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS) {
        Once<DiffusionEstimator> diffusion = new Once<>(() -> new DiffusionEstimator(part));
        return Map.of(
                Headline.MEAN_DWELL, () -> meanDwellS(part, rules),
                Headline.DIFFUSIVITY, () -> diffusion.get().diffusivity(DiffusionEstimator.Coordinate.POSITION),
                Headline.ANGULAR_DIFFUSIVITY, () -> diffusion.get().diffusivity(DiffusionEstimator.Coordinate.ANGLE),
                Headline.PROCESSIVE_SPEED, () -> StateEstimators.speedUmS(part),
                Headline.PROCESSIVE_FRACTION, () -> shareOfPart(MotionState.PROCESSIVE, part),
                Headline.RUN_LENGTH, () -> StateEstimators.runLengthUm(part, rules.borderPx(), bleaching()),
                Headline.STILL_FRACTION, () -> shareOfPart(MotionState.STILL, part));
    }

    private Evidence shareOfPart(MotionState state, Bootstrap part) {
        return whole == null
                ? Descriptives.shareOfPart(state, part)
                : whole.unseen()
                        .fraction(state, part)
                        .ifNoneAtMost(Evidence.rareShareAmong(part.filaments().size()));
    }

    private static Evidence processiveFraction(Descriptives tracks, UnseenTime unseen, double rareShare) {
        Evidence fraction = unseen.fraction(MotionState.PROCESSIVE, tracks.bootstrap());
        double hiddenShare =
                fraction.plainValue() == 0 ? WalkingLimit.of(tracks.included()).upperShare() : 0;
        return fraction.ifNoneAtMost(Math.max(rareShare, hiddenShare));
    }
}
