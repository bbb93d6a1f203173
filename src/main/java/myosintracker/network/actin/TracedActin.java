package myosintracker.network.actin;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.network.actin.Fibre.Point;
import myosintracker.settings.Outline;
import myosintracker.track.Drift;
import myosintracker.track.Spot;

/** An actin picture with its fibres, which needs no spots, and the step that lays the spots on it. */
public final class TracedActin {
    /** @param measuring gives a spot with the measurements of {@link OnActin} */
    public record Placed(Actin actin, UnaryOperator<Spot> measuring) {}

    /** Around a ROI, so that its fibres are whole under any shift that is searched. */
    private static final int MARGIN_PX = 24;

    private static final double LEAST_REACH_SIGMAS = 1.5;
    private static final double MOST_REACH_SIGMAS = 3;
    private static final double REACH_SCATTERS = 3;
    private static final int MOST_PLACES = 1500;
    private static final int SAMPLED_TIMES = 16;
    private static final int SAMPLES_PER_SIDE = 100;

    private final Rectangle region;
    private final ActinPicture picture;
    private final Tracing tracing;

    public TracedActin(Movie actin, Outline roi) {
        Rectangle whole = new Rectangle(actin.info().width(), actin.info().height());
        Rectangle around = roi.isAll() ? new Rectangle(whole) : roi.path().getBounds();
        around.grow(MARGIN_PX, MARGIN_PX);
        region = whole.intersection(around);
        picture = ActinPicture.of(actin.cropped(region));
        tracing = Tracing.of(picture.mean());
    }

    public boolean isBlank() {
        return tracing.fibres().isEmpty();
    }

    /** Whether it was a movie, in which the fibres could be followed. */
    public boolean showsDrift() {
        return picture.stations().size() > 1;
    }

    /** @param actinFrame the actin movie's frame at each of the tracked movie's */
    public Drift drift(int frames, IntToDoubleFunction actinFrame) {
        List<Point> offsets = IntStream.range(0, frames)
                .mapToObj(frame -> picture.offsetAt(actinFrame.applyAsDouble(frame)))
                .toList();
        return new Drift(
                offsets.stream().mapToDouble(Point::xPx).toArray(),
                offsets.stream().mapToDouble(Point::yPx).toArray());
    }

    /** @param drift how far the sample is, in each frame, from where the picture shows it */
    public Placed under(List<Spot> spots, Drift drift, MovieInfo movie, double borderPx) {
        Map<Fact, Double> facts = new EnumMap<>(Fact.class);
        facts.put(Fact.SIGMA_PX, tracing.sigmaPx());
        facts.put(Fact.SIGNAL_TO_NOISE, tracing.signalToNoise());
        facts.put(Fact.CROWDED_SHARE, tracing.crowdedShare());
        facts.put(Fact.LIKENESS, picture.likeness());
        Actin untraced = new Actin(List.of(), facts, new Actin.Picture(picture.mean(), region.x, region.y));
        if (!ActinChecks.whyNoFibres(untraced).isEmpty()) {
            return new Placed(untraced, TracedActin::unmeasured);
        }
        IntFunction<Alignment.Place> origins = frame -> new Alignment.Place(
                new Point(-region.x - drift.xPx(frame), -region.y - drift.yPx(frame)),
                (frame + 0.5) / movie.frames() - 0.5);
        Alignment alignment = Alignment.of(distinctPlaces(spots, origins), tracing, picture.mean());
        // Where the tracked frame's first pixel lies in the picture.
        IntFunction<Point> origin = frame -> alignment.applied(origins.apply(frame));
        double reachPx = Math.min(
                MOST_REACH_SIGMAS * tracing.sigmaPx(),
                Math.max(LEAST_REACH_SIGMAS * tracing.sigmaPx(), REACH_SCATTERS * alignment.scatterPx()));
        Point first = origin.apply(0);
        List<Fibre> fibres = fibresFrom(first).stream()
                .flatMap(fibre -> fibre.piecesWhere(point -> movie.roi().contains(point.xPx(), point.yPx())).stream())
                .toList();
        facts.put(Fact.LENGTH_PX, lengthPx(fibres));
        facts.put(Fact.SHIFT_X_PX, alignment.xPx());
        facts.put(Fact.SHIFT_Y_PX, alignment.yPx());
        facts.put(Fact.REACH_PX, reachPx);
        facts.put(Fact.COVERED_SHARE, coveredShare(first, movie, reachPx));
        facts.put(Fact.BORDER_PX, borderPx);
        facts.put(Fact.WATCHED_LENGTH_PX, watchedLengthPx(origin, movie, borderPx));
        return new Placed(
                new Actin(fibres, facts, new Actin.Picture(picture.mean(), -first.xPx(), -first.yPx())),
                spot -> measured(spot, origin.apply(spot.frame()).movedBy(spot.xPx(), spot.yPx()), reachPx));
    }

