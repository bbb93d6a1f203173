package myosintracker.checks.frames;

import java.util.Comparator;
import java.util.List;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;

/**
 * Whether all objects have one sign. In interference the sign follows the height, so a filament may fade and turn
 * dark. Dark patches beside a bright object are its rings or its halo, and do not count.
 */
final class MixedPolarity implements Check<FrameSample> {
    /** For each filament that is clearly of the other sign, several are between the two and unseen. */
    private static final double TOLERATED_SHARE = 0.02;

    /** Beyond this, those that are tracked need not be typical. */
    private static final double MANY = 0.25;

    private static final int FEWEST_OPPOSITE = 5;

    /** Rings reach this many times the outline of their object. */
    private static final double RING_REACH = 1.5;

    /** Of the usual object's light. Fainter patches are speckle, which has both signs. */
    private static final double LEAST_RELATIVE_FLUX = 0.3;

    /** Of its peak. Flatter patches are background. */
    private static final double LEAST_RELATIVE_PEAK = 0.55;

    /** Noise alone gives no patch with such a peak. */
    private static final double LEAST_PEAK_SIGMAS = 4.5;

    @Override
    public boolean appliesTo(FrameSample sample) {
        return !sample.asGiven().isEmpty() && new Polarity().examine(sample).passed();
    }

    @Override
    public Finding examine(FrameSample sample) {
        Spot usual = usual(sample.asGiven());
        long given = sample.asGiven().stream()
                .filter(spot -> isLike(spot, usual, sample.noise()))
                .count();
        long opposite = sample.opposite().stream()
                .filter(spot -> isLike(spot, usual, sample.noise())
                        && sample.asGiven().stream().noneMatch(bright -> isRingOf(spot, bright)))
                .count();
        double share = (double) opposite / (given + opposite);
        return Finding.of("mixed_polarity", "All objects have the same sign")
                .atMost(
                        "share_of_other_sign",
                        share,
                        Math.max(TOLERATED_SHARE, (FEWEST_OPPOSITE - 1.0) / (given + opposite)))
                .and("sampled_objects", given + opposite)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the objects have the other sign, and are not tracked. A filament that changes its sign is lost meanwhile."),
                        opposite > given
                                ? Message.of("Try the other choice of ", Setting.DARK, ".")
                                : Message.of(
                                        "Adjust the focus until all have one sign. If they are left by subtracting the background, steady the light or subtract a longer mean."),
                        share > MANY ? Doubts.ALL : Doubts.DURATIONS);
    }

    /** Half of the light is in brighter objects, so that many faint ones do not lower it. */
    private static Spot usual(List<Spot> spots) {
        List<Spot> sorted = spots.stream()
                .sorted(Comparator.comparingDouble(Spot::integratedContrast))
                .toList();
        double rest = sorted.stream().mapToDouble(Spot::integratedContrast).sum() / 2;
        int index = 0;
        while (index + 1 < sorted.size() && rest > sorted.get(index).integratedContrast()) {
            rest -= sorted.get(index++).integratedContrast();
        }
        return sorted.get(index);
    }

    private static boolean isLike(Spot spot, Spot usual, double noise) {
        return spot.contrast() > Math.max(LEAST_RELATIVE_PEAK * usual.contrast(), LEAST_PEAK_SIGMAS * noise)
                && spot.integratedContrast() > LEAST_RELATIVE_FLUX * usual.integratedContrast();
    }

    private static boolean isRingOf(Spot dark, Spot bright) {
        return dark.frame() == bright.frame()
                && Math.hypot(dark.xPx() - bright.xPx(), dark.yPx() - bright.yPx())
                        < RING_REACH * Spot.OUTLINE_SCALE * Math.max(bright.aPx(), dark.aPx());
    }
}
