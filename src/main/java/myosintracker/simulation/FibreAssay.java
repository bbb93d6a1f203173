package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.track.MotionState;

/**
 * Two colours: filaments in channel 1, and in channel 2 the single fibres on the glass that they walk along. They leave by chance
 * or at the fibre's end. Others land on the bare glass, and diffuse there. The noise is 1 in both channels.
 */
public final class FibreAssay {
    public static final double PIXEL_UM = 0.1;
    public static final double FRAME_S = 1;
    public static final double SIGMA_PX = 1.4;
    public static final double LANDINGS_PER_PX_FRAME = 0.001;
    public static final double STRIDE_PX = 1.5;
    /** On an endless fibre. */
    public static final double RUN_PX = 20;

    private static final double GLASS_LANDINGS_PER_PX2_FRAME = 4e-6;
    private static final double GLASS_DWELL_FRAMES = 6;
    private static final double PERSISTENCE_PX = 170;
    private static final double STEP_SPREAD_PX = 0.2;
    private static final double CONTRAST = 10;
    private static final TrueSpot.Shape ROD =
            new TrueSpot.Shape(6, SIGMA_PX, 1, new TrueSpot.Flicker(0, 1), 0, 1, STRIDE_PX, TrueSpot.Kind.VISITOR);

    /** A place on a fibre, and the direction in which filaments walk there. Those of a fibre lie 1 px apart. */
    public record Site(double xPx, double yPx, double directionRad) {
        Site ahead(double px, double turnRad) {
            return new Site(
                    xPx + px * Math.cos(directionRad), yPx + px * Math.sin(directionRad), directionRad + turnRad);
        }
    }

    private final MovieInfo info;
    private final long seed;
    private final List<List<Site>> fibres = new ArrayList<>();
    private final List<List<TrueSpot>> events = new ArrayList<>();

    public FibreAssay(int sidePx, int frames, int fibreCount, int fibrePx, long seed) {
        info = new MovieInfo("assay", sidePx, sidePx, frames, Calibration.of(PIXEL_UM, FRAME_S), List.of());
        this.seed = seed;
        SplittableRandom random = new SplittableRandom(seed);
        while (fibres.size() < fibreCount) {
            List<Site> fibre = new ArrayList<>(List.of(anywhere(random).ahead(-fibrePx / 2.0, 0)));
            while (fibre.size() < fibrePx) {
                fibre.add(fibre.get(fibre.size() - 1).ahead(1, random.nextGaussian() / Math.sqrt(PERSISTENCE_PX)));
            }
            fibres.add(List.copyOf(fibre));
        }
        double onFibres = LANDINGS_PER_PX_FRAME * fibreCount * fibrePx;
        double onGlass = GLASS_LANDINGS_PER_PX2_FRAME * sidePx * sidePx;
        for (double time = -fibrePx / STRIDE_PX;
                time < frames;
                time += random.nextExponential() / (onFibres + onGlass)) {
            boolean walks = random.nextDouble(onFibres + onGlass) < onFibres;
            List<TrueSpot> event = walks ? walk(time, random) : diffusion(time, random);
            event.removeIf(spot -> spot.frame() < 0 || spot.frame() >= frames);
            if (!event.isEmpty()) {
                events.add(event);
            }
        }
    }

    public List<List<Site>> fibres() {
        return fibres;
    }

    /** A spot is processive if it is on a fibre, and then points along that. */
    public List<List<TrueSpot>> events() {
        return events;
    }

    /** Within the image. */
    public double actinLengthUm() {
        return PIXEL_UM
                * fibres.stream()
                        .flatMap(List::stream)
                        .filter(site -> info.borderDistancePx(site.xPx, site.yPx) > -0.5)
                        .count();
    }

    /** @param shiftPx of the actin's channel against the filaments' */
    public Movie movie(Point2D shiftPx) {
        PointSpread spread = PointSpread.of(PointSpread::bell);
        Frame actin = new Frame(info.width(), info.height());
        for (List<Site> fibre : fibres) {
            for (Site site : fibre) {
                AffineTransform pose =
                        AffineTransform.getTranslateInstance(site.xPx + shiftPx.getX(), site.yPx + shiftPx.getY());
                pose.rotate(site.directionRad);
                spread.addRod(pose, 1, SIGMA_PX, 0, CONTRAST, actin);
            }
        }
        Microscope microscope = new Microscope(events, spread, CONTRAST, 0, seed);
        return Movie.among(
                channel -> Movie.of(info, () -> (index, into) -> {
                    SplittableRandom random = new SplittableRandom(seed + 2L * index + channel).split();
                    for (int y = 0; y < into.height(); y++) {
                        for (int x = 0; x < into.width(); x++) {
                            into.row(y)[x] = (float) random.nextGaussian();
                        }
                    }
                    if (channel == 1) {
                        microscope.add(index, into);
                    } else {
                        into.add(actin, 1);
                    }
                }),
                1);
    }

    private Site anywhere(SplittableRandom random) {
        return new Site(
                random.nextDouble(info.width()), random.nextDouble(info.height()), random.nextDouble(2 * Math.PI));
    }

    private List<TrueSpot> walk(double landing, SplittableRandom random) {
        List<Site> fibre = fibres.get(random.nextInt(fibres.size()));
        double leaving = landing + random.nextExponential() * RUN_PX / STRIDE_PX;
        double alongPx = random.nextDouble(fibre.size()) + (Math.ceil(landing) - landing) * STRIDE_PX;
        List<TrueSpot> spots = new ArrayList<>();
        for (int frame = (int) Math.ceil(landing); frame < leaving && alongPx < fibre.size(); frame++) {
            Site site = fibre.get((int) alongPx).ahead(alongPx % 1 - 0.5, 0);
            spots.add(spot(frame, site, MotionState.PROCESSIVE));
            alongPx += Math.max(0, STRIDE_PX + STEP_SPREAD_PX * random.nextGaussian());
        }
        return spots;
    }

    private List<TrueSpot> diffusion(double landing, SplittableRandom random) {
        double leaving = landing + random.nextExponential() * GLASS_DWELL_FRAMES;
        Site site = anywhere(random);
        List<TrueSpot> spots = new ArrayList<>();
        for (int frame = (int) Math.ceil(landing); frame < leaving; frame++) {
            spots.add(spot(frame, site, MotionState.DIFFUSIVE));
            site = new Site(
                    site.xPx + STEP_SPREAD_PX * random.nextGaussian(),
                    site.yPx + STEP_SPREAD_PX * random.nextGaussian(),
                    site.directionRad + STEP_SPREAD_PX * random.nextGaussian());
        }
        return spots;
    }

    private TrueSpot spot(int frame, Site site, MotionState state) {
        int walks = state == MotionState.PROCESSIVE ? 1 : 0;
        return new TrueSpot(
                events.size(),
                frame,
                site.xPx,
                site.yPx,
                site.directionRad,
                state,
                walks,
                walks * STRIDE_PX,
                0,
                1,
                ROD);
    }
}
