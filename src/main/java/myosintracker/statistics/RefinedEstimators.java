package myosintracker.statistics;

import java.util.List;
import java.util.Optional;

/** Figures for each state apart, with cut tracks censored. */
public final class RefinedEstimators implements Estimators {
    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        Bootstrap bootstrap = tracks.bootstrap();
        Survival survival = new Survival(tracks.included(), bootstrap, rules, tracks.frameS());
        double jumpPx = StateEstimators.jumpPx(tracks.included());
        Evidence angular = StateEstimators.angularDiffusivityRad2S(bootstrap, jumpPx);
        return new Estimates(
                List.of(
                        new Measured(Headline.MEAN_DWELL, State.ALL, survival.meanDwellS()),
                        new Measured(
                                Headline.DIFFUSIVITY,
                                State.DIFFUSIVE,
                                StateEstimators.diffusivityUm2S(bootstrap, jumpPx)),
                        new Measured(Headline.ANGULAR_DIFFUSIVITY, State.DIFFUSIVE, angular),
                        new Measured(Headline.PROCESSIVE_SPEED, State.PROCESSIVE, StateEstimators.speedUmS(bootstrap)),
                        new Measured(Headline.PROCESSIVE_FRACTION, State.ALL, tracks.processiveFraction()),
                        new Measured(
                                Headline.RUN_LENGTH,
                                State.PROCESSIVE,
                                StateEstimators.runLengthUm(bootstrap, rules.borderPx())),
                        new Measured(
                                Headline.DECORRELATION_TIME,
                                State.DIFFUSIVE,
                                Descriptives.decorrelationTimeS(angular))),
                Optional.of(survival));
    }
}
