package myosintracker.refined.search;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;
import org.jspecify.annotations.Nullable;

/** Suggests new rods: peaks of the smoothed residual, tested with the typical rod at several angles. */
public final class CandidateFinder {
    private static final int ANGLES = 8;
    private static final Rectangle2D ANYWHERE = new Rectangle2D.Double(-100_000, -100_000, 200_000, 200_000);
    /** In widths. That holds over 99% of a picture's energy, in little more than half of its pixels. */
    private static final double TEMPLATE_REACH = 2;

    private static final double PEAK_SIGMAS = 3;
    /** Noise alone hardly ever gets this far. */
    private static final double CLEAR_SIGMAS = 4;
    /** A fit starts from at least this share of the usual brightness, since neighbours hold part of the light. */
    private static final double LEAST_BRIGHTNESS = 0.3;

    /** A suggested rod, and the residual's overlap with its picture scaled to unit energy. */
    record Candidate(double[] values, double strength) {}

    private final Frame residual;
    private final PeakFinder peakFinder;
    private final ImageModel model;
    private final GroupFitter fitter;
    private final Stamp[] templates = new Stamp[ANGLES];
    private final @Nullable Stamp speckTemplate;

    CandidateFinder(Frame residual, ImageModel model, GroupFitter fitter) {
        this.residual = residual;
        this.model = model;
        this.fitter = fitter;
        peakFinder = new PeakFinder(residual, model.smoothingPx());
        Shape.Painter painter = model.shape().painter();
        Arrays.setAll(
                templates,
                i -> painter.sketch(model.filament().at(0, 0, i * Math.PI / ANGLES), ANYWHERE, TEMPLATE_REACH));
        ShapePrior speck = model.speck();
        speckTemplate = speck == null ? null : template(painter, speck, 0);
    }

    /** The typical rod around the origin. */
    public static Stamp template(Shape.Painter painter, ShapePrior shape, double angleRad) {
        return painter.paint(shape.at(0, 0, angleRad), ANYWHERE);
    }

    int rows() {
        return residual.height();
    }

    /** The highest first. {@code noiseScale} is this frame's noise over the movie's. */
    List<PeakFinder.Peak> peaks(double noiseScale, BitSet changedRows) {
        return peakFinder.find((float) (PEAK_SIGMAS * model.levels().smoothedDeviation() * noiseScale), changedRows);
    }

    /** The light of either sign that stands out of the residual's noise. */
    public double lightLeft(double noiseScale) {
        return peakFinder.lightBeyond((float) (CLEAR_SIGMAS * model.levels().smoothedDeviation() * noiseScale));
    }

    Unrest unrest(double noiseScale) {
        return peakFinder.unrest(noiseScale);
    }

    /** The best template at a pixel, as bright as the residual there suggests. */
    Candidate at(int x, int y) {
        int best = 0;
        double strength = Double.NEGATIVE_INFINITY;
        for (int angle = 0; angle < ANGLES; angle++) {
            double own = fitter.overlap(templates[angle], x, y) / Math.sqrt(templates[angle].energy());
            if (own > strength) {
                strength = own;
                best = angle;
            }
        }
        return scaled(model.filament().at(x, y, best * Math.PI / ANGLES), templates[best], strength);
    }

    /** Null in a movie without specks. */
    @Nullable
    Candidate speckAt(int x, int y) {
        ShapePrior speck = model.speck();
        return speck == null || speckTemplate == null
                ? null
                : scaled(
                        speck.at(x, y, 0),
                        speckTemplate,
                        fitter.overlap(speckTemplate, x, y) / Math.sqrt(speckTemplate.energy()));
    }

    private static Candidate scaled(double[] values, Stamp template, double strength) {
        values[Parameter.LOG_DENSITY] += Math.log(Math.max(LEAST_BRIGHTNESS, strength / Math.sqrt(template.energy())));
        return new Candidate(values, strength);
    }

    /** The best template on or beside a rod's axis. */
    Candidate along(Rod rod) {
        Candidate best = at((int) Math.round(rod.x()), (int) Math.round(rod.y()));
        for (int end = -2; end <= 2; end++) {
            for (int side = -1; side <= 1; side++) {
                double[] place = Rod.moved(
                        rod.values,
                        new double[] {end * rod.lengthPx / 5, side * 1.5 * model.widthPx(), 0, 0, 0, 0, 0},
                        0);
                Candidate candidate = at((int) Math.round(place[Parameter.X]), (int) Math.round(place[Parameter.Y]));
                best = candidate.strength > best.strength ? candidate : best;
                Candidate speck = speckAt((int) Math.round(place[Parameter.X]), (int) Math.round(place[Parameter.Y]));
                best = speck != null && speck.strength > best.strength ? speck : best;
            }
        }
        return best;
    }
}
