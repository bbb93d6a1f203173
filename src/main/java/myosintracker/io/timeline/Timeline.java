package myosintracker.io.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.io.timeline.StampSteps.Step;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Gaps;
import myosintracker.movie.ScaleSource;
import myosintracker.settings.Setting;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Lays a recording's planes on evenly spaced frames, by their time points and stamps, and leaves the gaps empty. */
public final class Timeline {
    /** A stated interval this near to the stamps' is the more exact of the two. */
    private static final double AGREEMENT = 0.01;

    /** Empty frames cost time and memory. Pauses get as many as were recorded, or this many, between them. */
    private static final int LEAST_ALLOWANCE = 1000;

    /** Of frames that are missing, or of steps that are uneven. */
    private static final double HARMLESS_SHARE = 0.1;

    private final long[] lostBefore;
    private final int[] frames;
    private final List<Caveat> warnings = new ArrayList<>();
    private Calibration calibration;

    private Timeline(int planes, Calibration stated) {
        lostBefore = new long[planes];
        frames = new int[planes];
        calibration = stated;
    }

    public static Timeline of(List<Moment> given, Calibration stated, ScaleSource stampSource) {
        Timeline timeline = new Timeline(given.size(), stated);
        List<Moment> moments = timeline.countTimePoints(given);
        StampSteps stamps = StampSteps.of(moments);
        if (stamps.steps().isEmpty()) {
            timeline.place();
        } else {
            Rhythm rhythm = new Rhythm(stamps.steps(), timeline.calibration.frameIntervalS());
            rhythm.gaps().forEach(gap -> timeline.lostBefore[gap.plane()] += Math.min(gap.frames(), Integer.MAX_VALUE));
            timeline.place();
            timeline.settleInterval(rhythm, stamps, stampSource);
            timeline.nameUnevenness(rhythm.unevenSteps(), stamps);
        }
        timeline.nameDisorder(stamps);
        return timeline;
    }

    public Calibration calibration() {
        return calibration;
    }

    /** Of the stamps. The gaps are told apart, since not every front end can keep them. */
    public List<Caveat> warnings() {
        return warnings;
    }

    /** The plane that a frame shows; negative for a missing frame. */
    public int planeAt(int frame) {
        return frames.length == 0 ? frame : Arrays.binarySearch(frames, frame);
    }

    public List<Integer> missingFrames() {
        return IntStream.range(0, frames.length == 0 ? 0 : frames[frames.length - 1])
                .filter(frame -> planeAt(frame) < 0)
                .boxed()
                .toList();
    }

    /** The planes that follow a gap. */
    public List<Integer> planesAfterGaps() {
        return IntStream.range(0, frames.length)
                .filter(plane -> lostBefore[plane] > 0)
                .boxed()
                .toList();
    }

    public List<Caveat> gapWarnings() {
        List<Integer> missing = missingFrames();
        if (missing.isEmpty()) {
            return List.of();
        }
        long lost = Arrays.stream(lostBefore).sum();
        boolean pauses = Arrays.stream(lostBefore).anyMatch(count -> count > Gaps.MOST_BRIDGED_FRAMES);
        return List.of(new Caveat(
                "missing_frames",
                pauses || lost > HARMLESS_SHARE * (lost + frames.length)
                        ? Caveat.Affects.TRACK_ENDS
                        : Caveat.Affects.NOTHING,
                "The recording has " + (planesAfterGaps().size() == 1 ? "a gap" : "gaps") + ": " + Gaps.named(missing)
                        + (missing.size() == 1 ? " is missing, and counts" : " are missing, and count") + " as empty"
                        + (lost == missing.size()
                                ? ", so that times stay right."
                                : ". In truth " + lost + " are missing, so the times after a pause are too early.")
                        + (pauses
                                ? " A pause of more than " + Gaps.MOST_BRIDGED_FRAMES + " frames cuts every track."
                                : " Tracks are linked across.")));
    }

