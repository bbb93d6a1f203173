package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import myosintracker.movie.Frame;
import myosintracker.simulation.Scene.Knob;

/** Draws binding events into frames: rods and bundles of rods, blurred by their motion while the shutter is open. */
public final class Microscope {
    private static final int EXPOSURE_SAMPLES = 5;

    private final Map<Integer, List<List<TrueSpot>>> eventsByFrame = new HashMap<>();
    private final PointSpread pointSpread;
    private final double unitContrast;
    private final double exposure;
    private final long seed;

    /**
     * @param unitContrast that of a brightness of 1
     * @param exposure the share of a frame for which the shutter is open
     * @param seed arranges the members of aggregates
     */
    public Microscope(
            List<List<TrueSpot>> events, PointSpread pointSpread, double unitContrast, double exposure, long seed) {
        this.pointSpread = pointSpread;
        this.unitContrast = unitContrast;
        this.exposure = exposure;
        this.seed = seed;
        for (List<TrueSpot> event : events) {
            for (TrueSpot spot : event) {
                eventsByFrame
                        .computeIfAbsent(spot.frame(), frame -> new ArrayList<>())
                        .add(event);
            }
        }
    }

    static Microscope of(Scene scene, List<List<TrueSpot>> events, long seed) {
        double unitContrast = Backdrop.NOISE * scene.get(Knob.SIGNAL_TO_NOISE);
        return new Microscope(events, PointSpread.of(scene), unitContrast, scene.get(Knob.EXPOSURE), seed);
    }

    public void add(int index, Frame into) {
        for (List<TrueSpot> event : eventsByFrame.getOrDefault(index, List.of())) {
            expose(event, index - event.get(0).frame(), into);
        }
    }

    /** The open shutter is centred on the frame's instant, and the filament moves straight between frames. */
    private void expose(List<TrueSpot> event, int age, Frame into) {
        TrueSpot now = event.get(age);
        int samples = exposure > 0 ? EXPOSURE_SAMPLES : 1;
        for (int sample = 0; sample < samples; sample++) {
            double offset = ((sample + 0.5) / samples - 0.5) * exposure;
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
            double contrast = weight * unitContrast * spot.brightness();
            pointSpread.addRod(member, shape.lengthPx(), shape.widthPx(), shape.bendRad(), contrast, into);
        }
    }
}
