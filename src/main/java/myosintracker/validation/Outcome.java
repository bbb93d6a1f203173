package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.detection.Spot;
import myosintracker.motion.MotionState;
import myosintracker.statistics.Filament;
import org.jspecify.annotations.Nullable;

/** What the tracker made of one planted filament. {@link Attribution} fills it in. */
final class Outcome {
    final Planted planted;

    /** By point of the truth: the spot that was paired with it, and that spot's state. */
    final @Nullable Spot[] found;

    final @Nullable MotionState[] labels;

    /** The tracks, included or not, that follow this filament more than any other. */
    final List<Filament> tracks = new ArrayList<>();

    /** By state, the spots that are owed to it, paired or not. */
    final int[] labelled = new int[MotionState.values().length];

    /** Half for each end of a link that is owed to it. */
    double foundLinks;

    int rightLinks;

    Outcome(Planted planted) {
        this.planted = planted;
        found = new Spot[planted.trace().size()];
        labels = new MotionState[found.length];
    }

    Trace truth() {
        return planted.trace();
    }

    IntStream scoredPoints(Field field) {
        return IntStream.range(0, found.length).filter(point -> field.isScored(truth().spot(point)));
    }

    static List<Filament> tracksOf(List<Outcome> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.tracks.stream()).toList();
    }
}
