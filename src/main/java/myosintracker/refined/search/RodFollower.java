package myosintracker.refined.search;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import myosintracker.common.NormalEquations;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;
import myosintracker.refined.search.GroupFitter.Start;

/** Explains consecutive frames, each from the rods of the one before. It keeps buffers, and so belongs to one thread. */
public final class RodFollower {

    /** In multiples of the significance. A brighter rod that is not seen has left. */
    private static final double FAINT = 1.3;

    private static final int MOST_MISSED = 2;
    /** In the angle, and in the logarithms of the shape. */
    private static final double LONGEST_LAST_STEP = 0.5;

    /** In widths. */
    private static final double LONGEST_LAST_SHIFT = 1.5;

    public final Frame residual;
    public final RodSet rods;
    public final CandidateFinder finder;
    public final NoiseMap noiseMap;
    public final FrameSearch search;

    private final Movie.FrameReader reader;
    private final ImageModel model;
    private final double significance;
    private final boolean widePrior;
    private final Prior prior;
    private final GroupFitter fitter;
    private final ResidualBackground background;
    private List<Rod.Memory> memories = List.of();
    /** The rods of the last frame, by the memories that they left. Their pictures need not be drawn again. */
    private final Map<Rod.Memory, Rod> lastRods = new IdentityHashMap<>();

    private PixelMask mask = PixelMask.NONE;
    private boolean showsNoise;

    /**
     * @param movie in units of its noise
     * @param widePrior whether a lone rod's reported blur and bend may stray far from the typical one
     */
    public RodFollower(Movie movie, int meshPx, ImageModel model, double significance, boolean widePrior) {
        this.widePrior = widePrior;
        this.significance = significance;
        this.model = model;
        reader = movie.reader();
        residual = Frame.sizedFor(movie);
        rods = new RodSet(residual.width(), residual.height());
        prior = new Prior(model, significance);
        fitter = new GroupFitter(residual, model, prior);
        finder = new CandidateFinder(residual, model, fitter);
        noiseMap = new NoiseMap(residual.width(), residual.height(), model);
        search = new FrameSearch(model, prior, fitter, finder, rods, noiseMap, significance);
        background = new ResidualBackground(residual.width(), residual.height(), meshPx);
    }

    public void forget() {
        memories = List.of();
    }

    public PixelMask mask() {
        return mask;
    }

    /** The last frame's noise over the movie's. */
    public double noiseScale() {
        return noiseMap.scale();
    }

    /** Of the last frame; NaN where its background shows no noise. */
    public Unrest unrest() {
        return finder.unrest(showsNoise ? noiseScale() : Double.NaN);
    }

    public List<FittedRod> next(int index) {
        reader.read(index, residual);
        List<FittedRod> measured = List.of();
        if (carryOn(Clipping.of(residual), List.of())) {
            search.search();
            measured = measure();
        }
        remember(measured);
        return measured;
    }

    /** Fits one rod again, among {@code others} that stay as they are. Empty if it has left. */
    List<FittedRod> only(Rod.Memory memory, List<double[]> others, int index) {
        reader.read(index, residual);
        memories = List.of(memory);
        List<FittedRod> measured = carryOn(Clipping.of(residual), others) ? measure() : List.of();
        remember(measured);
        return measured;
    }

    /** What the next frame starts from. */
    List<Rod.Memory> memories() {
        return memories;
    }

    /** Noise can hide a faint rod for a frame, and it could not land anew. So those are looked for again, first. */
    private void remember(List<FittedRod> measured) {
        Set<Rod.Memory> found = Collections.newSetFromMap(new IdentityHashMap<>());
        measured.stream().map(rod -> rod.rod().memory).filter(Objects::nonNull).forEach(found::add);
        List<Rod.Memory> next = new ArrayList<>();
        for (Rod.Memory memory : memories) {
            if (!found.contains(memory) && memory.frames() > 1 && memory.missed() < MOST_MISSED && isFaint(memory)) {
                next.add(memory.unseen(model.change()));
            }
        }
        measured.forEach(rod -> next.add(rod.memory()));
        memories = next;
        lastRods.clear();
        if (mask.isEmpty()) {
            measured.forEach(rod -> lastRods.put(rod.memory(), rod.rod()));
        }
    }

    private boolean isFaint(Rod.Memory memory) {
        Rod rod = fitter.draw(Start.of(memory));
        return Math.sqrt(rod.stamp.energy() / search.noises.plain(rod)) < FAINT * significance;
    }

    /** Takes the background and the known rods out of the frame. False if it has no noise to judge them by. */
    private boolean carryOn(Clipping clipping, List<double[]> fixed) {
        BitSet masked = clipping.ceilingShare() > 0 ? PixelMask.pixelsOf(residual, clipping.ceiling()) : new BitSet();
        // With the known filaments taken out first, they do not raise the background.
        mask = PixelMask.NONE;
        List<Rod> known = subtractKnown(fixed);
        double noiseScale = background.estimate(residual, clipping);
        if (background.mayHaveMaskedPixels()) {
            masked.or(PixelMask.pixelsOf(residual, Float.POSITIVE_INFINITY));
        }
        if (masked.isEmpty()) {
            background.subtractFrom(residual);
        } else {
            fitter.putBack(known);
            background.subtractFrom(residual);
            mask = new PixelMask(masked, residual);
            known = subtractKnown(fixed);
        }
        noiseMap.measure(residual, noiseScale, clipping.hasFloor());
        showsNoise = noiseScale > 0 && !clipping.hasFloor();
        search.carryOn(noiseScale > 0 ? known.subList(0, memories.size()) : List.of());
        return noiseScale > 0;
    }

