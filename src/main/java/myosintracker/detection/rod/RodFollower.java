package myosintracker.detection.rod;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import myosintracker.detection.rod.GroupFitter.Start;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** Explains consecutive frames, each from the rods of the one before. It keeps buffers, and so belongs to one thread. */
final class RodFollower {
    /** A misfit is spread over six or so patches as large as the blur, and a parameter feels one. */
    private static final double STRAY_SHARE = 0.15;

    /** In multiples of the significance. A brighter rod that is not seen has left. */
    private static final double FAINT = 1.3;

    /** Speckle that lasts could keep a rod of this strength alive for ever, so such frames count as missed. */
    private static final double WEAK_SIGNAL_TO_NOISE = 4;
    /** The same as a share of the significance, where that has been lowered. */
    private static final double WEAK_SHARE = 0.75;
    /** A pose is fixed by the flanks, where a rod has this share of its peak on average. */
    private static final double FLANK_HEIGHT = 0.5;

    private static final int MOST_MISSED = 2;
    /** In the angle, and in the logarithms of the shape. */
    private static final double LONGEST_LAST_STEP = 0.5;

    final Frame residual;
    final RodSet rods;
    final CandidateFinder finder;
    final NoiseMap noiseMap;
    final Explanation explanation;

    private final Movie.FrameReader reader;
    private final RodModel model;
    private final double significance;
    private final boolean openMind;
    private final Prior prior;
    private final GroupFitter fitter;
    private final Backdrop backdrop;
    private List<Rod.Memory> memories = List.of();
    /** The rods of the last frame, by the memories that they left. Their pictures need not be drawn again. */
    private final Map<Rod.Memory, Rod> lastRods = new IdentityHashMap<>();

    private PixelMask mask = PixelMask.NONE;

    /**
     * @param movie in units of its noise
     * @param openMind whether a lone rod's reported shape may stray far from the typical one
     */
    RodFollower(Movie movie, int meshPx, RodModel model, double significance, boolean openMind) {
        this.openMind = openMind;
        this.significance = significance;
        this.model = model;
        reader = movie.reader();
        residual = Frame.sizedFor(movie);
        rods = new RodSet(residual.width(), residual.height());
        prior = new Prior(model, significance);
        fitter = new GroupFitter(residual, model, prior);
        finder = new CandidateFinder(residual, model, fitter);
        noiseMap = new NoiseMap(residual.width(), residual.height(), model);
        explanation = new Explanation(model, prior, fitter, finder, rods, noiseMap, significance);
        backdrop = new Backdrop(residual.width(), residual.height(), meshPx);
    }

    void forget() {
        memories = List.of();
    }

    PixelMask mask() {
        return mask;
    }

    /** The last frame's noise over the movie's. */
    double noiseScale() {
        return noiseMap.scale();
    }

    List<Measured> next(int index) {
        reader.read(index, residual);
        List<Measured> measured = List.of();
        if (carryOn(Clipping.of(residual), List.of())) {
            explanation.search();
            measured = measure();
        }
        remember(measured);
        return measured;
    }

    /** Fits one rod again, among {@code others} that stay as they are. Empty if it has left. */
    List<Measured> only(Rod.Memory memory, List<double[]> others, int index) {
        reader.read(index, residual);
        memories = List.of(memory);
        List<Measured> measured = carryOn(Clipping.of(residual), others) ? measure() : List.of();
        remember(measured);
        return measured;
    }

    /** What the next frame starts from. */
    List<Rod.Memory> memories() {
        return memories;
    }

    /** Noise can hide a faint rod for a frame, and it could not land anew. So those are looked for again, first. */
    private void remember(List<Measured> measured) {
        Set<Rod.Memory> found = Collections.newSetFromMap(new IdentityHashMap<>());
        measured.stream().map(rod -> rod.rod().memory).filter(Objects::nonNull).forEach(found::add);
        List<Rod.Memory> next = new ArrayList<>();
        for (Rod.Memory memory : memories) {
            if (!found.contains(memory) && memory.frames() > 1 && memory.missed() < MOST_MISSED && isFaint(memory)) {
                next.add(memory.unseen(model.change()));
            }
        }
        measured.stream()
                .map(Measured::memory)
                .filter(memory -> memory.missed() <= MOST_MISSED)
                .forEach(next::add);
        memories = next;
        lastRods.clear();
        if (mask.isEmpty()) {
            measured.forEach(rod -> lastRods.put(rod.memory(), rod.rod()));
        }
    }

    private boolean isFaint(Rod.Memory memory) {
        return signalToNoise(fitter.draw(Start.of(memory))) < FAINT * significance;
    }

    private double signalToNoise(Rod rod) {
        return Math.sqrt(rod.stamp.energy() / (explanation.noises.plain(rod) * noiseMap.emptyShare(rod.values)));
    }

