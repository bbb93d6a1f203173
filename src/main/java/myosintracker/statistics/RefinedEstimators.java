package myosintracker.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import myosintracker.common.Once;
import myosintracker.common.Workers;
import myosintracker.motion.MotionState;

/** Figures for each state apart, with cut tracks censored. */
public final class RefinedEstimators implements Estimators {
    /** If none of n independent things shows an event, its chance is under 3 / n with 95% confidence. */
    static final double RULE_OF_THREE = 3;

    @Override
    public List<State> states() {
        return List.of(State.values());
    }

    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        Bootstrap bootstrap = tracks.bootstrap();
        Survival survival = new Survival(tracks.included(), bootstrap, rules, tracks.frameS());
        Once<DiffusionEstimator> diffusion = new Once<>(() -> new DiffusionEstimator(tracks.included(), bootstrap));
        Once<Evidence> angular = new Once<>(() -> diffusion.get().angularDiffusivityRad2S());
        double rareShare = Math.min(1, RULE_OF_THREE / tracks.included().size());
        List<Supplier<Measured>> figures = new ArrayList<>(List.of(
                () -> new Measured(Headline.MEAN_DWELL, State.ALL, meanDwellS(bootstrap, rules)),
                () -> new Measured(
                        Headline.DIFFUSIVITY, State.DIFFUSIVE, diffusion.get().diffusivityUm2S()),
                () -> new Measured(Headline.ANGULAR_DIFFUSIVITY, State.DIFFUSIVE, angular.get()),
                () -> new Measured(Headline.PROCESSIVE_SPEED, State.PROCESSIVE, StateEstimators.speedUmS(bootstrap)),
                () -> new Measured(Headline.PROCESSIVE_FRACTION, State.ALL, processiveFraction(tracks, rareShare)),
                () -> new Measured(
                        Headline.RUN_LENGTH,
                        State.PROCESSIVE,
                        StateEstimators.runLengthUm(bootstrap, rules.borderPx())),
                () -> new Measured(
                        Headline.DECORRELATION_TIME, State.DIFFUSIVE, Descriptives.decorrelationTimeS(angular.get())),
                () -> new Measured(
                        Headline.STILL_FRACTION,
                        State.ALL,
                        tracks.fraction(MotionState.STILL).ifNoneAtMost(rareShare)),
                () -> new Measured(
                        Headline.REVERSAL_RATE, State.PROCESSIVE, StateEstimators.reversalsPerS(bootstrap))));
        for (Headline headline : Headline.values()) {
            headline.change()
                    .ifPresent(change -> figures.add(() -> new Measured(
                            headline,
                            State.of(change.from()),
                            StateEstimators.ratePerS(bootstrap, change.from(), change.to()))));
        }
        return new Estimates(List.copyOf(Workers.spread(figures, Supplier::get)), survival);
    }

    @Override
    public Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules) {
        return Survival.meanDwellS(tracks, rules);
    }

    @Override
    public List<Filament> followed(Descriptives tracks) {
        return tracks.included();
    }

    @Override
    public Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS) {
        Once<DiffusionEstimator> diffusion = new Once<>(() -> new DiffusionEstimator(part.filaments(), part));
        return Map.of(
                Headline.MEAN_DWELL, () -> meanDwellS(part, rules),
                Headline.DIFFUSIVITY, () -> diffusion.get().diffusivityUm2S(),
                Headline.ANGULAR_DIFFUSIVITY, () -> diffusion.get().angularDiffusivityRad2S(),
                Headline.PROCESSIVE_SPEED, () -> StateEstimators.speedUmS(part),
                Headline.PROCESSIVE_FRACTION, () -> shareOfPart(MotionState.PROCESSIVE, part),
                Headline.RUN_LENGTH, () -> StateEstimators.runLengthUm(part, rules.borderPx()),
                Headline.STILL_FRACTION, () -> shareOfPart(MotionState.STILL, part));
    }

    static Evidence shareOfPart(MotionState state, Bootstrap part) {
        return Descriptives.fraction(state, part)
                .ifNoneAtMost(Math.min(1, RULE_OF_THREE / part.filaments().size()));
    }

    private static Evidence processiveFraction(Descriptives tracks, double rareShare) {
        Evidence fraction = tracks.fraction(MotionState.PROCESSIVE);
        double hiddenShare =
                fraction.plainValue() == 0 ? WalkingLimit.of(tracks.included()).upperShare() : 0;
        return fraction.ifNoneAtMost(Math.max(rareShare, hiddenShare));
    }
}