    /** The remembered rods come first. */
    private List<Rod> subtractKnown(List<double[]> fixed) {
        fitter.useMask(mask);
        // A mask cuts each picture by those before it, so the last ones then do not serve.
        Map<Rod.Memory, Rod> drawn = mask.isEmpty() ? lastRods : Map.of();
        List<Rod> known = new ArrayList<>();
        List<Start> starts = new ArrayList<>();
        memories.stream().filter(memory -> !drawn.containsKey(memory)).forEach(memory -> starts.add(Start.of(memory)));
        fixed.forEach(values -> starts.add(new Start(values, null)));
        Iterator<Rod> fresh = fitter.sketchAll(starts).iterator();
        for (Rod.Memory memory : memories) {
            Rod last = drawn.get(memory);
            known.add(last == null ? fresh.next() : new Rod(last.values, memory, last.stamp));
        }
        fresh.forEachRemaining(known::add);
        fitter.takeOut(known);
        return known;
    }

    private List<FittedRod> measure() {
        List<FittedRod> measured = new ArrayList<>();
        Set<Rod> done = new HashSet<>();
        for (Rod first : rods.all()) {
            if (done.contains(first)) {
                continue;
            }
            Rod.GroupEquations last = fitter.equationsOf(search.groupOf(first));
            List<Rod> group = last.rods();
            double noise = search.noises.plain(first);
            NormalEquations seen = last.equations();
            NormalEquations known = fitter.withPriors(seen.over(noise), group);
            double[] step = known.solve(0);

            for (int i = 0; i < group.size(); i++) {
                Rod rod = group.get(i);
                if (done.add(rod)) {
                    double[] variances = known.variances(i * Parameter.COUNT, Parameter.COUNT);
                    double[] values = stepped(rod, step, i * Parameter.COUNT);
                    measured.add(
                            group.size() == 1
                                    ? alone(rod, seen.over(noise), values, variances, noise)
                                    : new FittedRod(
                                            rod,
                                            values,
                                            forOwnNoise(rod, variances, noise),
                                            false,
                                            memory(rod, values, values, variances, false)));
                }
            }
        }
        return measured;
    }

    /** One more step, with the frame before forgotten. */
    private FittedRod alone(Rod rod, NormalEquations free, double[] known, double[] knownVariances, double noise) {
        // Where the border hides an end, only the usual length places the centre.
        if (isInside(rod.end(true)) && isInside(rod.end(false))) {
            prior.addForMeasuring(rod, widePrior, free);
        } else {
            prior.addAsNewcomerTo(rod, free);
        }
        double[] values = stepped(rod, free.solve(0), 0);
        return new FittedRod(
                rod,
                values,
                forOwnNoise(rod, free.variances(0, Parameter.COUNT), noise),
                true,
                memory(rod, values, known, knownVariances, true));
    }

    private boolean isInside(Rod.End end) {
        double marginPx = model.widthPx();
        return Math.min(end.xPx(), end.yPx()) > marginPx
                && end.xPx() < residual.width() - 1 - marginPx
                && end.yPx() < residual.height() - 1 - marginPx;
    }

    /** A long step is not taken: it means that the pixels do not hold the rod, as at the border. */
    private static double[] stepped(Rod rod, double[] step, int offset) {
        double lengthPx2 = rod.lengthPx * rod.lengthPx;
        double stretchPx2 =
                lengthPx2 * Point2D.distance(0, 0, step[offset + Parameter.LOG_LENGTH], step[offset + Parameter.ANGLE]);
        // A round rod may grow to any length that the blur hides: L² / 12 of two squared widths.
        boolean holds = Point2D.distance(0, 0, step[offset + Parameter.X], step[offset + Parameter.Y])
                        < LONGEST_LAST_SHIFT * rod.widthPx
                && stretchPx2 < Math.max(LONGEST_LAST_STEP * lengthPx2, 24 * rod.widthPx * rod.widthPx)
                && Math.abs(step[offset + Parameter.LOG_LENGTH] + step[offset + Parameter.LOG_DENSITY])
                        < LONGEST_LAST_STEP
                && Math.abs(step[offset + Parameter.LOG_WIDTH]) < LONGEST_LAST_STEP;
        return holds ? Rod.movedInMoments(rod.values, step, offset) : rod.values;
    }

    /** Correlated noise weighs less on the sharp features that fix a pose than on the brightness. */
    private double[] forOwnNoise(Rod rod, double[] variances, double fittedNoise) {
        double ownNoise = model.noise().ownVariance(model.shape(), rod.values);
        double[] scaled = new double[Parameter.COUNT];
        double[] noises = noiseMap.variances(rod.values);
        for (int k = 0; k < Parameter.COUNT; k++) {
            scaled[k] = variances[k] * (noises[k] + ownNoise) / fittedNoise;
        }
        return scaled;
    }

    private Rod.Memory memory(Rod rod, double[] reported, double[] known, double[] variances, boolean lone) {
        double[] values = known.clone();
        System.arraycopy(reported, 0, values, 0, Parameter.POSE);
        double[] widened = new double[Parameter.COUNT];
        Arrays.setAll(widened, k -> variances[k] + model.change()[k] * model.change()[k]);
        Rod.Memory before = prior.continues(rod) ? rod.memory : null;
        return before == null
                ? new Rod.Memory(values, widened, 1, lone, 0)
                : new Rod.Memory(values, widened, before.frames() + 1, lone || before.seenAlone(), 0);
    }
}
