package myosintracker.movie;

import java.math.BigDecimal;
import java.math.MathContext;

/** The scales that a source states, and where. NaN stands for each that it does not. */
public record Calibration(
        double pixelWidthUm,
        double pixelHeightUm,
        double frameIntervalS,
        ScaleSource pixelSource,
        ScaleSource intervalSource) {
    public static final Calibration UNKNOWN = new Calibration(Double.NaN, Double.NaN, Double.NaN);

    public Calibration {
        pixelWidthUm = positiveOrUnknown(pixelWidthUm);
        pixelHeightUm = Double.isNaN(pixelHeightUm) ? pixelWidthUm : positiveOrUnknown(pixelHeightUm);
        frameIntervalS = positiveOrUnknown(frameIntervalS);
        pixelSource = Double.isNaN(pixelWidthUm) ? ScaleSource.MOVIE : pixelSource;
        intervalSource = Double.isNaN(frameIntervalS) ? ScaleSource.MOVIE : intervalSource;
    }

    public Calibration(double pixelWidthUm, double pixelHeightUm, double frameIntervalS) {
        this(pixelWidthUm, pixelHeightUm, frameIntervalS, ScaleSource.MOVIE, ScaleSource.MOVIE);
    }

    public static Calibration of(double pixelSizeUm, double frameIntervalS) {
        return new Calibration(pixelSizeUm, pixelSizeUm, frameIntervalS);
    }

    public Calibration from(ScaleSource source) {
        return from(source, source);
    }

    public Calibration from(ScaleSource ofPixel, ScaleSource ofInterval) {
        return new Calibration(pixelWidthUm, pixelHeightUm, frameIntervalS, ofPixel, ofInterval);
    }

    public Calibration withInterval(double seconds, ScaleSource source) {
        return new Calibration(pixelWidthUm, pixelHeightUm, seconds, pixelSource, source);
    }

    public boolean hasUnequalSides() {
        return Math.abs(pixelHeightUm / pixelWidthUm - 1) > 1e-3;
    }

    /** Fills what is unknown here from {@code other}. */
    public Calibration or(Calibration other) {
        Calibration space = Double.isNaN(pixelWidthUm) ? other : this;
        Calibration time = Double.isNaN(frameIntervalS) ? other : this;
        return space.withInterval(time.frameIntervalS, time.intervalSource);
    }

    /** Formats store a scale as a fraction or a 32-bit float; six digits are what they all agree on. */
    private static double positiveOrUnknown(double value) {
        return value > 0 && Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).doubleValue()
                : Double.NaN;
    }
}