    /** Counts from 0, in steps of one where only every second or third time point was taken. */
    private List<Moment> countTimePoints(List<Moment> given) {
        long common = given.stream()
                .mapToLong(moment -> moment.index() - given.get(0).index())
                .reduce(0, ArithmeticUtils::gcd);
        long stride = Math.max(1, common);
        if (stride > 1) {
            calibration = calibration.withInterval(stride * calibration.frameIntervalS(), calibration.intervalSource());
            warnings.add(new Caveat(
                    "skipped_time_points",
                    Caveat.Affects.NOTHING,
                    "Only one time point in " + stride + " has an image of its own. The others are skipped,"
                            + " and the frame interval is the time from one image to the next."));
        }
        List<Moment> moments = given.stream()
                .map(moment -> moment.at((moment.index() - given.get(0).index()) / stride))
                .toList();
        for (int plane = 1; plane < moments.size(); plane++) {
            long skipped = moments.get(plane).index() - moments.get(plane - 1).index() - 1;
            lostBefore[plane] = Math.min(skipped, Integer.MAX_VALUE);
        }
        return moments;
    }

    private void place() {
        long[] pauses = Arrays.stream(lostBefore)
                .filter(count -> count > Gaps.MOST_BRIDGED_FRAMES)
                .toArray();
        long allowance = Math.max(LEAST_ALLOWANCE, frames.length);
        long longest = Arrays.stream(pauses).sum() <= allowance
                ? allowance
                : Math.max(Gaps.MOST_BRIDGED_FRAMES + 1, allowance / pauses.length);
        for (int plane = 1; plane < frames.length; plane++) {
            frames[plane] = frames[plane - 1] + 1 + (int) Math.min(longest, lostBefore[plane]);
        }
    }

    private void settleInterval(Rhythm rhythm, StampSteps stamps, ScaleSource source) {
        double statedS = calibration.frameIntervalS();
        double measuredS = rhythm.intervalS();
        double uncertainty = stamps.coarse()
                ? 1.0 / stamps.steps().stream().mapToLong(Step::timePoints).sum()
                : rhythm.uncertainty();
        if (Math.abs(statedS / measuredS - 1) <= Math.max(AGREEMENT, uncertainty)) {
            return;
        }
        calibration = calibration.withInterval(measuredS, source);
        if (statedS > 0) {
            warnings.add(new Caveat(
                    "interval_from_time_stamps",
                    Caveat.Affects.NOTHING,
                    "The file states a frame interval of " + Numbers.rounded(statedS, 4) + " s, but " + source.words()
                            + " give " + Numbers.rounded(measuredS, 4) + " s, which is taken as the file's value."));
        }
        if (stamps.coarse()) {
            warnings.add(new Caveat(
                    "coarse_time_stamps",
                    uncertainty > AGREEMENT ? Caveat.Affects.TIMES : Caveat.Affects.NOTHING,
                    Message.of("Several frames share each time stamp, so the frame interval is known to "
                            + Numbers.percent(uncertainty) + " only, and a dropped frame would not show."),
                    Message.of("If you know it better, give ", Setting.FRAME_INTERVAL, ".")));
        }
    }

    private void nameUnevenness(List<Step> uneven, StampSteps stamps) {
        if (uneven.isEmpty()) {
            return;
        }
        DoubleSummaryStatistics apart =
                uneven.stream().mapToDouble(Step::perTimePointS).summaryStatistics();
        String least = Numbers.rounded(apart.getMin(), 3);
        String most = Numbers.rounded(apart.getMax(), 3);
        warnings.add(new Caveat(
                "uneven_time_stamps",
                apart.getMin() < 0
                                || uneven.size()
                                        > HARMLESS_SHARE * stamps.steps().size()
                        ? Caveat.Affects.TIMES
                        : Caveat.Affects.NOTHING,
                "The time stamps are uneven before "
                        + Gaps.named(uneven.stream()
                                .map(step -> frames[step.plane()])
                                .toList()) + ": "
                        + (least.equals(most) ? least : least + " to " + most) + " s apart, where the analysis takes "
                        + Numbers.rounded(calibration.frameIntervalS(), 3) + " s for all."
                        + (apart.getMin() < 0
                                ? " Where they run backwards, the clock was reset or the frames are out of order."
                                : "")));
    }

    private void nameDisorder(StampSteps stamps) {
        if (stamps.disordered()) {
            warnings.add(new Caveat(
                    "disordered_time_stamps",
                    Caveat.Affects.TIMES,
                    "The time stamps are uneven and often run backwards, so they were not used.",
                    "Check that the frames are in order."));
        } else if (stamps.reversed()) {
            warnings.add(new Caveat(
                    "reversed_time_stamps",
                    Caveat.Affects.EVERYTHING,
                    "The time stamps run backwards throughout, and the frames were taken as they are stored.",
                    "If the movie was reversed, turn it back (in Fiji: Image > Stacks > Tools > Reverse)."));
        }
    }
}
