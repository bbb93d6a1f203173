package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.motion.MotionState;
import myosintracker.statistics.Estimate;

/**
 * How much of a walk is called one, against its speed.
 *
 * @param runS for how long each probe walked
 * @param rungs the slowest first
 */
public record SlowWalks(double runS, List<Rung> rungs) {
    private static final double DETECTED_SHARE = 0.5;

    /** @param labelled the share of the probes' walking spots, among those found, that were labelled processive */
    public record Rung(double speedUmS, Estimate labelled) {}

    static SlowWalks of(List<Outcome> probes, Ladder ladder, Field field) {
        List<Rung> rungs = new ArrayList<>();
        for (int rung = 0; rung < Ladder.RUNGS; rung++) {
            double stridePx = ladder.stridePx(rung);
            List<Rate> labelled = probes.stream()
                    .filter(probe -> probe.planted.stridePx() == stridePx)
                    .map(SlowWalks::labelled)
                    .toList();
            rungs.add(new Rung(stridePx * field.pixelUm() / field.frameS(), Intervals.share(labelled)));
        }
        return new SlowWalks(ladder.runFrames() * field.frameS(), List.copyOf(rungs));
    }

    /** The speed at which half of a walk is labelled so, between the rungs; NaN where the rungs do not enclose it. */
    public double slowestUmS() {
        List<Rung> known = known();
        int first = firstDetected(known);
        if (first == 0 || first == known.size()) {
            return Double.NaN;
        }
        Rung slow = known.get(first - 1);
        Rung fast = known.get(first);
        double between = (DETECTED_SHARE - slow.labelled.value()) / (fast.labelled.value() - slow.labelled.value());
        return slow.speedUmS * Math.pow(fast.speedUmS / slow.speedUmS, between);
    }

    /** For people: the speed, or the side of the rungs on which it lies. */
    public String slowest() {
        List<Rung> known = known();
        if (known.isEmpty()) {
            return "undefined (too few probes were found)";
        }
        int first = firstDetected(known);
        return first == known.size()
                ? "none up to " + speed(known.get(first - 1).speedUmS)
                : first == 0 ? "under " + speed(known.get(0).speedUmS) : "about " + speed(slowestUmS());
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

    private List<Rung> known() {
        return rungs.stream().filter(rung -> rung.labelled.isDefined()).toList();
    }

    /** The cut between missed and detected that the rungs contradict least, so that one stray rung does not decide. */
    private static int firstDetected(List<Rung> known) {
        int best = known.size();
        double excess = 0;
        double most = 0;
        for (int rung = known.size() - 1; rung >= 0; rung--) {
            excess += known.get(rung).labelled.value() - DETECTED_SHARE;
            if (excess > most) {
                most = excess;
                best = rung;
            }
        }
        return best;
    }

    private static String speed(double umS) {
        return Numbers.rounded(umS, 2) + " µm/s";
    }
}
