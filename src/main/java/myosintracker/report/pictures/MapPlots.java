package myosintracker.report.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.HandDrawn;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.track.Segment;
import myosintracker.track.Track;

/** The plots in the plane of the image: a frame with its ellipses, and all tracks. */
public final class MapPlots {
    /** The smallest last, so that it stays visible. */
    static final List<State> DRAWING_ORDER = List.of(State.DIFFUSIVE, State.PROCESSIVE, State.STILL);

    private static final int SIDE = 520;
    /** With its axes it fits the first screen, where it stands if there is no movie. */
    private static final int TRACK_MAP_SIDE = 470;

    private static final int LARGEST_SHOWN_PX = 512;
    /** Tracks are drawn as a picture, because as vectors they would make the page tens of megabytes. */
    private static final int MAP_OVERSAMPLING = 2;

    private MapPlots() {}

    /** The middle frame of the clip, around the clip's centre. */
    static CaptionedPlot frame(Movie movie, Analysis analysis, ClipWindow clip) {
        int index = clip.middleFrame();
        Frame frame = movie.frame(index);
        Rectangle region =
                new Rectangle(Math.min(LARGEST_SHOWN_PX, frame.width()), Math.min(LARGEST_SHOWN_PX, frame.height()));
        region.setLocation(
                startAround(clip.region().getCenterX(), region.width, frame.width()),
                startAround(clip.region().getCenterY(), region.height, frame.height()));
        Rectangle2D shown = new Rectangle2D.Double(region.x - 0.5, region.y - 0.5, region.width, region.height);
        OverlayPainter painter = new OverlayPainter(analysis.filaments().stream()
                .filter(filament -> filament.track().frame(0) <= index
                        && index <= filament.track().last().frame())
                .toList());
        Plot plot = map(shown, analysis.movie().calibration().pixelWidthUm(), SIDE)
                .picture(GreyScale.of(frame).picture(frame, region))
                .drawing((g, area) -> painter.paint(g, index, HandDrawn.toScreen(shown, area), area, 1.1f));
        withRoi(plot, analysis.movie(), shown, Color.WHITE);
        Palette.legendOf(analysis.filaments()).forEach(state -> plot.legendEntry(state.key(), Palette.onImage(state)));
        boolean whole = region.width == frame.width() && region.height == frame.height();
        return new CaptionedPlot(
                "frame",
                (whole ? "Frame " : "Part of frame ") + index,
                "Ellipses have the semi-axes 3a and 3b, an arrow at the head and a trail. Dashed ones belong to excluded tracks."
                        + (analysis.settings().isOn(Setting.DARK) ? " The contrast is inverted." : ""),
                plot);
    }

    private static int startAround(double centre, int length, int extent) {
        return (int) Math.max(0, Math.min(extent - length, centre - length / 2.0));
    }

    public static CaptionedPlot tracks(List<Filament> included, MovieInfo movie) {
        Rectangle2D shown = movie.hasSize()
                ? new Rectangle2D.Double(-0.5, -0.5, movie.width(), movie.height())
                : around(included, 5);
        BufferedImage image = trackPicture(included, shown);
        return new CaptionedPlot(
                "track-map",
                "Track map",
                "All " + included.size() + " included tracks, by state.",
                withStates(
                        withRoi(
                                map(shown, movie.calibration().pixelWidthUm(), TRACK_MAP_SIDE)
                                        .picture(image),
                                movie,
                                shown,
                                Palette.INK),
                        included));
    }

