package myosintracker.movie;

import java.util.Locale;

/** Units of length and time as files spell them. An unknown unit gives NaN, never a guess. */
public final class Units {
    /** A pixel larger than this, given in inches or centimetres, is a print resolution or a camera's own pitch. */
    private static final double LARGEST_PRINT_UNIT_PIXEL_UM = 2;

    /** Below this lies what is left of a division by zero, such as Micro-Manager's 4294967295 pixels per centimetre. */
    private static final double SMALLEST_PIXEL_UM = 1e-3;

    private static final double ROUNDING = 1e-9;

    private Units() {}

    /** NaN for what programs write where they know no scale: one pixel per unit or per micrometre, and the above. */
    public static double pixelSizeUm(double size, String unit) {
        double factor = micrometresPer(unit);
        double sizeUm = size * factor;
        boolean isPlaceholder = Math.abs(size - 1) < ROUNDING
                || sizeUm < SMALLEST_PIXEL_UM
                || factor >= micrometresPer("cm")
                        && (sizeUm > LARGEST_PRINT_UNIT_PIXEL_UM || Math.abs(sizeUm - 1) < ROUNDING);
        return isPlaceholder ? Double.NaN : sizeUm;
    }

    public static double micrometresPer(String unit) {
        return switch (normalised(unit)) {
            case "pm" -> 1e-6;
            case "å", "angstrom" -> 1e-4;
            case "nm", "nanometer", "nanometre", "nanometers", "nanometres" -> 1e-3;
            case "um", "micron", "microns", "micrometer", "micrometre", "micrometers", "micrometres" -> 1;
            case "mm", "millimeter", "millimetre" -> 1e3;
            case "cm", "centimeter", "centimetre" -> 1e4;
            case "in", "inch", "inches" -> 25_400;
            case "m", "meter", "metre" -> 1e6;
            default -> Double.NaN;
        };
    }

    public static double secondsPer(String unit) {
        return switch (normalised(unit)) {
            case "ns" -> 1e-9;
            case "us", "usec", "microsecond", "microseconds" -> 1e-6;
            case "ms", "msec", "millisecond", "milliseconds" -> 1e-3;
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hour", "hours" -> 3600;
            default -> Double.NaN;
        };
    }

    private static String normalised(String unit) {
        return unit.strip().toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
    }
}
