package myosintracker.refined.search;

import myosintracker.movie.Frame;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Stamp;

/**
 * The product of a rod's last picture with the light that is there now. By symmetry it lies halfway between the two, in
 * place and in angle. So it tells the new pose in one pass, even after a move that would take a fit several steps.
 */
final class Overlap {
    private final Rod rod;
    /** The sums of the product, and of its first and second moments about the rod's centre. */
    private double sum;

    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;

    /** The rod is out of the residual. */
    Overlap(Rod rod, Frame residual) {
        this.rod = rod;
        for (int row = 0; row < rod.stamp.rows(); row++) {
            addRow(rod.stamp, row, residual.row(rod.stamp.top + row));
        }
    }

    /** How much of the rod's light is where it was. */
    double share() {
        return sum / rod.stamp.energy();
    }

    /** The step to the new pose, on the rod's axes. It holds only for a picture that nothing cuts. */
    double[] step() {
        double meanX = sumX / sum;
        double meanY = sumY / sum;
        double excessX = (sumXx - sumYy) / sum - meanX * meanX + meanY * meanY;
        double covariance = sumXy / sum - meanX * meanY;
        double[] halfway = rod.values.clone();
        halfway[Parameter.X] += meanX;
        halfway[Parameter.Y] += meanY;
        halfway[Parameter.ANGLE] = Math.atan2(2 * covariance, excessX) / 2;
        double[] back = rod.changeSince(halfway);
        double acrossPx = -2 * back[Parameter.Y];
        double turnRad = -2 * back[Parameter.ANGLE];
        // A rod that turns as it moves aside crosses its picture off the centre, which draws the product there.
        double alongVariancePx2 = Math.sqrt(excessX * excessX + 4 * covariance * covariance);
        double drawnPx = -acrossPx * turnRad * alongVariancePx2 / (2 * rod.widthPx * rod.widthPx);
        return new double[] {2 * (-back[Parameter.X] - drawnPx), acrossPx, turnRad, 0, 0, 0, 0};
    }

    private void addRow(Stamp stamp, int row, float[] pixels) {
        int shift = stamp.lefts[row] - stamp.starts[row];
        float dx = (float) (stamp.lefts[row] - rod.x());
        float products = 0;
        float firsts = 0;
        float seconds = 0;
        for (int i = stamp.starts[row], end = i + stamp.lengths[row]; i < end; i++, dx++) {
            float product = stamp.values[i] * (pixels[shift + i] + stamp.values[i]);
            products += product;
            firsts += product * dx;
            seconds += product * dx * dx;
        }
        double dy = stamp.top + row - rod.y();
        sum += products;
        sumX += firsts;
        sumY += products * dy;
        sumXx += seconds;
        sumYy += products * dy * dy;
        sumXy += firsts * dy;
    }
}
