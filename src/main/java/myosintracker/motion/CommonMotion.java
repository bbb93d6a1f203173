package myosintracker.motion;

import java.util.List;
import java.util.function.UnaryOperator;
import myosintracker.linking.Drift;
import myosintracker.linking.DriftEstimator;
import myosintracker.linking.Track;

/** Takes the stage's motion out before the states are found, so that it is never walking, and hides nothing stuck. */
final class CommonMotion {
    /** With fewer tracks to each value of the drift, it would be their own motion. */
    private static final int FEWEST_TRACKS = 8;

    private CommonMotion() {}

    /** Takes out the drift that these tracks show, unless it is out already or cannot be told. */
    static UnaryOperator<Track> remover(List<Track> witnesses) {
        List<Track> moving =
                witnesses.stream().filter(track -> track.size() > 1).toList();
        if (moving.size() < FEWEST_TRACKS || moving.get(0).isDriftSubtracted()) {
            return UnaryOperator.identity();
        }
        int frames = 1
                + moving.stream().mapToInt(track -> track.last().frame()).max().orElseThrow();
        double steps = moving.stream().mapToLong(track -> track.size() - 1).sum();
        double tracksAtOnce = steps / frames;
        double tracksInTurn = DriftEstimator.POOLED_STEPS / (steps / moving.size());
        if (tracksAtOnce + tracksInTurn < FEWEST_TRACKS) {
            return UnaryOperator.identity();
        }
        Drift drift = DriftEstimator.estimate(moving, frames);
        return track -> track.without(drift);
    }
}
