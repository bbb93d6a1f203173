package myosintracker.motion;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.linking.Track;
import myosintracker.settings.Setting;

/** The refined segmentation: tests whether anything walks, fits a {@link WalkModel} to the movie, and applies it. */
public final class HiddenMarkovSegmenter implements Segmenter {
    private static final double PERSISTENCE_SIGMAS = 4.5;
    private static final int MOST_FITTED_STEPS = 20_000;
    private static final int MOST_ROUNDS = 40;
    private static final double SETTLED_PER_STEP = 5e-5;

    @Override
    public List<Motion> segment(List<Track> tracks, RunControl control) {
        List<Steps> all = tracks.stream().map(Steps::of).toList();
        boolean anyStep = tracks.stream().anyMatch(track -> track.size() > 1);
        if (anyStep
                && tracks.stream()
                        .flatMap(track -> track.spots().stream())
                        .allMatch(spot -> Double.isNaN(spot.axisRad()))) {
            throw new InputException(Message.of(
                    "The refined method needs each spot's axis, and these spots have none. Use ",
                    Setting.METHOD.at("paper"),
                    ", or detect them with Myosin Tracker."));
        }
        double stridePx = persistentStridePx(all);
        WalkModel model = stridePx > 0 ? fitted(sample(all), stridePx, control) : null;
        return Workers.map(tracks.size(), control.threads(), 0, () -> index -> {
            Track track = tracks.get(index);
            if (model == null) {
                return Motion.fromProbabilities(track, new double[track.size()], 0.5);
            }
            WalkPosterior posterior = new WalkPosterior(model, all.get(index));
            return Motion.fromProbabilities(track, posterior.processive(), posterior.forward());
        });
    }

    /**
     * A first guess of the stride, or 0 if nothing walks. Walking makes steps along the axis agree with those two and
     * three frames earlier. Noise and motion blur reach only one frame back, and drift shows across the axis too.
     */
    private static double persistentStridePx(List<Steps> tracks) {
        double sum = 0;
        double squares = 0;
        double agreement = 0;
        double squaredAgreement = 0;
        for (Steps steps : tracks) {
            double[] along = steps.values()[Steps.ALONG];
            double[] across = steps.values()[Steps.ACROSS];
            for (int step = 3; step < steps.count(); step++) {
                double product = along[step] * (along[step - 2] + along[step - 3]) / 2;
                double term = product - across[step] * (across[step - 2] + across[step - 3]) / 2;
                if (!Double.isNaN(term)) {
                    sum += term;
                    squares += term * term;
                    agreement += Math.abs(product);
                    squaredAgreement += product * product;
                }
            }
        }
        return sum > PERSISTENCE_SIGMAS * Math.sqrt(squares) ? Math.sqrt(0.7 * squaredAgreement / agreement) : 0;
    }

    private static List<Steps> sample(List<Steps> tracks) {
        long stride = 1 + tracks.stream().mapToLong(Steps::count).sum() / MOST_FITTED_STEPS;
        List<Steps> moving = tracks.stream().filter(steps -> steps.count() > 0).toList();
        return IntStream.range(0, moving.size())
                .filter(index -> index % stride == 0)
                .mapToObj(moving::get)
                .toList();
    }

    private static WalkModel fitted(List<Steps> tracks, double stridePx, RunControl control) {
        WalkModel model = WalkModel.guess(tracks, stridePx);
        double settled =
                SETTLED_PER_STEP * tracks.stream().mapToLong(Steps::count).sum();
        double previous = Double.NEGATIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            control.progress().report("Fitting the states", round, MOST_ROUNDS);
            WalkTally tally = new WalkTally(model);
            tracks.forEach(tally::add);
            model = tally.nextModel();
            if (Math.abs(tally.logLikelihood() - previous) < settled) {
                break;
            }
            previous = tally.logLikelihood();
        }
        return model;
    }
}
