package myosintracker.statistics;

/**
 * A segment as the method's speed and run length take it. The first two are NaN unless it is processive.
 *
 * @param walkedUm the distance along the path, for as long as the run's end would have been seen
 * @param velocityUmS along the path
 * @param censored whether its end was not seen
 */
public record Walk(double walkedUm, double velocityUmS, boolean censored) {
    public static Walk none(boolean censored) {
        return new Walk(Double.NaN, Double.NaN, censored);
    }
}
