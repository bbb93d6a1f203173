package myosintracker.statistics.dwell;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The chance of each observed dwell time under one exponential or a mixture of two. The parameters are the logarithm of
 * a time in frames; for two, also that of the second, and the log-odds of the second among the events.
 *
 * @param counts how often each kind was observed
 */
record DwellLikelihood(List<Survival.Observation> kinds, double[] counts, int minFrames) {
    /** The rarer component is sought from 2^−this to 2^this times the mean. */
    private static final int OCTAVES_OF_TIME = 6;
    /** Its share is sought from 1/2 down to 2^−this. */
    private static final int OCTAVES_OF_SHARE = 11;

    private record Mixture(double[] parameters, double height) {}

    double[] logProbabilities(double[] parameters) {
        return logProbabilities(parameters, kinds);
    }

    /** Among the filaments bound at one moment, each component is present in proportion to its mean time. */
    double[] logProbabilities(double[] parameters, List<Survival.Observation> observations) {
        boolean single = parameters.length == 1;
        int slow = single || parameters[0] > parameters[1] ? 0 : 1;
        double slowRate = Math.exp(-parameters[slow]);
        double fastRate = single ? slowRate : Math.exp(-parameters[1 - slow]);
        double slowLeaving = -Math.expm1(-slowRate);
        double fastLeaving = -Math.expm1(-fastRate);
        double fastOdds = single ? 0 : Math.exp(slow == 0 ? parameters[2] : -parameters[2]);
        double[] logs = new double[observations.size()];
        for (int slot = 0; slot < logs.length; slot++) {
            Survival.Observation seen = observations.get(slot);
            int framesSurvived = seen.frames() - minFrames + (seen.ended() ? 0 : 1);
            double odds = seen.fromStart() ? fastOdds : fastOdds * slowLeaving / fastLeaving;
            double fast = odds * Math.exp((slowRate - fastRate) * framesSurvived);
            logs[slot] = Math.log((seen.ended() ? slowLeaving + fast * fastLeaving : 1 + fast) / (1 + odds))
                    - slowRate * framesSurvived;
        }
        return logs;
    }

    /** The frames that an event survives beyond the shortest length, per ending. */
    double meanSurvivedFrames() {
        double survived = 0;
        double endings = 0;
        for (int slot = 0; slot < kinds.size(); slot++) {
            Survival.Observation seen = kinds.get(slot);
            survived += counts[slot] * (seen.frames() - minFrames + (seen.ended() ? 0 : 1));
            endings += seen.ended() ? counts[slot] : 0;
        }
        return survived / endings;
    }

    /** The parameter of the exponential under which events survive so many frames on average. */
    static double logTime(double survivedFrames) {
        return -Math.log(Math.log1p(1 / survivedFrames));
    }

    /**
     * A mixture's likelihood may have several peaks: a few brief events, a few lasting ones, one far outlier. These are
     * the peaks on a grid of mixtures with the observed mean, along the time of the rarer component.
     */
    List<double[]> startsForTwo() {
        List<Mixture> ridge = IntStream.rangeClosed(-OCTAVES_OF_TIME, OCTAVES_OF_TIME)
                .filter(octave -> octave != 0)
                .mapToObj(this::likeliestWithRareTime)
                .toList();
        return IntStream.range(0, ridge.size())
                .filter(i -> i == 0 || ridge.get(i).height >= ridge.get(i - 1).height)
                .filter(i -> i + 1 == ridge.size() || ridge.get(i).height >= ridge.get(i + 1).height)
                .mapToObj(i -> ridge.get(i).parameters)
                .toList();
    }

    private Mixture likeliestWithRareTime(int octave) {
        double mean = meanSurvivedFrames();
        double rare = Math.scalb(mean, octave);
        return IntStream.rangeClosed(1, OCTAVES_OF_SHARE)
                .mapToDouble(halvings -> Math.scalb(1.0, -halvings))
                .filter(share -> share * rare < mean)
                .mapToObj(share -> new double[] {
                    logTime((mean - share * rare) / (1 - share)), logTime(rare), Math.log(share / (1 - share))
                })
                .map(parameters -> new Mixture(parameters, logLikelihood(parameters)))
                .max(Comparator.comparingDouble(Mixture::height))
                .orElseThrow();
    }

    double logLikelihood(double[] parameters) {
        double[] logs = logProbabilities(parameters);
        double sum = 0;
        for (int slot = 0; slot < logs.length; slot++) {
            sum += counts[slot] * logs[slot];
        }
        return sum;
    }
}