    /** Takes the background and the known rods out of the frame. False if it has no noise to judge them by. */
    private boolean carryOn(Clipping clipping, List<double[]> fixed) {
        BitSet masked = clipping.ceilingShare() > 0 ? PixelMask.pixelsOf(residual, clipping.ceiling()) : new BitSet();
        // With the known filaments taken out first, they do not raise the background.
        mask = PixelMask.NONE;
        List<Rod> known = subtractKnown(fixed);
        double noiseScale = backdrop.estimate(residual, clipping);
        if (backdrop.mayHaveMaskedPixels()) {
            masked.or(PixelMask.pixelsOf(residual, Float.POSITIVE_INFINITY));
        }
        if (masked.isEmpty()) {
            backdrop.subtractFrom(residual);
        } else {
            fitter.putBack(known);
            backdrop.subtractFrom(residual);
            mask = PixelMask.of(masked, residual);
            known = subtractKnown(fixed);
        }
        noiseMap.measure(residual, noiseScale, clipping.hasFloor());
        explanation.carryOn(noiseScale > 0 ? known.subList(0, memories.size()) : List.of());
        return noiseScale > 0;
    }

    /** The remembered rods come first. */
    private List<Rod> subtractKnown(List<double[]> fixed) {
        fitter.useMask(mask);
        List<Rod> known = new ArrayList<>();
        if (mask.isEmpty()) {
            for (Rod.Memory memory : memories) {
                Rod last = lastRods.get(memory);
                known.add(last == null ? fitter.draw(Start.of(memory)) : new Rod(last.values, memory, last.stamp));
            }
        }
        List<Start> starts = new ArrayList<>();
        memories.subList(known.size(), memories.size()).forEach(memory -> starts.add(Start.of(memory)));
        fixed.forEach(values -> starts.add(new Start(values, null)));
        known.addAll(fitter.sketchAll(starts));
        fitter.takeOut(known);
        return known;
    }

    private List<Measured> measure() {
        List<Measured> measured = new ArrayList<>();
        Set<Rod> done = new HashSet<>();
        for (Rod first : rods.all()) {
            if (done.contains(first)) {
                continue;
            }
            Rod.Sight sight = fitter.look(explanation.groupOf(first));
            List<Rod> group = sight.rods();
            double noise = explanation.noises.plain(first);
            NormalEquations seen = sight.equations();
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
                                    : new Measured(
                                            rod,
                                            values,
                                            forOwnNoise(rod, variances, noise, strayEnergy(rod, group)),
                                            false,
                                            memory(rod, values, values, variances, false)));
                }
            }
        }
        return measured;
    }

    /** One more step, with the frame before forgotten. */
    private Measured alone(Rod rod, NormalEquations free, double[] known, double[] knownVariances, double noise) {
        prior.addForgetfullyTo(rod, openMind, free);
        double[] values = stepped(rod, free.solve(0), 0);
        return new Measured(
                rod,
                values,
                forOwnNoise(rod, free.variances(0, Parameter.COUNT), noise, 0),
                true,
                memory(rod, values, known, knownVariances, true));
    }

    /** A long step is not taken: it means that the pixels do not hold the rod, as at the border. */
    private static double[] stepped(Rod rod, double[] step, int offset) {
        boolean holds = Point2D.distanceSq(0, 0, step[offset + Parameter.X], step[offset + Parameter.Y])
                < rod.widthPx * rod.widthPx;
        for (int k = Parameter.ANGLE; k < Parameter.COUNT; k++) {
            holds &= Math.abs(step[offset + k]) < LONGEST_LAST_STEP;
        }
        return holds ? Rod.moved(rod.values, step, offset) : rod.values;
    }

    /** What the neighbours leave unexplained moves a rod as noise does. */
    private double strayEnergy(Rod rod, List<Rod> group) {
        return STRAY_SHARE
                * model.misfit()
                * group.stream()
                        .filter(other -> other != rod && rod.gapTo(other) < RodSet.TOUCHING)
                        .mapToDouble(other -> other.stamp.energy())
                        .sum();
    }

    /** Correlated noise weighs less on the sharp features that fix a pose than on the brightness. */
    private double[] forOwnNoise(Rod rod, double[] variances, double fittedNoise, double strayEnergy) {
        double ownNoise = model.shotNoise() * FLANK_HEIGHT * RodPainter.peak(rod.values);
        double[] scaled = new double[Parameter.COUNT];
        double[] noises = noiseMap.variances(rod.values);
        for (int k = 0; k < Parameter.COUNT; k++) {
            scaled[k] = variances[k] * (noises[k] + ownNoise + strayEnergy) / fittedNoise;
        }
        return scaled;
    }

    private Rod.Memory memory(Rod rod, double[] reported, double[] known, double[] variances, boolean lone) {
        double[] values = known.clone();
        System.arraycopy(reported, 0, values, 0, Parameter.POSE);
        double[] widened = new double[Parameter.COUNT];
        Arrays.setAll(widened, k -> variances[k] + model.change()[k] * model.change()[k]);
        boolean weak = signalToNoise(rod) < Math.min(WEAK_SIGNAL_TO_NOISE, WEAK_SHARE * significance);
        Rod.Memory before = prior.continues(rod) ? rod.memory : null;
        return before == null
                ? new Rod.Memory(values, widened, 1, lone, weak ? 1 : 0)
                : new Rod.Memory(
                        values,
                        widened,
                        before.frames() + 1,
                        lone || before.seenAlone(),
                        weak ? before.missed() + 1 : 0);
    }
}
