package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.track.MotionState;

/** One bound filament as it moves from frame to frame: walking, diffusing or keeping still. */
final class Walker {
    /** Where and how a filament binds. */
    record Landing(int id, int frame, Point2D placePx, double orientationRad) {}

    private final int id;
    private final TrueSpot.Shape shape;
    private final Kinetics kinetics;
    private final StepModel steps;
    private final Stage stage;

    /** Decides on pauses, skew and reversals. */
    private final SplittableRandom habits;

    private final LastingNoise flicker;
    private final Point2D.Double place = new Point2D.Double();

    /** Where the present state began. */
    private final Point2D.Double anchor = new Point2D.Double();

    private int frame;
    private double orientationRad;
    private MotionState state = MotionState.STILL;
    private int leadingEnd = 1;
    private double skewRad;

    Walker(Landing landing, FilamentSource.Drawn filament, StepModel steps, Stage stage, long seed) {
        this.steps = steps;
        this.stage = stage;
        id = landing.id();
        shape = filament.shape();
        kinetics = filament.kinetics();
        habits = Chance.HABITS.of(seed, id);
        flicker = new LastingNoise(Chance.FLICKER.of(seed, id), shape.flicker().memoryFrames());
        place.setLocation(landing.placePx());
        frame = landing.frame();
        orientationRad = landing.orientationRad();
    }

    /** Its spots, until it leaves or the movie ends. Every simulated movie rests on the order of these draws. */
    List<TrueSpot> walk(SplittableRandom random) {
        enter(kinetics.stateAt(0, habits));
        List<TrueSpot> spots = new ArrayList<>(List.of(spot()));
        while (frame + 1 < stage.frames() && kinetics.staysUntil(spots.size())) {
            boolean reverses = walks() && habits.nextDouble() < steps.reversalChance();
            MotionState next = kinetics.stateAt(spots.size(), habits);
            // A still filament draws its step too, so that its pause changes no other filament.
            move(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            Point2D carriedPx = stage.carriedPx(place, frame, shape.stuck());
            for (Point2D point : List.of(place, anchor)) {
                point.setLocation(point.getX() + carriedPx.getX(), point.getY() + carriedPx.getY());
            }
            frame++;
            leadingEnd = reverses ? -leadingEnd : leadingEnd;
            if (next != state) {
                enter(next);
            }
            spots.add(spot());
        }
        return List.copyOf(spots);
    }

    private void enter(MotionState next) {
        state = next;
        skewRad = walks() ? steps.skewSigmaRad() * habits.nextGaussian() : 0;
        anchor.setLocation(place);
    }

    private void move(double turnSigmas, double alongSigmas, double acrossSigmas) {
        if (state == MotionState.STILL) {
            return;
        }
        StepModel.Diffusion diffusion = walks() ? steps.walking() : steps.diffusive();
        place.x += diffusion.pull() * (anchor.x - place.x);
        place.y += diffusion.pull() * (anchor.y - place.y);
        double turnRad = turnSigmas * diffusion.turnRad();
        double walkedPx = leadingEnd * stridePx();
        Point2D step = new Point2D.Double(
                alongSigmas * diffusion.alongPx() + walkedPx * Math.cos(skewRad),
                acrossSigmas * diffusion.acrossPx() + walkedPx * Math.sin(skewRad));
        AffineTransform.getRotateInstance(orientationRad + turnRad / 2).transform(step, step);
        place.setLocation(place.x + step.getX(), place.y + step.getY());
        orientationRad += turnRad;
    }

    private TrueSpot spot() {
        return new TrueSpot(
                id,
                frame,
                place.x + stage.jolts().xPx(frame),
                place.y + stage.jolts().yPx(frame),
                orientationRad,
                state,
                walks() ? leadingEnd : 0,
                stridePx(),
                skewRad,
                shape.brightness() * LogNormal.factor(shape.flicker().spread(), flicker.getAsDouble()),
                shape);
    }

    private double stridePx() {
        double elapsed = frame / Math.max(1.0, stage.frames() - 1);
        return walks() ? shape.stridePx() * (1 + (steps.finalSpeedRatio() - 1) * elapsed) : 0;
    }

    private boolean walks() {
        return state == MotionState.PROCESSIVE;
    }
}
