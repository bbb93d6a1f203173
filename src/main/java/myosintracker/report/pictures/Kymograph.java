package myosintracker.report.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.HandDrawn;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.statistics.Filament;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/** The movie's brightness along one track's path against time, with the track and its states drawn in. */
public final class Kymograph {
    private static final int MOST_COLUMNS = 600;
    private static final double BLACK_QUANTILE = 0.02;
    private static final double WHITE_QUANTILE = 0.995;
    private static final double HEADROOM = 1.4;
    private static final int BAND_HEIGHT = 7;
    private static final float LINE_WIDTH = 1.8f;
    private static final int RIM_ALPHA = 150;

    private final KymographSampler samples;
    private final BufferedImage picture;

    /** Reads the frames, which may take long. {@code movie} is as the detector saw it. */
    public Kymograph(Movie movie, Track track, RunControl control) {
        this(read(movie, track, control));
    }

    /** Of a sampler that has had its frames. */
    Kymograph(KymographSampler samples) {
        this.samples = samples;
        Frame values = samples.values();
        picture = greys(values).picture(values, new Rectangle(values.width(), values.height()));
    }

    private static KymographSampler read(Movie movie, Track track, RunControl control) {
        KymographSampler sampler = new KymographSampler(track, movie.info().frames(), MOST_COLUMNS);
        FramePass.run(movie, List.of(sampler), "Drawing the kymograph", new RunControl(1, control.progress()));
        return sampler;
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
        return samples.nearestFrame(shown().getX() + Plot.shareAcross(x, width) * shown().getWidth());
    }

    Plot plot(Filament filament) {
        Rectangle2D shown = shown();
        Plot plot = new Plot(
                        PlotAxes.spanning(
                                "Time (s)", shown.getMinX() * filament.frameS(), shown.getMaxX() * filament.frameS()),
                        PlotAxes.spanning(
                                "Along the path (µm)",
                                (shown.getMinY() - alongPx(0)) * filament.pixelUm(),
                                (shown.getMaxY() - alongPx(0)) * filament.pixelUm()))
                .picture(picture)
                .drawing((g, area) -> drawTrack(g, area, filament));
        Palette.legendOf(List.of(filament)).forEach(state -> plot.legendEntry(state.key(), Palette.onImage(state)));
        return plot;
    }

    /** The brightness at a distance along the line, in a frame of the picture. */
    double valueAt(int frame, double distancePx) {
        return samples.valueAt(frame, distancePx);
    }

    double alongPx(int point) {
        return samples.alongPx(point);
    }

    private Rectangle2D shown() {
        return samples.extent();
    }

    /** A band at the foot has each spot's state, and is dark where the track has a gap. */
    private void drawTrack(Graphics2D g, Rectangle2D area, Filament filament) {
        Track track = samples.track();
        AffineTransform toScreen = HandDrawn.toScreen(shown(), area);
        toScreen.translate(0, shown().getHeight() - 1);
        toScreen.scale(1, -1);
        g.setColor(Color.BLACK);
        g.fill(new Rectangle2D.Double(area.getX(), area.getMaxY() - BAND_HEIGHT, area.getWidth(), BAND_HEIGHT));
        for (MotionState state : MotionState.values()) {
            Path2D steps = new Path2D.Double();
            Path2D band = new Path2D.Double();
            for (int point = 0; point < track.size(); point++) {
                if (filament.motion().state(point) == state) {
                    int next = track.hasStep(point) ? point + 1 : point;
                    steps.moveTo(track.frame(point), alongPx(point));
                    steps.lineTo(track.frame(next), alongPx(next));
                    double left =
                            Math.floor(toScreen.getTranslateX() + (track.frame(point) - 0.5) * toScreen.getScaleX());
                    band.append(
                            new Rectangle2D.Double(
                                    left, area.getMaxY() - BAND_HEIGHT, Math.ceil(toScreen.getScaleX()), BAND_HEIGHT),
                            false);
                }
            }
            steps.transform(toScreen);
            // A dark rim keeps the line clear on the filament.
            g.setColor(Palette.translucent(Color.BLACK, RIM_ALPHA));
            g.setStroke(new BasicStroke(2 * LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(steps);
            g.setColor(Palette.onImage(state));
            g.setStroke(new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(steps);
            g.fill(band);
        }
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