    /** In thin lines and four colours, which is ten times as quick. The viewer smooths them as it shrinks them. */
    private static BufferedImage trackPicture(List<Filament> included, Rectangle2D shown) {
        double scale = MAP_OVERSAMPLING * TRACK_MAP_SIDE / Math.max(shown.getWidth(), shown.getHeight());
        int[] colours = Stream.concat(
                        Stream.of(Color.WHITE), DRAWING_ORDER.stream().map(Palette::of))
                .mapToInt(Color::getRGB)
                .toArray();
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * shown.getWidth()),
                (int) Math.ceil(scale * shown.getHeight()),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(Byte.SIZE, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (Filament filament : included) {
            Track track = filament.track();
            for (int point = 0; point + 1 < track.size(); point++) {
                stroke(
                        pixels,
                        image.getWidth(),
                        new Line2D.Double(
                                scale * (track.xPx(point) - shown.getX()),
                                scale * (track.yPx(point) - shown.getY()),
                                scale * (track.xPx(point + 1) - shown.getX()),
                                scale * (track.yPx(point + 1) - shown.getY())),
                        1 + DRAWING_ORDER.indexOf(State.of(filament.motion().state(point))));
            }
        }
        return image;
    }

    /** Two pixels wide. A later colour covers an earlier one. */
    private static void stroke(byte[] pixels, int width, Line2D.Double line, int colour) {
        int steps = 1 + (int) Math.max(Math.abs(line.x2 - line.x1), Math.abs(line.y2 - line.y1));
        for (int step = 0; step <= steps; step++) {
            long right = Math.round(line.x1 + (line.x2 - line.x1) * step / steps);
            long bottom = Math.round(line.y1 + (line.y2 - line.y1) * step / steps);
            for (long y = Math.max(0, bottom - 1); y <= bottom && y < pixels.length / width; y++) {
                for (long x = Math.max(0, right - 1); x <= right && x < width; x++) {
                    int at = (int) (y * width + x);
                    pixels[at] = (byte) Math.max(pixels[at], colour);
                }
            }
        }
    }

    /** Axes in micrometres at one scale, with y downwards. */
    static Plot map(Rectangle2D shownPx, double pixelUm, int longerSide) {
        double scale = longerSide / Math.max(shownPx.getWidth(), shownPx.getHeight());
        return new Plot(
                        PlotAxes.spanning("x (µm)", shownPx.getMinX() * pixelUm, shownPx.getMaxX() * pixelUm),
                        PlotAxes.downwards("y (µm)", shownPx.getMinY() * pixelUm, shownPx.getMaxY() * pixelUm))
                .sized((int) Math.max(20, Math.round(scale * shownPx.getWidth())), (int)
                        Math.max(20, Math.round(scale * shownPx.getHeight())));
    }

    private static Plot withRoi(Plot plot, MovieInfo movie, Rectangle2D shownPx, Color colour) {
        return movie.roi().isAll()
                ? plot
                : plot.drawing((g, area) -> {
                    AffineTransform toScreen = HandDrawn.toScreen(shownPx, area);
                    toScreen.translate(-0.5, -0.5);
                    g.setColor(colour);
                    g.setStroke(new BasicStroke(1));
                    g.draw(movie.roi().path().createTransformedShape(toScreen));
                });
    }

    static Plot withStates(Plot plot, List<Filament> shown) {
        Palette.legendOf(shown).forEach(state -> plot.legendEntry(state.key(), Palette.of(State.of(state))));
        return plot;
    }

    /** The steps in one state, in pixels. */
    static Path2D path(Filament filament, State state) {
        Path2D path = new Path2D.Double();
        Track track = filament.track();
        for (Segment stretch : filament.stretches(state)) {
            path.moveTo(track.xPx(stretch.firstPoint()), track.yPx(stretch.firstPoint()));
            for (int point = stretch.firstPoint() + 1; point <= stretch.endPoint(); point++) {
                path.lineTo(track.xPx(point), track.yPx(point));
            }
        }
        return path;
    }

    static Rectangle2D around(List<Filament> filaments, double marginPx) {
        Path2D all = new Path2D.Double();
        filaments.forEach(filament -> all.append(path(filament, State.ALL), false));
        Rectangle2D bounds = all.getBounds2D();
        return new Rectangle2D.Double(
                bounds.getX() - marginPx,
                bounds.getY() - marginPx,
                bounds.getWidth() + 2 * marginPx,
                bounds.getHeight() + 2 * marginPx);
    }
}
