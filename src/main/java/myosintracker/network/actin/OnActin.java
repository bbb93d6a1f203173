package myosintracker.network.actin;

import java.util.List;
import java.util.function.Predicate;
import myosintracker.common.Angles;
import myosintracker.common.Samples;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Where spots and tracks lie on the actin. All is NaN for spots that were held against no traces. */
public final class OnActin {
    public static final Measurement FLAG = new Measurement("on_actin", "On actin");
    public static final Measurement DISTANCE_PX = new Measurement("actin_distance_px", "Distance from actin (px)");
    /** Only on actin. */
    public static final Measurement AXIS_RAD = new Measurement("actin_axis_rad", "Axis of the fibre (rad)");
    /** Only on or close to actin. A sudden change of brightness along a trace counts as an end, since it may hide one. */
    public static final Measurement TO_END_PX = new Measurement("to_actin_end_px", "Distance to the fibre's end (px)");

    public static final List<Measurement> MEASUREMENTS = List.of(FLAG, DISTANCE_PX, AXIS_RAD, TO_END_PX);

    /** A stride may be this much longer than the track's mean one. */
    private static final double LONG_STRIDE = 1.5;
    /** Two semi-axes exceed half of a rod's length by about the blur, within which the fibre's end is known. */
    private static final double SEMI_AXES_TO_TIP = 2;

    private OnActin() {}

    public static boolean isKnown(Track track) {
        for (int point = 0; point < track.size(); point++) {
            if (!Double.isNaN(track.spot(point).get(FLAG))) {
                return true;
            }
        }
        return false;
    }

    /** From the fibre's axis to the filament's, within [-π/2, π/2]. */
    public static double angleRad(Spot spot) {
        return Angles.wrapAxis(spot.axisRad() - spot.get(AXIS_RAD));
    }

    /** The median size of that angle. */
    public static double angleRad(Track track) {
        return Samples.median(track.spots(), spot -> Math.abs(angleRad(spot)));
    }

    /** Of the track's spots. */
    public static double share(Track track) {
        return Samples.mean(Samples.defined(track.spots(), spot -> spot.get(FLAG)));
    }

    /** 1 or 0: whether it may have left because its fibre ended. */
    public static double endsWithFibre(Track track) {
        return !isKnown(track) ? Double.NaN : track.last().get(TO_END_PX) <= endZonePx(track) ? 1 : 0;
    }

    /**
     * The spots after which a run can only end of its own accord; all of them where the actin is unknown. They are on a fibre,
     * clear of both its ends, and clear of other filaments, which on one fibre often meet and hide each other. None of that
     * depends on what the filament does next, so to count distance and endings at these spots alone biases no rate.
     */
    public static Predicate<Spot> withFreeRun(Track track) {
        if (!isKnown(track)) {
            return spot -> true;
        }
        double zonePx = endZonePx(track);
        return spot -> spot.get(FLAG) > 0 && spot.get(TO_END_PX) > zonePx && !spot.blended();
    }

    /** Within this distance of a fibre's end, the filament's tip may reach it by the next frame. */
    private static double endZonePx(Track track) {
        double stridePx = track.pathPx(0, track.size() - 1) / Math.max(1, track.dwellFrames() - 1);
        double semiAxisPx = Samples.median(track.spots(), Spot::aPx);
        return LONG_STRIDE * stridePx + (semiAxisPx > 0 ? SEMI_AXES_TO_TIP * semiAxisPx : 0);
    }
}
