package myosintracker.movie;

import java.math.BigDecimal;
import java.math.MathContext;

/** The scales that a source states. NaN stands for each that it does not. */
public record Calibration(double pixelWidthUm, double pixelHeightUm, double frameIntervalS) {
    public static final Calibration UNKNOWN = new Calibration(Double.NaN, Double.NaN, Double.NaN);

    public Calibration {
        pixelWidthUm = positiveOrUnknown(pixelWidthUm);
        pixelHeightUm = Double.isNaN(pixelHeightUm) ? pixelWidthUm : positiveOrUnknown(pixelHeightUm);
        frameIntervalS = positiveOrUnknown(frameIntervalS);
    }

    public static Calibration of(double pixelSizeUm, double frameIntervalS) {
        return new Calibration(pixelSizeUm, pixelSizeUm, frameIntervalS);
    }

    public boolean hasUnequalSides() {
        return Math.abs(pixelHeightUm / pixelWidthUm - 1) > 1e-3;
    }

    /** Fills what is unknown here from {@code other}. */
    public Calibration or(Calibration other) {
        Calibration space = Double.isNaN(pixelWidthUm) ? other : this;
        return new Calibration(
                space.pixelWidthUm,
                space.pixelHeightUm,
                Double.isNaN(frameIntervalS) ? other.frameIntervalS : frameIntervalS);
    }

    /** Formats store a scale as a fraction or a 32-bit float; six digits are what they all agree on. */
    private static double positiveOrUnknown(double value) {
        return value > 0 && Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).doubleValue()
                : Double.NaN;
    }
}
