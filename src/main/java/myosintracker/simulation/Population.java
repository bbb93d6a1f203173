package myosintracker.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;

/** Filaments that land and leave, in a steady state from the first frame on, and those that are stuck throughout. */
final class Population {
    /** Filaments also live this far outside the image, so that some walk in. */
    private static final double SURROUND_PX = 30;

    private enum Binding {
        WEAK,
        STRONG,
        STUCK
    }

    private final Scene scene;
    private final Stage stage;
    private final long seed;
    private final List<List<TrueSpot>> events = new ArrayList<>();

    private Population(Scene scene, Stage stage, long seed) {
        this.scene = scene;
        this.stage = stage;
        this.seed = seed;
    }

    /** Every binding event as its spots in order of time. An event's id is its index. */
    static List<List<TrueSpot>> events(Scene scene, Stage stage, long seed) {
        Population population = new Population(scene, stage, seed);
        population.fill();
        return List.copyOf(population.events);
    }

    private void fill() {
        SplittableRandom random = new SplittableRandom(seed);
        double strongFrames = scene.get(Knob.STRONG_SHARE) / (1 - scene.staying(true));
        double meanFrames = strongFrames + (1 - scene.get(Knob.STRONG_SHARE)) / (1 - scene.staying(false));
        double bound = scene.get(Knob.PER_MEGAPIXEL)
                * 1e-6
                * (scene.get(Knob.WIDTH_PX) + 2 * SURROUND_PX)
                * (scene.get(Knob.HEIGHT_PX) + 2 * SURROUND_PX);
        // Leaving has no memory, so those bound at the start differ from newcomers only in their share of strong ones.
        land(random, 0, bound, strongFrames / meanFrames);
        for (int frame = 1; frame < scene.frames(); frame++) {
            land(random, frame, bound / meanFrames, scene.get(Knob.STRONG_SHARE));
        }
        for (int stuck = 0; stuck < Math.round(scene.get(Knob.STUCK_SHARE) * bound); stuck++) {
            events.add(live(Chance.STUCK.of(seed, stuck), 0, Binding.STUCK));
        }
    }

    private void land(SplittableRandom random, int frame, double expected, double strongShare) {
        for (double clock = random.nextExponential(); clock < expected; clock += random.nextExponential()) {
            events.add(live(random, frame, random.nextDouble() < strongShare ? Binding.STRONG : Binding.WEAK));
        }
    }

    private List<TrueSpot> live(SplittableRandom random, int firstFrame, Binding binding) {
        boolean strong = binding == Binding.STRONG;
        TrueSpot.Shape shape = shape(random, binding == Binding.STUCK);
        boolean canWalk = strong && shape.stridePx() > 0;
        Walker.Landing landing = new Walker.Landing(
                events.size(),
                firstFrame,
                random.nextDouble(-SURROUND_PX, scene.get(Knob.WIDTH_PX) + SURROUND_PX),
                random.nextDouble(-SURROUND_PX, scene.get(Knob.HEIGHT_PX) + SURROUND_PX),
                random.nextDouble(-Math.PI, Math.PI),
                strong,
                canWalk && random.nextBoolean());
        Walker walker = new Walker(scene, landing, shape, seed);
        double staying = shape.stuck() ? 1 : scene.staying(strong);
        List<TrueSpot> spots = new ArrayList<>(List.of(walker.seenOn(stage)));
        while (firstFrame + spots.size() < scene.frames() && random.nextDouble() < staying) {
            walker.advance(random, canWalk && random.nextDouble() < scene.frameS() / scene.get(Knob.STATE_LIFE_S));
            spots.add(walker.seenOn(stage));
        }
        return List.copyOf(spots);
    }

    private TrueSpot.Shape shape(SplittableRandom random, boolean stuck) {
        int members = random.nextDouble() < scene.get(Knob.AGGREGATE_SHARE) ? random.nextInt(3, 7) : 1;
        return new TrueSpot.Shape(
                scene.get(Knob.LENGTH_PX) * scatter(random, Knob.LENGTH_SPREAD),
                scatter(random, Knob.BRIGHTNESS_SPREAD),
                scene.get(Knob.BEND_RAD) * random.nextGaussian(),
                members,
                scene.get(Knob.SPEED_UM_S) * scene.frameS() / scene.pixelUm() * scatter(random, Knob.SPEED_SPREAD),
                stuck);
    }

    /** A log-normal factor with mean 1. */
    private double scatter(SplittableRandom random, Knob spread) {
        double sigma = scene.get(spread);
        return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
    }
}
