package myosintracker.validation.plant;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.simulation.BindingEvents;
import myosintracker.simulation.FilamentSource;
import myosintracker.simulation.Kinetics;
import myosintracker.simulation.Stage;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Drift;
import myosintracker.track.Flow;
import myosintracker.track.MotionState;
import myosintracker.validation.learn.AppearanceModel;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Population;
import org.jspecify.annotations.Nullable;

/**
 * Has the simulator draw the filaments of one round from a population, and finds each a place in the field.
 *
 * <p>They keep clear of one another, so that each has the neighbours that a real filament has, and no more. They live on
 * a torus a little larger than the field, so that as many come in as go out, however far they walk or drift.
 */
public final class Planter {
    /** Of the planted spots, where probes are wanted. */
    private static final double PROBE_SHARE = 0.15;

    /** Planted filaments' ends stay this many widths apart. */
    private static final double CLEARANCE = 5;

    /** After so many places it lies where it falls: leaving it out would favour the brief and the short. */
    private static final int MOST_TRIES = 40;

    private final Population population;
    private final FieldOfView field;
    private final Drift drift;
    private final SplittableRandom random;
    private final Rectangle2D torus;

    /** By frame, the spots that have a place. */
    private final List<List<TrueSpot>> taken = new ArrayList<>();

    public Planter(Population population, FieldOfView field, Drift drift, SplittableRandom random) {
        this.population = population;
        this.field = field;
        this.drift = drift;
        this.random = random;
        double marginPx = population.appearance().usual(AppearanceModel.Trait.LENGTH)
                + 2 * population.appearance().usual(AppearanceModel.Trait.WIDTH);
        Rectangle2D bounds = field.bounds();
        torus = new Rectangle2D.Double(
                bounds.getX() - marginPx,
                bounds.getY() - marginPx,
                bounds.getWidth() + 2 * marginPx,
                bounds.getHeight() + 2 * marginPx);
        IntStream.range(0, field.movie().frames()).forEach(frame -> taken.add(new ArrayList<>()));
    }

    /** {@code perFrame} is the mean number in the field, with the probes if there are {@code speedProbes}. */
    public List<List<TrueSpot>> plant(double perFrame, @Nullable SpeedProbes speedProbes) {
        Stage stage = new Stage(field.movie().frames(), 0, 0, drift.with(Flow.NONE));
        BindingEvents events = new BindingEvents(population, stage, torus, random.nextLong());
        double bound = perFrame * torus.getWidth() * torus.getHeight() / field.areaPx2();
        if (speedProbes != null) {
            addProbes(PROBE_SHARE * bound, speedProbes, events);
            bound *= 1 - PROBE_SHARE;
        }
        double stuck = bound * population.dwellTimes().stuck().chance();
        events.addStuck(roundedByChance(stuck));
        events.addSteadyState(bound - stuck);
        List<List<TrueSpot>> longestFirst = new ArrayList<>(events.all());
        // The longest stays are the hardest to fit in.
        longestFirst.sort(Comparator.comparingInt(event -> -event.size()));
        List<List<TrueSpot>> planted = new ArrayList<>();
        longestFirst.forEach(event -> cutAtSeams(placed(event), planted));
        return planted;
    }

    private void addProbes(double bound, SpeedProbes speedProbes, BindingEvents events) {
        List<MotionState> states = speedProbes.states();
        int frames = states.size();
        int offset = random.nextInt(SpeedProbes.SPEEDS);
        for (int count = roundedByChance(bound * field.movie().frames() / frames); count > 0; count--) {
            double stridePx = speedProbes.stridePx((offset + count) % SpeedProbes.SPEEDS);
            TrueSpot.Shape shape = population.appearance().draw(frames, stridePx, TrueSpot.Kind.PROBE, random);
            events.add(
                    random.nextInt(field.movie().frames() - frames + 1),
                    new FilamentSource.Drawn(shape, Kinetics.of(states)),
                    random);
        }
    }

    /** Shifted as a whole, to where it touches none that has a place, and carried by the flow there. */
    private List<TrueSpot> placed(List<TrueSpot> event) {
        List<TrueSpot> placed = new ArrayList<>();
        for (int tries = 1; placed.size() < event.size(); tries++) {
            placed.clear();
            double xPx = random.nextDouble(torus.getWidth());
            double yPx = random.nextDouble(torus.getHeight());
            for (TrueSpot spot : event) {
                TrueSpot moved = spot.movedTo(
                        torus.getX() + wrapped(xPx + spot.xPx(), torus.getWidth()),
                        torus.getY() + wrapped(yPx + spot.yPx(), torus.getHeight()));
                if (tries < MOST_TRIES && taken.get(spot.frame()).stream().anyMatch(other -> touch(moved, other))) {
                    break;
                }
                placed.add(moved);
                Point2D flowPx = (spot.shape().stuck() ? Flow.NONE : drift.flow())
                        .velocityPx(moved.xPx(), moved.yPx(), spot.frame());
                xPx += flowPx.getX();
                yPx += flowPx.getY();
            }
        }
        placed.forEach(spot -> taken.get(spot.frame()).add(spot));
        return placed;
    }

    /** What leaves on one side and returns on the other is another filament. */
    private void cutAtSeams(List<TrueSpot> event, List<List<TrueSpot>> into) {
        for (int start = 0, end = 1; end <= event.size(); end++) {
            if (end == event.size()
                    || Math.abs(event.get(end).xPx() - event.get(end - 1).xPx()) > torus.getWidth() / 2
                    || Math.abs(event.get(end).yPx() - event.get(end - 1).yPx()) > torus.getHeight() / 2) {
                into.add(List.copyOf(event.subList(start, end)));
                start = end;
            }
        }
    }

    private static boolean touch(TrueSpot one, TrueSpot other) {
        double reachPx = radiusPx(one.shape()) + radiusPx(other.shape());
        return Point2D.distanceSq(one.xPx(), one.yPx(), other.xPx(), other.yPx()) < reachPx * reachPx;
    }

    private static double radiusPx(TrueSpot.Shape shape) {
        return (shape.lengthPx() + CLEARANCE * shape.widthPx()) / 2;
    }

    private static double wrapped(double value, double period) {
        return value - period * Math.floor(value / period);
    }

    private int roundedByChance(double expected) {
        return (int) (expected + random.nextDouble());
    }
}
