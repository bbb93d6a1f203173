package myosintracker.statistics;

import java.util.List;
import java.util.Locale;
import myosintracker.common.Samples;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;

/** The two measures of how large a filament is. */
public enum Size {
    /** In px. Without a fitted rod, that of a thin one with the spot's moments: its variance along the axis is L²/12 more. */
    LENGTH,
    /** The integrated contrast, in the movie's units times px². */
    MASS;

    private static final double ROD_LENGTH2_OVER_VARIANCE = 12;
    private static final int STORED_DIGITS = 7;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** NaN where the spot does not tell. */
    double of(Spot spot) {
        if (this == MASS) {
            return asStored(spot.integratedContrast());
        }
        RodFit rod = spot.rod();
        return rod == null || Double.isNaN(rod.lengthPx())
                ? Math.sqrt(ROD_LENGTH2_OVER_VARIANCE * (spot.aPx() * spot.aPx() - spot.bPx() * spot.bPx()))
                : rod.lengthPx();
    }

    public double medianOf(List<Spot> spots) {
        return Samples.median(spots, this::of);
    }

    /** With the digits of the table of spots, so that its analysis repeats a run exactly. */
    private static double asStored(double value) {
        double scale = Math.pow(10, STORED_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))));
        return value == 0 ? 0 : Math.rint(value * scale) / scale;
    }
}
