package myosintracker.simulation;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.TrueSpot.Kind;
import myosintracker.simulation.TrueSpot.Shape;
import myosintracker.track.MotionState;

/** The filaments of a scene. Weakly bound ones diffuse, and strongly bound ones switch between walking and not. */
record SceneFilaments(Scene scene) implements FilamentSource {
    /** Filaments also live this far outside the image, so that some walk in. */
    private static final double SURROUND_PX = 30;

    private static final double WALKING_ROTATION_SHARE = 0.15;

    /** How much faster a filament diffuses along its axis, and slower across it, than on average. */
    private static final double ANISOTROPY = 0.25;

    private static final double FLICKER_MEMORY_S = 1;

    List<List<TrueSpot>> events(Stage stage, long seed) {
        Rectangle2D areaPx = new Rectangle2D.Double(
                -SURROUND_PX,
                -SURROUND_PX,
                scene.get(Knob.WIDTH_PX) + 2 * SURROUND_PX,
                scene.get(Knob.HEIGHT_PX) + 2 * SURROUND_PX);
        double bound = scene.get(Knob.PER_MEGAPIXEL) * 1e-6 * areaPx.getWidth() * areaPx.getHeight();
        BindingEvents events = new BindingEvents(this, stage, areaPx, seed);
        events.addSteadyState(bound);
        events.addStuck((int) Math.round(scene.get(Knob.STUCK_SHARE) * bound));
        return events.all();
    }

    @Override
    public double meanDwellFrames() {
        return strongFrames() + (1 - scene.get(Knob.STRONG_SHARE)) / (1 - scene.staying(false));
    }

    /** Leaving has no memory, so those already bound differ from newcomers only in their share of strong ones. */
    @Override
    public Drawn drawVisitor(boolean alreadyBound, int framesLeft, SplittableRandom random) {
        double strongShare = alreadyBound ? strongFrames() / meanDwellFrames() : scene.get(Knob.STRONG_SHARE);
        boolean strong = random.nextDouble() < strongShare;
        Shape shape = shape(Kind.VISITOR, random);
        return new Drawn(shape, new Switching(strong, strong && shape.stridePx() > 0, random));
    }

    @Override
    public Shape drawStuck(int frames, SplittableRandom random) {
        return shape(Kind.STUCK, random);
    }

    @Override
    public StepModel stepModel() {
        return new StepModel(
                diffusion(scene.get(Knob.TETHER_UM), 1),
                diffusion(Double.POSITIVE_INFINITY, WALKING_ROTATION_SHARE),
                scene.get(Knob.SKEW_RAD),
                scene.frameS() / scene.get(Knob.REVERSAL_S),
                scene.get(Knob.FINAL_SPEED_RATIO));
    }

    /** The strongly bound filaments' part of the mean dwell. */
    private double strongFrames() {
        return scene.get(Knob.STRONG_SHARE) / (1 - scene.staying(true));
    }

    private StepModel.Diffusion diffusion(double tetherUm, double rotationShare) {
        double diffusivity = scene.get(Knob.DIFFUSIVITY_UM2_S);
        double variancePx2 = 2 * diffusivity * scene.frameS() / (scene.pixelUm() * scene.pixelUm());
        double relaxations = diffusivity * scene.frameS() / Math.pow(tetherUm, 2);
        if (relaxations > 0) {
            // The exact step in a harmonic well, which holds however long a frame is.
            variancePx2 *= -Math.expm1(-2 * relaxations) / (2 * relaxations);
        }
        return new StepModel.Diffusion(
                Math.sqrt(variancePx2 * (1 + ANISOTROPY)),
                Math.sqrt(variancePx2 * (1 - ANISOTROPY)),
                Math.sqrt(2 * scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S) * scene.frameS() * rotationShare),
                relaxations > 0 ? -Math.expm1(-relaxations) : 0);
    }

    private Shape shape(Kind kind, SplittableRandom random) {
        int members = random.nextDouble() < scene.get(Knob.AGGREGATE_SHARE) ? random.nextInt(3, 7) : 1;
        return new Shape(
                scene.get(Knob.LENGTH_PX) * scatter(random, Knob.LENGTH_SPREAD),
                scene.get(Knob.PSF_SIGMA_PX),
                scatter(random, Knob.BRIGHTNESS_SPREAD),
                new TrueSpot.Flicker(scene.get(Knob.FLICKER), FLICKER_MEMORY_S / scene.frameS()),
                scene.get(Knob.BEND_RAD) * random.nextGaussian(),
                members,
                scene.get(Knob.SPEED_UM_S) * scene.frameS() / scene.pixelUm() * scatter(random, Knob.SPEED_SPREAD),
                kind);
    }

    private double scatter(SplittableRandom random, Knob spread) {
        return LogNormal.factor(scene.get(spread), random.nextGaussian());
    }

    /** Leaves, and starts or stops walking, at constant rates. */
    private final class Switching implements Kinetics {
        private final boolean strong;
        private final boolean canWalk;
        private final SplittableRandom random;
        private MotionState state = MotionState.DIFFUSIVE;

        Switching(boolean strong, boolean canWalk, SplittableRandom random) {
            this.strong = strong;
            this.canWalk = canWalk;
            this.random = random;
        }

        @Override
        public boolean staysUntil(int ageFrames) {
            return random.nextDouble() < scene.staying(strong);
        }

        @Override
        public MotionState stateAt(int ageFrames, SplittableRandom habits) {
            if (ageFrames == 0) {
                state = canWalk && random.nextBoolean() ? MotionState.PROCESSIVE : notWalking(habits);
            } else if (canWalk && random.nextDouble() < scene.frameS() / scene.get(Knob.STATE_LIFE_S)) {
                state = state == MotionState.PROCESSIVE ? notWalking(habits) : MotionState.PROCESSIVE;
            }
            return state;
        }

        private MotionState notWalking(SplittableRandom habits) {
            return strong && habits.nextDouble() < scene.get(Knob.PAUSE_SHARE)
                    ? MotionState.STILL
                    : MotionState.DIFFUSIVE;
        }
    }
}
