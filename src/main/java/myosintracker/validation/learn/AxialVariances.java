package myosintracker.validation.learn;

/**
 * The variances of a diffusive step along and across a filament's axis, or their standard errors.
 *
 * <p>Noise moves a fit far more along a rod than across it. In a noisy movie the variance along is then rough, and a D
 * that comes out low by chance would make its own bias seem large. A prior on the ratio of the two lets the better
 * measured one steady the other, and counts for nothing where the movie measures both well.
 */
public record AxialVariances(double alongPx2, double acrossPx2) {
    /** D along over D across, in a viscous fluid. */
    private static final double SPHERE = 1;

    private static final double THIN_ROD = 2;

    private static final int PRIOR_QUANTILES = 4000;

    /** From the variance across and the mean of both, which leaves neither negative. Isotropic if across is unknown. */
    static AxialVariances of(double meanPx2, double acrossPx2) {
        double possiblePx2 = Double.isNaN(acrossPx2) ? meanPx2 : Math.max(0, Math.min(2 * meanPx2, acrossPx2));
        return new AxialVariances(2 * meanPx2 - possiblePx2, possiblePx2);
    }

    /** From the errors of the variance across and of the mean of both. Along is known no better than across. */
    static AxialVariances errors(double ofMeanPx2, double ofAcrossPx2) {
        double alongSquared = 4 * ofMeanPx2 * ofMeanPx2 - ofAcrossPx2 * ofAcrossPx2;
        return new AxialVariances(Math.sqrt(Math.max(alongSquared, ofAcrossPx2 * ofAcrossPx2)), ofAcrossPx2);
    }

    double meanPx2() {
        return (alongPx2 + acrossPx2) / 2;
    }

    /** Along over across. */
    public double anisotropy() {
        return alongPx2 / acrossPx2;
    }

    /**
     * The posterior means, given these measurements with independent Gaussian errors; the measurements themselves if
     * the errors are unknown. The prior is flat in the mean of both, and a Cauchy distribution in the logarithm of the
     * anisotropy, with a sphere and a thin rod as its quartiles. Its heavy tails allow for filaments that slide along
     * actin.
     */
    AxialVariances posterior(AxialVariances errors) {
        double alongWeight = 1 / (errors.alongPx2 * errors.alongPx2);
        double acrossWeight = 1 / (errors.acrossPx2 * errors.acrossPx2);
        double total = 0;
        double alongSum = 0;
        double acrossSum = 0;
        for (int rank = 0; rank < PRIOR_QUANTILES; rank++) {
            double acrossShare = 2 / (1 + priorQuantile((rank + 0.5) / PRIOR_QUANTILES));
            double alongShare = 2 - acrossShare;
            double precision = alongWeight * alongShare * alongShare + acrossWeight * acrossShare * acrossShare;
            double meanPx2 = (alongWeight * alongShare * alongPx2 + acrossWeight * acrossShare * acrossPx2) / precision;
            double chiSquared = alongWeight * Math.pow(alongShare * meanPx2 - alongPx2, 2)
                    + acrossWeight * Math.pow(acrossShare * meanPx2 - acrossPx2, 2);
            double likelihood = Math.exp(-chiSquared / 2) / Math.sqrt(precision);
            total += likelihood;
            alongSum += likelihood * alongShare * meanPx2;
            acrossSum += likelihood * acrossShare * meanPx2;
        }
        return total > 0 ? new AxialVariances(alongSum / total, acrossSum / total) : this;
    }

    private static double priorQuantile(double share) {
        return Math.sqrt(SPHERE * THIN_ROD) * Math.pow(THIN_ROD / SPHERE, Math.tan(Math.PI * (share - 0.5)) / 2);
    }
}
