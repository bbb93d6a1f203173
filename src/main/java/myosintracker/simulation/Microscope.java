package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.movie.Frame;
import myosintracker.simulation.Scene.Knob;

/** Draws filaments as strings of point sources, in units of iSCAT contrast. */
final class Microscope {
    private static final int TABLE_STEPS_PER_PX2 = 16;
    private static final int EXPOSURE_SAMPLES = 5;

    private final Scene scene;
    private final List<List<TrueSpot>> events;
    private final long seed;
    private final int reachPx;
    /** By squared distance, scaled so that a line of unit density peaks at 1. */
    private final float[] pointSpread;

    Microscope(Scene scene, List<List<TrueSpot>> events, long seed) {
        this.scene = scene;
        this.events = events;
        this.seed = seed;
        double sigma = scene.get(Knob.PSF_SIGMA_PX);
        reachPx = (int) Math.ceil(sigma * (scene.get(Knob.RINGS) > 0 ? 7.5 : 4));
        double lineIntegral = 0;
        for (double radius = 0.05; radius < reachPx; radius += 0.1) {
            lineIntegral += 0.2 * profile(radius / sigma);
        }
        pointSpread = new float[2 * (reachPx + 1) * (reachPx + 1) * TABLE_STEPS_PER_PX2];
        for (int i = 0; i < pointSpread.length; i++) {
            pointSpread[i] = (float) (profile(Math.sqrt((i + 0.5) / TABLE_STEPS_PER_PX2) / sigma) / lineIntegral);
        }
    }

    void add(int index, Frame into) {
        for (List<TrueSpot> event : events) {
            int age = index - event.get(0).frame();
            if (age >= 0 && age < event.size()) {
                expose(event, age, into);
            }
        }
    }

    private double profile(double sigmas) {
        double rings = -0.16 * bell((sigmas - 3) / 0.8) + 0.05 * bell((sigmas - 5.2) / 0.8);
        return bell(sigmas) + scene.get(Knob.RINGS) * rings;
    }

    private static double bell(double z) {
        return Math.exp(-z * z / 2);
    }

    /** The open shutter is centred on the frame's instant, and the filament moves straight between frames. */
    private void expose(List<TrueSpot> event, int age, Frame into) {
        TrueSpot now = event.get(age);
        int samples = scene.get(Knob.EXPOSURE) > 0 ? EXPOSURE_SAMPLES : 1;
        for (int sample = 0; sample < samples; sample++) {
            double offset = ((sample + 0.5) / samples - 0.5) * scene.get(Knob.EXPOSURE);
            TrueSpot other = event.get(Math.max(0, Math.min(event.size() - 1, age + (offset < 0 ? -1 : 1))));
            double share = Math.abs(offset);
            AffineTransform pose = AffineTransform.getTranslateInstance(
                    now.xPx() + share * (other.xPx() - now.xPx()), now.yPx() + share * (other.yPx() - now.yPx()));
            pose.rotate(now.orientationRad() + share * (other.orientationRad() - now.orientationRad()));
            drawObject(now, pose, 1.0 / samples, into);
        }
    }

    /** An aggregate is a loose bundle of filaments that move as one. */
    private void drawObject(TrueSpot spot, AffineTransform pose, double weight, Frame into) {
        TrueSpot.Shape shape = spot.shape();
        SplittableRandom arrangement = new SplittableRandom(seed + spot.id());
        double[][] offsets = new double[shape.members()][3];
        double[] centre = new double[3];
        for (double[] offset : offsets) {
            for (int k = 0; k < 3; k++) {
                offset[k] = arrangement.nextGaussian() * (k == 2 ? 0.5 : shape.lengthPx() / 6);
                centre[k] += offset[k] / offsets.length;
            }
        }
        for (double[] offset : offsets) {
            AffineTransform member = new AffineTransform(pose);
            member.translate(offset[0] - centre[0], offset[1] - centre[1]);
            member.rotate(offset[2] - centre[2]);
            int beads = (int) Math.ceil(1.5 * shape.lengthPx() / scene.get(Knob.PSF_SIGMA_PX)) + 1;
            double strength = weight
                    * Backdrop.NOISE
                    * scene.get(Knob.SIGNAL_TO_NOISE)
                    * spot.brightness()
                    * shape.lengthPx()
                    / beads;
            for (int bead = 0; bead < beads; bead++) {
                double along = (bead + 0.5) / beads - 0.5;
                Point2D place = new Point2D.Double(
                        along * shape.lengthPx(), shape.bendRad() * shape.lengthPx() / 2 * (along * along - 1.0 / 12));
                drawPoint(member.transform(place, place), (float) strength, into);
            }
        }
    }

    private void drawPoint(Point2D place, float strength, Frame into) {
        int centreX = (int) Math.round(place.getX());
        int centreY = (int) Math.round(place.getY());
        for (int y = Math.max(0, centreY - reachPx); y <= Math.min(into.height() - 1, centreY + reachPx); y++) {
            float[] row = into.row(y);
            for (int x = Math.max(0, centreX - reachPx); x <= Math.min(row.length - 1, centreX + reachPx); x++) {
                row[x] += strength * pointSpread[(int) (place.distanceSq(x, y) * TABLE_STEPS_PER_PX2)];
            }
        }
    }
}
