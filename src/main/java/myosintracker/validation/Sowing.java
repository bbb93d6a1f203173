package myosintracker.validation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.detection.Spot;
import myosintracker.linking.Drift;
import myosintracker.linking.Track;
import myosintracker.motion.MotionState;
import myosintracker.simulation.LastingNoise;
import org.jspecify.annotations.Nullable;

/**
 * Draws the filaments of one round from a census, in a steady state from the first frame on.
 *
 * <p>They keep clear of one another, so that each has the neighbours that a real filament has, and no more. They live on
 * a torus a little larger than the field, so that as many come in as go out, however far they walk or drift.
 */
final class Sowing {
    /** Of the planted spots, where probes are wanted. */
    private static final double PROBE_SHARE = 0.15;

    /** Planted filaments' ends stay this many widths apart. */
    private static final double CLEARANCE = 5;

    /** After so many places it lies where it falls: leaving it out would favour the brief and the short. */
    private static final int MOST_TRIES = 40;

    /** A filament about its own origin, before it has a place. */
    private record Life(
            int firstFrame,
            Looks.Look look,
            MotionState[] states,
            int[] directions,
            List<Pose> poses,
            double stridePx,
            Kind kind) {}

    private record Pose(double xPx, double yPx, double angleRad, double gain) {}

    private enum Kind {
        VISITOR,
        STUCK,
        PROBE
    }

    /** The room that a planted filament takes in one frame. */
    private record Disc(double xPx, double yPx, double radiusPx) {}

    private final Census census;
    private final Field field;
    private final Drift drift;
    private final SplittableRandom random;
    private final Rectangle2D torus;
    private final List<List<Disc>> taken = new ArrayList<>();

    Sowing(Census census, Field field, Drift drift, SplittableRandom random) {
        this.census = census;
        this.field = field;
        this.drift = drift;
        this.random = random;
        double marginPx =
                census.looks().usual(Looks.Trait.LENGTH) + 2 * census.looks().usual(Looks.Trait.WIDTH);
        Rectangle2D bounds = field.bounds();
        torus = new Rectangle2D.Double(
                bounds.getX() - marginPx,
                bounds.getY() - marginPx,
                bounds.getWidth() + 2 * marginPx,
                bounds.getHeight() + 2 * marginPx);
        IntStream.range(0, field.movie.frames()).forEach(frame -> taken.add(new ArrayList<>()));
    }

    /** {@code perFrame} is the mean number in the field, with the probes if there is a {@code ladder}. */
    List<Planted> sow(double perFrame, @Nullable Ladder ladder) {
        double bound = perFrame * torus.getWidth() * torus.getHeight() / field.areaPx2();
        List<Life> lives = new ArrayList<>();
        if (ladder != null) {
            addProbes(PROBE_SHARE * bound, ladder, lives);
            bound *= 1 - PROBE_SHARE;
        }
        double stuck = bound * census.stays().stuck().chance();
        for (int count = roundedByChance(stuck); count > 0; count--) {
            MotionState[] states = new MotionState[field.movie.frames()];
            Arrays.fill(states, MotionState.STILL);
            lives.add(live(0, states, 0, Kind.STUCK));
        }
        addVisitors(bound - stuck, lives);
        // The longest lives are the hardest to fit in.
        lives.sort(Comparator.comparingInt(life -> -life.states.length));
        List<Planted> planted = new ArrayList<>();
        lives.forEach(life -> cutAtSeams(life, place(life), planted));
        return planted;
    }

    private void addVisitors(double bound, List<Life> lives) {
        Stays stays = census.stays();
        double landings = bound / stays.meanFrames();
        for (int landed = -stays.memoryFrames(); landed < field.movie.frames(); landed++) {
            for (int count = roundedByChance(landings); count > 0; count--) {
                int first = Math.max(0, landed);
                int shown = Math.min(field.movie.frames(), landed + stays.drawFrames(random)) - first;
                if (shown > 0) {
                    lives.add(live(
                            first,
                            census.spells().draw(shown, random),
                            census.moves().drawStridePx(random),
                            Kind.VISITOR));
                }
            }
        }
    }

    private void addProbes(double bound, Ladder ladder, List<Life> lives) {
        MotionState[] states = ladder.states();
        int frames = states.length;
        int rung = random.nextInt(Ladder.RUNGS);
        for (int count = roundedByChance(bound * field.movie.frames() / frames); count > 0; count--) {
            lives.add(live(
                    random.nextInt(field.movie.frames() - frames + 1),
                    states,
                    ladder.stridePx((rung + count) % Ladder.RUNGS),
                    Kind.PROBE));
        }
    }

