package myosintracker.refined.search;

import java.awt.Rectangle;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.ShapePrior;
import myosintracker.testing.Fixtures;

/** Movies with rods at known places, in white noise of deviation 1. */
final class Pictures {
    private Pictures() {}

    /** {@code painter} gets each frame and its index. */
    static Movie movie(int sidePx, int frames, BiConsumer<Frame, Integer> painter) {
        Frame[] all = new Frame[frames];
        for (int index = 0; index < frames; index++) {
            all[index] = Fixtures.noise(sidePx, sidePx, index);
            painter.accept(all[index], index);
        }
        return Fixtures.movie(all);
    }

    /** {@code ridge} is the height that an endless rod would have. */
    static void rod(
            Frame frame, double xPx, double yPx, double angleRad, double lengthPx, double widthPx, double ridge) {
        double flux = ridge * Math.sqrt(2 * Math.PI) * widthPx * lengthPx;
        new GaussianRod(0)
                .painter()
                .paint(
                        ShapePrior.roughly(lengthPx, widthPx, flux).at(xPx, yPx, angleRad),
                        new Rectangle(frame.width(), frame.height()))
                .addTo(frame, 1);
    }

    /** Five filaments of 15 px, blurred by 2 px, along the top of a frame of 192 px. */
    static void filaments(Frame frame, double ridge) {
        for (int i = 0; i < 5; i++) {
            rod(frame, 24 + 36 * i, 22, i, 15, 2, ridge);
        }
    }

    static void map(Frame frame, DoubleUnaryOperator change) {
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                frame.row(y)[x] = (float) change.applyAsDouble(frame.row(y)[x]);
            }
        }
    }
}
