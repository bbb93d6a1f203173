package myosintracker.refined.model;

/**
 * The sizes and brightnesses of one kind of object. Arrays are indexed by {@link Parameter}.
 *
 * @param typical the usual shape
 * @param spread how much shapes differ between objects
 */
public record ShapePrior(double[] typical, double[] spread) {
    /** For a kind of which little is known. */
    public static final double[] WIDE_SPREAD = {0, 0, 0, 0.5, 0.8, 0.25, 0.02};
    /** A rod of this length, in widths, is a point to the eye and to the fit. None is shorter. */
    public static final double POINT_LENGTH = 0.5;

    /** Under this length, in widths, the usual object is itself a speck. */
    public static final double SHORTEST_FILAMENT = 2.5;
    /** In widths of a filament. Anything wider is a clump, or filaments that lie across each other. */
    private static final double WIDEST_SPECK = 1.5;

    public static ShapePrior roughly(double lengthPx, double widthPx, double flux) {
        return new ShapePrior(
                new double[] {0, 0, 0, Math.log(lengthPx), Math.log(flux / lengthPx), Math.log(widthPx), 0},
                WIDE_SPREAD);
    }

    /** Debris is of any brightness, and of no length that could be measured. */
    public static ShapePrior speck(double widthPx, double flux) {
        return roughly(POINT_LENGTH * widthPx, widthPx, flux);
    }

    /** Whether a round object of this width could be a point, under the blur that these filaments show. */
    public boolean allowsSpeck(double speckWidthPx) {
        return speckWidthPx < WIDEST_SPECK * widthPx();
    }

    public boolean isRound() {
        return lengthPx() < SHORTEST_FILAMENT * widthPx();
    }

    public ShapePrior widened() {
        return new ShapePrior(typical, WIDE_SPREAD);
    }

    public double widthPx() {
        return Math.exp(typical[Parameter.LOG_WIDTH]);
    }

    double lengthPx() {
        return Math.exp(typical[Parameter.LOG_LENGTH]);
    }

    double flux() {
        return Math.exp(typical[Parameter.LOG_DENSITY]) * lengthPx();
    }

    public double[] at(double xPx, double yPx, double angleRad) {
        double[] values = typical.clone();
        values[Parameter.X] = xPx;
        values[Parameter.Y] = yPx;
        values[Parameter.ANGLE] = angleRad;
        return values;
    }
}
