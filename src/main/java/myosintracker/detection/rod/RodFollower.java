package myosintracker.detection.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myosintracker.detection.sep.Background;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** Explains consecutive frames, each from the rods of the one before. It keeps buffers, and so belongs to one thread. */
final class RodFollower {
    /**
     * A rod as it is reported. A lone rod's values owe nothing to the frame before, so its errors are independent.
     *
     * @param variances of the values
     * @param continues whether it is a filament of the frame before
     */
    record Measured(Rod rod, double[] values, double[] variances, boolean lone, boolean continues) {}

    final Frame residual;
    final RodSet rods;
    final CandidateFinder finder;

    private final Movie.FrameReader reader;
    private final RodModel model;
    private final double[] loneSpread;
    private final Prior prior;
    private final GroupFitter fitter;
    private final Explanation explanation;
    private final Background background;
    private List<Rod.Memory> memories = List.of();
    private PixelMask mask = PixelMask.NONE;
    private double noiseScale = 1;

    /** {@code loneSpread} is how far a lone rod's reported shape may stray from the typical one. */
    RodFollower(Movie movie, ExtractionRules rules, RodModel model, double significance, double[] loneSpread) {
        this.loneSpread = loneSpread;
        this.model = model;
        reader = movie.reader();
        residual = Frame.sizedFor(movie);
        rods = new RodSet(residual.width(), residual.height());
        prior = new Prior(model, significance);
        fitter = new GroupFitter(residual, model, prior);
        finder = new CandidateFinder(residual, model, fitter);
        explanation = new Explanation(model, prior, fitter, finder, rods, significance);
        // No median over the mesh: it would shave the background's hills, and the rods are out of the way here.
        background = new Background(residual.width(), residual.height(), rules.meshPx(), 1);
    }

    void forget() {
        memories = List.of();
    }

    PixelMask mask() {
        return mask;
    }

    /** The last frame's noise over the movie's. */
    double noiseScale() {
        return noiseScale;
    }

    List<Measured> next(int index) {
        reader.read(index, residual);
        residual.scale((float) (1 / model.unit()));
        // With the known filaments taken out first, they do not raise the background.
        fitter.useMask(PixelMask.NONE);
        List<Rod> remembered = drawMemories();
        background.estimate(residual);
        mask = background.mayHaveMaskedPixels() ? PixelMask.of(residual) : PixelMask.NONE;
        if (mask != PixelMask.NONE) {
            fitter.restore(remembered);
            fitter.useMask(mask);
            remembered = drawMemories();
        }
        background.subtractFrom(residual);
        noiseScale = background.rms();
        if (!(noiseScale > 0)) {
            rods.clear();
            forget();
            return List.of();
        }
        explanation.solve(remembered, noiseScale);
        return measure();
    }

    private List<Rod> drawMemories() {
        List<Rod> remembered = memories.stream()
                .map(memory -> fitter.draw(new GroupFitter.Start(memory.values(), memory)))
                .toList();
        fitter.subtract(remembered, 1);
        return remembered;
    }

    private List<Measured> measure() {
        List<Measured> measured = new ArrayList<>();
        List<Rod.Memory> next = new ArrayList<>();
        Set<Rod> done = new HashSet<>();
        for (Rod first : rods.all()) {
            if (done.contains(first)) {
                continue;
            }
            List<Rod> group = explanation.groupOf(first);
            double noise = explanation.plainNoise();
            fitter.drawAll(group.stream().map(GroupFitter.Start::of).toList());
            NormalEquations seen = fitter.equations(group, noise);
            NormalEquations known = fitter.withPriors(seen.copy(), group);
            known.solve(0);
            for (int i = 0; i < group.size(); i++) {
                Rod rod = group.get(i);
                if (done.add(rod)) {
                    double[] variances = known.variances(i * Parameter.COUNT, Parameter.COUNT);
                    Measured own = group.size() == 1
                            ? alone(rod, seen)
                            : new Measured(rod, rod.values, forOwnNoise(variances), false, prior.continues(rod));
                    measured.add(own);
                    next.add(memory(own, variances));
                }
            }
        }
        memories = next;
        return measured;
    }

    /** One more step, with the frame before forgotten. */
    private Measured alone(Rod rod, NormalEquations free) {
        prior.addForgetfullyTo(rod, loneSpread, free);
        double[] step = free.solve(0);
        // A long step means that the pixels alone do not hold the rod, as at the border.
        boolean holds = Math.hypot(step[Parameter.X], step[Parameter.Y]) < rod.widthPx
                && Arrays.stream(step, Parameter.ANGLE, Parameter.COUNT).allMatch(part -> Math.abs(part) < 0.5);
        return new Measured(
                rod,
                holds ? Rod.moved(rod.values, step, 0) : rod.values,
                forOwnNoise(free.variances(0, Parameter.COUNT)),
                true,
                prior.continues(rod));
    }

    /** Correlated noise weighs less on the sharp features that fix a pose than on the brightness. */
    private double[] forOwnNoise(double[] variances) {
        double[] scaled = new double[Parameter.COUNT];
        Arrays.setAll(scaled, k -> variances[k] * model.noise()[k] / model.noise()[Parameter.LOG_DENSITY]);
        return scaled;
    }

    private Rod.Memory memory(Measured measured, double[] variances) {
        double[] values = measured.rod.values.clone();
        System.arraycopy(measured.values, 0, values, 0, Parameter.POSE);
        double[] widened = new double[Parameter.COUNT];
        Arrays.setAll(widened, k -> variances[k] + model.change()[k] * model.change()[k]);
        return new Rod.Memory(values, widened);
    }
}
