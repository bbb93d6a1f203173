package myosintracker.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.statistics.Filament;

/** The movie's brightness along one track's path against time, with the track and its states drawn in. */
public final class Kymograph {
    /** Before and after the track, to show whether the filament really came and went. */
    private static final int MARGIN_FRAMES = 5;

    private static final double MARGIN_PX = 20;
    /** Of a longer track, only every so many frames are read. */
    private static final int MOST_COLUMNS = 600;
    /** The brightest of three strips counts, each 3 px wide, so that a filament beside the line still shows. */
    private static final int STRIP_PX = 3;
    /** The normal to the line is taken over twice this, which rounds its corners. */
    private static final double NORMAL_REACH_PX = 3;

    private static final double BLACK_QUANTILE = 0.02;
    private static final double WHITE_QUANTILE = 0.995;
    private static final double HEADROOM = 1.4;
    private static final int BAND_HEIGHT = 7;

    private final Track track;
    private final int firstFrame;
    private final int lastFrame;
    private final int stride;
    private final double[] alongPx;
    private final Frame values;
    private final BufferedImage picture;

    /** Reads the frames, which may take long. {@code movie} is as the detector saw it. */
    public Kymograph(Movie movie, Track track, RunControl control) {
        this.track = track;
        firstFrame = Math.max(0, track.frame(0) - MARGIN_FRAMES);
        lastFrame = Math.min(movie.info().frames() - 1, track.last().frame() + MARGIN_FRAMES);
        stride = 1 + (lastFrame - firstFrame) / MOST_COLUMNS;
        GuideLine line = new GuideLine(track.spots(), MARGIN_PX);
        alongPx = track.spots().stream().mapToDouble(line::distanceAlongPx).toArray();
        values = new Frame(1 + (lastFrame - firstFrame) / stride, 1 + (int) line.lengthPx());
        List<Line2D> normals = IntStream.range(0, values.height())
                .mapToObj(row -> unitNormal(line, row))
                .toList();
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);
        for (int column = 0; column < values.width(); column++) {
            control.progress().report("Drawing the kymograph", column, values.width());
            reader.read(firstFrame + column * stride, frame);
            for (int row = 0; row < values.height(); row++) {
                values.row(values.height() - 1 - row)[column] = (float) brightestStrip(frame, normals.get(row));
            }
        }
        picture = greys(values).picture(values, new Rectangle(values.width(), values.height()));
    }

    /**
     * Fills an area of this size.
     *
     * @param filament this track's, for its states and scales
     * @param markedFrame gets a vertical line if it is in the picture
     */
    public void draw(Graphics2D g, Filament filament, int width, int height, int markedFrame) {
        plot(filament)
                .drawing((pen, area) -> {
                    pen.setColor(Color.YELLOW);
                    pen.setStroke(new BasicStroke(1));
                    double x = area.getX() + area.getWidth() * (markedFrame - shown().getX()) / shown().getWidth();
                    pen.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
                })
                .filling(width, height)
                .draw(g);
    }

    /** The frame at a place in an area that was {@link #draw drawn}. */
    public int frameAt(int x, int width) {
        long frame = Math.round(shown().getX() + Plot.shareAcross(x, width) * shown().getWidth());
        return (int) Math.max(firstFrame, Math.min(lastFrame, frame));
    }

    Plot plot(Filament filament) {
        Rectangle2D shown = shown();
        Plot plot = new Plot(
                        PlotAxes.spanning(
                                "Time (s)", shown.getMinX() * filament.frameS(), shown.getMaxX() * filament.frameS()),
                        PlotAxes.spanning(
                                "Along the path (µm)",
                                (shown.getMinY() - alongPx[0]) * filament.pixelUm(),
                                (shown.getMaxY() - alongPx[0]) * filament.pixelUm()))
                .picture(picture)
                .drawing((g, area) -> drawTrack(g, area, filament));
        Palette.legendOf(List.of(filament)).forEach(state -> plot.legendEntry(state.key(), Palette.onImage(state)));
        return plot;
    }

    /** The brightness at a distance along the line, in a frame of the picture. */
    double valueAt(int frame, double distancePx) {
        return values.row(values.height() - 1 - (int) Math.round(distancePx))[(frame - firstFrame) / stride];
    }

    double alongPx(int point) {
        return alongPx[point];
    }

    /** In frames, and in pixels along the line. */
    private Rectangle2D shown() {
        return new Rectangle2D.Double(firstFrame - stride / 2.0, -0.5, values.width() * stride, values.height());
    }

    /** A band at the foot has each spot's state, and is dark where the track has a gap. */
    private void drawTrack(Graphics2D g, Rectangle2D area, Filament filament) {
        AffineTransform toScreen = HandDrawn.toScreen(shown(), area);
        toScreen.translate(0, values.height() - 1);
        toScreen.scale(1, -1);
        g.setStroke(new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(Color.BLACK);
        g.fill(new Rectangle2D.Double(area.getX(), area.getMaxY() - BAND_HEIGHT, area.getWidth(), BAND_HEIGHT));
        for (int point = 0; point < track.size(); point++) {
            Spot spot = track.spot(point);
            g.setColor(Palette.onImage(filament.motion().state(point)));
            int next = track.hasStep(point) ? point + 1 : point;
            g.draw(toScreen.createTransformedShape(
                    new Line2D.Double(spot.frame(), alongPx[point], track.frame(next), alongPx[next])));
            double left = Math.floor(toScreen.getTranslateX() + (spot.frame() - 0.5) * toScreen.getScaleX());
            g.fill(new Rectangle2D.Double(
                    left, area.getMaxY() - BAND_HEIGHT, Math.ceil(toScreen.getScaleX()), BAND_HEIGHT));
        }
    }

    /** From the line's point, one pixel across it. */
    private static Line2D unitNormal(GuideLine line, double distancePx) {
        Point2D centre = line.at(distancePx);
        Point2D behind = line.at(distancePx - NORMAL_REACH_PX);
        Point2D ahead = line.at(distancePx + NORMAL_REACH_PX);
        double angleRad = Math.atan2(ahead.getY() - behind.getY(), ahead.getX() - behind.getX());
        return new Line2D.Double(
                centre.getX(), centre.getY(), centre.getX() - Math.sin(angleRad), centre.getY() + Math.cos(angleRad));
    }

    /** NaN off the image and on masked pixels. */
    private static double brightestStrip(Frame frame, Line2D normal) {
        double brightest = Double.NaN;
        for (int strip = -1; strip <= 1; strip++) {
            double sum = 0;
            for (int across = strip * STRIP_PX - STRIP_PX / 2; across <= strip * STRIP_PX + STRIP_PX / 2; across++) {
                sum += frame.valueNear(
                        normal.getX1() + across * (normal.getX2() - normal.getX1()),
                        normal.getY1() + across * (normal.getY2() - normal.getY1()));
            }
            if (Double.isFinite(sum) && !(brightest >= sum / STRIP_PX)) {
                brightest = sum / STRIP_PX;
            }
        }
        return brightest;
    }

    /** Leaves the filament grey enough for the colours drawn on it. */
    private static GreyScale greys(Frame values) {
        double[] all = IntStream.range(0, values.height() * values.width())
                .mapToDouble(at -> values.row(at / values.width())[at % values.width()])
                .filter(Double::isFinite)
                .toArray();
        double black = Samples.quantile(all, BLACK_QUANTILE);
        return new GreyScale(black, black + HEADROOM * (Samples.quantile(all, WHITE_QUANTILE) - black));
    }
}
