package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.statistics.Estimate;
import myosintracker.track.MotionState;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Rate;
import myosintracker.validation.plant.SpeedProbes;

/**
 * How much of a walk is called one, against its speed.
 *
 * @param runS for how long each probe walked
 * @param speeds the slowest first
 */
public record SlowWalks(double runS, List<Speed> speeds) {
    private static final double DETECTED_SHARE = 0.5;

    /** @param labelled the share of the probes' walking spots, among those found, that were labelled processive */
    public record Speed(double speedUmS, Estimate labelled) {}

    public static SlowWalks of(List<Outcome> probes, SpeedProbes speedProbes, FieldOfView field) {
        List<Speed> speeds = new ArrayList<>();
        for (int speed = 0; speed < SpeedProbes.SPEEDS; speed++) {
            double stridePx = speedProbes.stridePx(speed);
            List<Rate> labelled = probes.stream()
                    .filter(probe -> probe.shape.stridePx() == stridePx)
                    .map(SlowWalks::labelled)
                    .toList();
            speeds.add(new Speed(stridePx * field.pixelUm() / field.frameS(), Intervals.share(labelled)));
        }
        return new SlowWalks(speedProbes.runFrames() * field.frameS(), List.copyOf(speeds));
    }

    /** The speed at which half of a walk is labelled so, between the probes'; NaN where those do not enclose it. */
    public double slowestUmS() {
        List<Speed> known = known();
        int first = firstDetected(known);
        if (first == 0 || first == known.size()) {
            return Double.NaN;
        }
        Speed slow = known.get(first - 1);
        Speed fast = known.get(first);
        double between = (DETECTED_SHARE - slow.labelled.value()) / (fast.labelled.value() - slow.labelled.value());
        return slow.speedUmS * Math.pow(fast.speedUmS / slow.speedUmS, between);
    }

    /** For people: the speed, or the side of the probes' speeds on which it lies. */
    public String slowest() {
        List<Speed> known = known();
        if (known.isEmpty()) {
            return "undefined (too few probes were found)";
        }
        int first = firstDetected(known);
        return first == known.size()
                ? "none up to " + inWords(known.get(first - 1).speedUmS)
                : first == 0 ? "under " + inWords(known.get(0).speedUmS) : "about " + inWords(slowestUmS());
    }

    private static Rate labelled(Outcome probe) {
        Rate labelled = Rate.NONE;
        for (int point = 0; point < probe.labels.length; point++) {
            if (probe.labels[point] != null && probe.truth().walks(point)) {
                labelled = labelled.plus(probe.labels[point] == MotionState.PROCESSIVE ? 1 : 0, 1);
            }
        }
        return labelled;
    }

    private List<Speed> known() {
        return speeds.stream().filter(speed -> speed.labelled.isDefined()).toList();
    }

    /** The cut between missed and detected that the probes contradict least, so that one stray speed does not decide. */
    private static int firstDetected(List<Speed> known) {
        int best = known.size();
        double excess = 0;
        double most = 0;
        for (int speed = known.size() - 1; speed >= 0; speed--) {
            excess += known.get(speed).labelled.value() - DETECTED_SHARE;
            if (excess > most) {
                most = excess;
                best = speed;
            }
        }
        return best;
    }

    private static String inWords(double umS) {
        return Numbers.rounded(umS, 2) + " µm/s";
    }
}