    private Life live(int firstFrame, MotionState[] states, double stridePx, Kind kind) {
        Moves moves = census.moves();
        Looks looks = kind == Kind.STUCK ? census.stuckLooks() : census.looks();
        LastingNoise flicker = new LastingNoise(random.split(), Looks.FLICKER_MEMORY_FRAMES);
        Life life = new Life(
                firstFrame,
                looks.draw(states.length, random),
                states,
                new int[states.length],
                new ArrayList<>(),
                stridePx,
                kind);
        Point2D.Double at = new Point2D.Double();
        double angleRad = random.nextDouble(-Math.PI, Math.PI);
        double skewRad = 0;
        int direction = 1;
        for (int point = 0; point < states.length; point++) {
            boolean walks = states[point] == MotionState.PROCESSIVE;
            if (walks && (point == 0 || life.directions[point - 1] == 0)) {
                skewRad = moves.drawSkewRad(random);
            } else if (walks
                    && random.nextDouble() < census.spells().reversals().chance()) {
                direction = -direction;
            }
            life.directions[point] = walks ? direction : 0;
            life.poses.add(new Pose(
                    at.x + drift.xPx(firstFrame + point),
                    at.y + drift.yPx(firstFrame + point),
                    angleRad,
                    Math.exp(looks.flickerSpread() * flicker.getAsDouble())));
            if (states[point] != MotionState.STILL) {
                double turnRad = moves.turnSigmaRad(walks) * random.nextGaussian();
                double walkedPx = life.directions[point] * stridePx;
                Point2D step = new Point2D.Double(
                        moves.alongSigmaPx() * random.nextGaussian() + walkedPx * Math.cos(skewRad),
                        moves.acrossSigmaPx() * random.nextGaussian() + walkedPx * Math.sin(skewRad));
                AffineTransform.getRotateInstance(angleRad + turnRad / 2).transform(step, step);
                at.setLocation(at.x + step.getX(), at.y + step.getY());
                angleRad += turnRad;
            }
        }
        return life;
    }

    private List<Disc> place(Life life) {
        double radiusPx = (life.look.lengthPx() + CLEARANCE * life.look.widthPx()) / 2;
        List<Disc> discs = new ArrayList<>();
        for (int tries = 1; discs.size() < life.poses.size(); tries++) {
            discs.clear();
            double xPx = random.nextDouble(torus.getWidth());
            double yPx = random.nextDouble(torus.getHeight());
            for (Pose pose : life.poses) {
                Disc disc = new Disc(
                        torus.getX() + wrapped(xPx + pose.xPx, torus.getWidth()),
                        torus.getY() + wrapped(yPx + pose.yPx, torus.getHeight()),
                        radiusPx);
                if (tries < MOST_TRIES && touches(disc, taken.get(life.firstFrame + discs.size()))) {
                    break;
                }
                discs.add(disc);
            }
        }
        for (int point = 0; point < discs.size(); point++) {
            taken.get(life.firstFrame + point).add(discs.get(point));
        }
        return discs;
    }

    /** What leaves on one side and returns on the other is another filament. */
    private void cutAtSeams(Life life, List<Disc> discs, List<Planted> into) {
        List<Spot> spots = new ArrayList<>();
        for (int point = 0; point < discs.size(); point++) {
            Disc disc = discs.get(point);
            Pose pose = life.poses.get(point);
            spots.add(life.look.at(life.firstFrame + point, disc.xPx, disc.yPx, pose.angleRad, pose.gain));
            int end = point + 1;
            if (end == discs.size()
                    || Math.abs(discs.get(end).xPx - disc.xPx) > torus.getWidth() / 2
                    || Math.abs(discs.get(end).yPx - disc.yPx) > torus.getHeight() / 2) {
                Trace trace = new Trace(
                        new Track(into.size(), spots).without(drift),
                        Arrays.copyOfRange(life.states, end - spots.size(), end),
                        Arrays.copyOfRange(life.directions, end - spots.size(), end),
                        life.kind == Kind.STUCK);
                into.add(new Planted(trace, life.stridePx, life.kind == Kind.PROBE));
                spots.clear();
            }
        }
    }

    private static boolean touches(Disc disc, List<Disc> others) {
        for (Disc other : others) {
            double reachPx = disc.radiusPx + other.radiusPx;
            if (Point2D.distanceSq(disc.xPx, disc.yPx, other.xPx, other.yPx) < reachPx * reachPx) {
                return true;
            }
        }
        return false;
    }

    private static double wrapped(double value, double period) {
        return value - period * Math.floor(value / period);
    }

    private int roundedByChance(double expected) {
        return (int) (expected + random.nextDouble());
    }
}
