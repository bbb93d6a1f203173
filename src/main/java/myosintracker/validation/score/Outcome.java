package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Filament;
import myosintracker.track.Drift;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.LabelledTrack;
import org.jspecify.annotations.Nullable;

/** What the tracker made of one planted filament. {@link Attribution} fills it in. */
public final class Outcome {
    final TrueSpot.Shape shape;

    /** Its spots go on beyond the field. */
    private final LabelledTrack truth;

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

    public Outcome(List<TrueSpot> planted, Drift drift) {
        shape = planted.get(0).shape();
        truth = LabelledTrack.ofPlanted(planted, drift);
        found = new Spot[planted.size()];
        labels = new MotionState[found.length];
    }

    public LabelledTrack truth() {
        return truth;
    }

    public IntStream scoredPoints(FieldOfView field) {
        return IntStream.range(0, found.length).filter(point -> field.isScored(truth().spot(point)));
    }

    public boolean isProbe() {
        return shape.kind() == TrueSpot.Kind.PROBE;
    }

    public Stream<Spot> foundSpots() {
        return Arrays.stream(found).filter(Objects::nonNull);
    }

    /** The true spots that count, and were not found. */
    public Stream<Spot> missedSpots(FieldOfView field) {
        return scoredPoints(field).filter(point -> found[point] == null).mapToObj(truth::spot);
    }

    public static List<Filament> tracksOf(List<Outcome> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.tracks.stream()).toList();
    }
}