    /** A filament that stays in one place says no more than one that passes by. */
    private List<Alignment.Place> distinctPlaces(List<Spot> spots, IntFunction<Alignment.Place> origins) {
        Set<List<Long>> taken = new HashSet<>();
        List<Alignment.Place> places = new ArrayList<>();
        double cellPx = 2 * tracing.sigmaPx();
        for (int i = 0; i < spots.size(); i += 1 + spots.size() / (10 * MOST_PLACES)) {
            Spot spot = spots.get(i);
            Alignment.Place origin = origins.apply(spot.frame());
            Point point = origin.point().movedBy(spot.xPx(), spot.yPx());
            if (taken.add(List.of(
                    Math.round(point.xPx() / cellPx),
                    Math.round(point.yPx() / cellPx),
                    Math.round(2 * origin.time())))) {
                places.add(new Alignment.Place(point, origin.time()));
            }
        }
        int every = 1 + places.size() / MOST_PLACES;
        return IntStream.range(0, places.size() / every)
                .mapToObj(i -> places.get(i * every))
                .toList();
    }

    /** Nothing is known of a spot beyond the picture, unless a fibre reaches out to it. */
    private Spot measured(Spot spot, Point place, double reachPx) {
        if (!new Relief(picture.mean()).holds(place.xPx(), place.yPx())
                && !tracing.map().hasWithin(place, reachPx)) {
            return unmeasured(spot);
        }
        FibreMap.Foot foot = tracing.map().foot(place);
        boolean isOn = foot.distancePx() <= reachPx;
        return spot.with(
                OnActin.MEASUREMENTS,
                isOn ? 1 : 0,
                foot.distancePx(),
                isOn ? foot.axisRad() : Double.NaN,
                tracing.map().toEndPx(place, 2 * reachPx));
    }

    private static Spot unmeasured(Spot spot) {
        return spot.with(OnActin.MEASUREMENTS, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private List<Fibre> fibresFrom(Point origin) {
        return tracing.fibres().stream()
                .map(fibre -> fibre.movedBy(-origin.xPx(), -origin.yPx()))
                .toList();
    }

    private double watchedLengthPx(IntFunction<Point> origin, MovieInfo movie, double borderPx) {
        double sumPx = 0;
        for (int time = 0; time < SAMPLED_TIMES; time++) {
            for (Fibre fibre : fibresFrom(origin.apply((int) ((time + 0.5) / SAMPLED_TIMES * movie.frames())))) {
                for (int i = 0; i < fibre.points().size(); i++) {
                    Point point = fibre.points().get(i);
                    sumPx += movie.borderDistancePx(point.xPx(), point.yPx()) > borderPx ? fibre.sharePx(i) : 0;
                }
            }
        }
        return sumPx / SAMPLED_TIMES;
    }

    private double coveredShare(Point origin, MovieInfo movie, double reachPx) {
        int inField = 0;
        int covered = 0;
        for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
            for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
                Point place = new Point(
                        (column + 0.5) / SAMPLES_PER_SIDE * region.width,
                        (row + 0.5) / SAMPLES_PER_SIDE * region.height);
                Point inFrame = place.movedBy(-origin.xPx(), -origin.yPx());
                if (movie.roi().contains(inFrame.xPx(), inFrame.yPx())
                        && !movie.mask().covers(inFrame.xPx(), inFrame.yPx())) {
                    inField++;
                    covered += tracing.map().hasWithin(place, reachPx) ? 1 : 0;
                }
            }
        }
        return (double) covered / Math.max(1, inField);
    }

    private static double lengthPx(List<Fibre> fibres) {
        return fibres.stream().mapToDouble(Fibre::lengthPx).sum();
    }
}
