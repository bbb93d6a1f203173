package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.TrueSpot.Gait;

/** One bound filament as it moves from frame to frame, in spells of walking, diffusing or keeping still. */
final class Walker {
    private static final double WALKING_ROTATION_SHARE = 0.15;
    /** How much faster a filament diffuses along its axis, and slower across it, than on average. */
    private static final double ANISOTROPY = 0.25;

    private static final double FLICKER_MEMORY_S = 1;

    /** Where and how a filament binds. */
    record Landing(int id, int frame, double xPx, double yPx, double orientationRad, boolean strong, boolean walking) {}

    private final Scene scene;
    private final Landing landing;
    private final TrueSpot.Shape shape;
    /** Decides on pauses, skew and reversals. */
    private final SplittableRandom habits;

    private final LastingNoise flicker;
    private final Point2D.Double place;
    private final Point2D.Double anchor = new Point2D.Double();
    private int frame;
    private double orientationRad;
    private boolean walking;
    private boolean still;
    private boolean backward;
    private double skewRad;

    Walker(Scene scene, Landing landing, TrueSpot.Shape shape, long seed) {
        this.scene = scene;
        this.landing = landing;
        this.shape = shape;
        habits = Chance.HABITS.of(seed, landing.id());
        flicker = new LastingNoise(Chance.FLICKER.of(seed, landing.id()), FLICKER_MEMORY_S / scene.frameS());
        place = new Point2D.Double(landing.xPx(), landing.yPx());
        frame = landing.frame();
        orientationRad = landing.orientationRad();
        beginSpell(landing.walking());
    }

    /** To be called once in each frame. */
    TrueSpot seenOn(Stage stage) {
        double sigma = scene.get(Knob.FLICKER);
        Gait gait = walking ? (backward ? Gait.BACKWARD : Gait.FORWARD) : (still ? Gait.STILL : Gait.DIFFUSIVE);
        return new TrueSpot(
                landing.id(),
                frame,
                place.x + stage.joltXPx(frame),
                place.y + stage.joltYPx(frame),
                orientationRad,
                gait,
                stridePx(),
                skewRad,
                shape.brightness() * Math.exp(sigma * flicker.getAsDouble() - sigma * sigma / 2),
                shape);
    }

    /** Takes the step to the next frame, and then starts or stops walking if it {@code switches}. */
    void advance(SplittableRandom random, boolean switches) {
        // A still filament draws its step too, so that its pause changes no other filament.
        double turnSigmas = random.nextGaussian();
        double alongSigmas = random.nextGaussian();
        double acrossSigmas = random.nextGaussian();
        if (!still) {
            move(turnSigmas, alongSigmas, acrossSigmas);
        }
        drift(place);
        drift(anchor);
        frame++;
        if (walking && habits.nextDouble() < scene.frameS() / scene.get(Knob.REVERSAL_S)) {
            backward = !backward;
        }
        if (switches) {
            beginSpell(!walking);
        }
    }

    private void beginSpell(boolean walks) {
        walking = walks;
        still = shape.stuck() || (landing.strong() && !walks && habits.nextDouble() < scene.get(Knob.PAUSE_SHARE));
        skewRad = walks ? scene.get(Knob.SKEW_RAD) * habits.nextGaussian() : 0;
        anchor.setLocation(place);
    }

    private double stridePx() {
        double elapsed = frame / Math.max(1.0, scene.frames() - 1);
        return walking ? shape.stridePx() * (1 + (scene.get(Knob.FINAL_SPEED_RATIO) - 1) * elapsed) : 0;
    }

    private void move(double turnSigmas, double alongSigmas, double acrossSigmas) {
        double diffusivity = scene.get(Knob.DIFFUSIVITY_UM2_S);
        double variancePx2 = 2 * diffusivity * scene.frameS() / (scene.pixelUm() * scene.pixelUm());
        double relaxations = walking ? 0 : diffusivity * scene.frameS() / Math.pow(scene.get(Knob.TETHER_UM), 2);
        if (relaxations > 0) {
            // The exact step in a harmonic well, which holds however long a frame is.
            double pull = -Math.expm1(-relaxations);
            place.setLocation(place.x + pull * (anchor.x - place.x), place.y + pull * (anchor.y - place.y));
            variancePx2 *= -Math.expm1(-2 * relaxations) / (2 * relaxations);
        }
        double turn = turnSigmas
                * Math.sqrt(2
                        * scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S)
                        * scene.frameS()
                        * (walking ? WALKING_ROTATION_SHARE : 1));
        double walkedPx = backward ? -stridePx() : stridePx();
        Point2D step = new Point2D.Double(
                alongSigmas * Math.sqrt(variancePx2 * (1 + ANISOTROPY)) + walkedPx * Math.cos(skewRad),
                acrossSigmas * Math.sqrt(variancePx2 * (1 - ANISOTROPY)) + walkedPx * Math.sin(skewRad));
        AffineTransform.getRotateInstance(orientationRad + turn / 2).transform(step, step);
        place.setLocation(place.x + step.getX(), place.y + step.getY());
        orientationRad += turn;
    }

    /** Drift counts from the landing, because filaments land all over the field wherever the stage has got to. */
    private void drift(Point2D.Double point) {
        point.x += scene.get(Knob.DRIFT_X_PX_PER_FRAME);
        point.y += scene.get(Knob.DRIFT_Y_PX_PER_FRAME);
    }
}
