package myosintracker.refined.states;

/** Weighted least squares of a point's fresh error variance, as share × its stated variance + jitter. */
final class FreshErrorFit {
    /** The weight of the expected share. A step that is nothing but error has the weight 1/4. */
    private static final double EXPECTED_WEIGHT = 3;

    private static final double LEAST_SHARE = 0.1;

    /** The sums of w, w·x, w·x², w·y and w·x·y, for the stated variance x and the seen one y. */
    private double weights;

    private double stated;
    private double statedSquares = EXPECTED_WEIGHT;
    private double seen;
    private double products;

    private final double expectedShare;

    FreshErrorFit(double expectedShare) {
        this.expectedShare = expectedShare;
        products = EXPECTED_WEIGHT * expectedShare;
    }

    /** {@code weight} is the inverse of the variance of {@code seenVariance}. */
    void add(double statedVariance, double seenVariance, double weight) {
        weights += weight;
        stated += weight * statedVariance;
        statedSquares += weight * statedVariance * statedVariance;
        seen += weight * seenVariance;
        products += weight * statedVariance * seenVariance;
    }

    /** What was expected still counts once. */
    void add(FreshErrorFit other) {
        weights += other.weights;
        stated += other.stated;
        statedSquares += other.statedSquares - EXPECTED_WEIGHT;
        seen += other.seen;
        products += other.products - EXPECTED_WEIGHT * other.expectedShare;
    }

    /** Never negative. */
    double jitter() {
        double determinant = weights * statedSquares - stated * stated;
        return determinant > 0 ? Math.max(0, (seen * statedSquares - products * stated) / determinant) : 0;
    }

    double share() {
        return Math.max(LEAST_SHARE, (products - jitter() * stated) / statedSquares);
    }
}
