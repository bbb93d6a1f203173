package myosintracker.refined.search;

import java.util.ArrayList;
import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Stamp;
import myosintracker.track.Spot;

/**
 * Follows the rods that a block inherits but could not find by itself, because they have faded below what a new rod
 * needs. They are few, so each is fitted in a small window of its own, after the blocks are done.
 */
public final class FaintRodFollower {
    /** Enough pixels for a level and a noise. */
    private static final int SMALLEST_WINDOW_PX = 48;

    private static final double WINDOW_IN_RODS = 2;
    /** A brighter rod, in multiples of the significance, was found by the next block too, if in another guise. */
    private static final double BRIGHTEST = 3;
    /** Rods whose axes are closer than this many widths claim the same light. */
    private static final double SAME_GAP = 1.5;

    private final Movie.FrameReader reader;
    private final Frame frame;
    private final ImageModel model;
    private final double significance;
    private final double unit;
    private final RodFollower follower;
    private final int width;
    private final int height;
    private List<Rod.Memory> followed = new ArrayList<>();
    private int left;
    private int top;

    /** {@code movie} is in units of its noise, which is {@code unit}. */
    public FaintRodFollower(Movie movie, ImageModel model, double significance, double unit) {
        this.model = model;
        this.significance = significance;
        this.unit = unit;
        reader = movie.reader();
        frame = Frame.sizedFor(movie);
        MovieInfo info = movie.info();
        int side = (int)
                Math.max(SMALLEST_WINDOW_PX, WINDOW_IN_RODS * (model.lengthPx() + 2 * Stamp.REACH * model.widthPx()));
        width = Math.min(side, info.width());
        height = Math.min(side, info.height());
        Movie window = Movie.of(
                new MovieInfo(info.name(), width, height, 1, info.calibration(), List.of()), () -> (index, into) -> {
                    for (int y = 0; y < height; y++) {
                        System.arraycopy(frame.row(top + y), left, into.row(y), 0, width);
                    }
                });
        follower = new RodFollower(window, side, model, significance, false);
    }

    /** The rods that may need following. */
    public static List<FittedRod> faintAmong(List<FittedRod> rods, ImageModel model, double significance) {
        double mostEnergy =
                Math.pow(BRIGHTEST * significance, 2) * model.levels().ofFilament();
        return rods.stream()
                .filter(rod -> rod.rod().stamp.energy() < mostEnergy)
                .toList();
    }

    /** Takes on those faint rods of a block's last frame that the next block did not see there. */
    public void inherit(List<FittedRod> faint, List<Rod> seenByNext) {
        for (FittedRod rod : faint) {
            if (seenByNext.stream().noneMatch(seen -> seen.isWithin(SAME_GAP, rod.rod()))) {
                followed.add(rod.memory());
            }
        }
    }

    /** Adds the followed rods that are still there to a frame's spots. Frames come in order. */
    public void addTo(List<Spot> spots, int index) {
        if (followed.isEmpty()) {
            return;
        }
        reader.read(index, frame);
        List<Rod.Memory> staying = new ArrayList<>();
        for (Rod.Memory memory : followed) {
            left = (int) Math.max(0, Math.min(frame.width() - width, memory.values()[Parameter.X] - width / 2.0));
            top = (int) Math.max(0, Math.min(frame.height() - height, memory.values()[Parameter.Y] - height / 2.0));
            List<double[]> others = spots.stream()
                    .filter(this::reachesWindow)
                    .map(spot -> shifted(FittedRod.valuesOf(spot, spot.ellipseLengthPx(), unit), -1))
                    .toList();
            List<FittedRod> fitted = follower.only(shifted(memory, -1), others, 0);
            if (fitted.isEmpty()) {
                follower.memories().forEach(unseen -> staying.add(shifted(unseen, 1)));
            }
            for (FittedRod found : fitted) {
                double gap = others.stream()
                        .mapToDouble(other -> found.rod().gapTo(Rod.unpainted(other)))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                if (gap > SAME_GAP) {
                    FittedRod inFrame = new FittedRod(
                            found.rod(),
                            shifted(found.values(), 1),
                            found.variances(),
                            gap >= RodSet.TOUCHING,
                            shifted(found.memory(), 1));
                    spots.add(inFrame.spot(model.shape(), index, unit));
                    staying.add(inFrame.memory());
                }
            }
        }
        followed = staying;
    }

    private boolean reachesWindow(Spot spot) {
        double reachPx = Spot.OUTLINE_SCALE * spot.aPx();
        return Math.abs(spot.xPx() - left - width / 2.0) < width / 2.0 + reachPx
                && Math.abs(spot.yPx() - top - height / 2.0) < height / 2.0 + reachPx;
    }

    private Rod.Memory shifted(Rod.Memory memory, int sign) {
        return new Rod.Memory(
                shifted(memory.values(), sign),
                memory.variances(),
                memory.frames(),
                memory.seenAlone(),
                memory.missed());
    }

    /** From the window to the frame, or with a negative sign the other way. */
    private double[] shifted(double[] values, int sign) {
        double[] shifted = values.clone();
        shifted[Parameter.X] += sign * left;
        shifted[Parameter.Y] += sign * top;
        return shifted;
    }
}
