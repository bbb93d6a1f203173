package myosintracker.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;

/** The two measures of how large a filament is. */
public enum Size {
    /** In px. Without a fitted rod, that of the ellipse. */
    LENGTH,
    /** The integrated contrast, in the movie's units times px². */
    MASS;

    private static final int STORED_DIGITS = 7;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** NaN where the spot does not tell. */
    double of(Spot spot) {
        return asStored(exactly(spot));
    }

    /** Of the spots that tell. */
    public double medianOf(List<Spot> spots) {
        double[] sizes = new double[spots.size()];
        int count = 0;
        for (Spot spot : spots) {
            sizes[count] = exactly(spot);
            count += Double.isNaN(sizes[count]) ? 0 : 1;
        }
        Arrays.sort(sizes, 0, count);
        return count == 0 ? Double.NaN : (asStored(sizes[(count - 1) / 2]) + asStored(sizes[count / 2])) / 2;
    }

    private double exactly(Spot spot) {
        if (this == MASS) {
            return spot.integratedContrast();
        }
        double fittedPx = spot.get(Measurement.LENGTH_PX);
        return Double.isNaN(fittedPx) ? spot.ellipseLengthPx() : fittedPx;
    }

    /** With the digits of the table of spots, so that its analysis repeats a run exactly. */
    private static double asStored(double value) {
        double scale = Math.pow(10, STORED_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))));
        return value == 0 ? 0 : Math.rint(value * scale) / scale;
    }
}
