package myosintracker.refined.states;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.Steps;

/** Fits a {@link MotionModel} to a movie's tracks by expectation-maximisation. */
final class MotionFit {
    /** A sample of this many steps fixes the model, so the fit takes the same time in any movie. */
    private static final int MOST_FITTED_STEPS = 12_000;

    /** Where each step says little, the sample is up to this many times as large. */
    private static final double LARGEST_SAMPLE_FACTOR = 3;

    /** Long tracks are sampled in pieces, or the sample might hold a few of them and nothing else. */
    private static final int SAMPLED_PIECE_STEPS = 120;

    private static final int MOST_ROUNDS = 40;

    /** Fixed, so that the sums are rounded alike with any number of threads. */
    private static final int TRACKS_PER_TASK = 16;

    private MotionFit() {}

    static MotionModel of(List<Steps> all, double errorMemory, RunControl control) {
        MotionModel model = MotionGuess.of(all, new Persistence(all), errorMemory);
        List<Steps> tracks =
                sample(all, Math.min(LARGEST_SAMPLE_FACTOR, model.switching().sojournScale()));
        List<MotionTally> lastTwo = List.of();
        for (int round = 0; round < MOST_ROUNDS && !tracks.isEmpty(); round++) {
            control.progress().report("Fitting the states", round, MOST_ROUNDS);
            MotionTally tally = tally(model, tracks, control);
            model = tally.nextModel();
            // The gait has a whole number of strides, so the fit may end in swinging between two models.
            if (lastTwo.stream().anyMatch(tally::agreesWith)) {
                break;
            }
            lastTwo = lastTwo.isEmpty() ? List.of(tally) : List.of(tally, lastTwo.get(0));
        }
        return model;
    }

    private static MotionTally tally(MotionModel model, List<Steps> tracks, RunControl control) {
        StateSpace space = new StateSpace(model);
        MotionTally tally = new MotionTally(model);
        Workers.map((tracks.size() - 1) / TRACKS_PER_TASK + 1, control.threads(), 0, () -> task -> {
                    MotionTally part = new MotionTally(model);
                    tracks.subList(task * TRACKS_PER_TASK, Math.min(tracks.size(), (task + 1) * TRACKS_PER_TASK))
                            .forEach(steps -> part.add(new ForwardBackward(space, steps)));
                    return part;
                })
                .forEach(tally::add);
        return tally;
    }

    private static List<Steps> sample(List<Steps> tracks, double factor) {
        long every = 1 + (long) (stepCount(tracks) / (factor * MOST_FITTED_STEPS));
        List<Steps> moving = tracks.stream()
                .flatMap(steps -> steps.pieces(every > 1 ? SAMPLED_PIECE_STEPS : MOST_FITTED_STEPS))
                .toList();
        return IntStream.range(0, moving.size())
                .filter(index -> index % every == 0)
                .mapToObj(moving::get)
                .toList();
    }

    private static long stepCount(List<Steps> tracks) {
        return tracks.stream().mapToLong(Steps::count).sum();
    }
}
