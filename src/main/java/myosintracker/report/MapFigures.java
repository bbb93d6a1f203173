package myosintracker.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import myosintracker.linking.Track;
import myosintracker.motion.Segment;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;

/** The figures in the plane of the image: a frame with its ellipses, and all tracks. */
final class MapFigures {
    /** The smallest last, so that it stays visible. */
    static final List<State> DRAWING_ORDER = List.of(State.DIFFUSIVE, State.PROCESSIVE, State.STILL);

    private static final int SIDE = 520;
    private static final int LARGEST_SHOWN_PX = 512;
    /** Tracks are drawn as a picture, because as vectors they would make the page tens of megabytes. */
    private static final int MAP_OVERSAMPLING = 3;

    private MapFigures() {}

    static Figure frame(Movie movie, Analysis analysis) {
        int index = movie.info().frames() / 2;
        Frame frame = movie.frame(index);
        Rectangle region =
                new Rectangle(Math.min(LARGEST_SHOWN_PX, frame.width()), Math.min(LARGEST_SHOWN_PX, frame.height()));
        region.setLocation((frame.width() - region.width) / 2, (frame.height() - region.height) / 2);
        Rectangle2D shown = new Rectangle2D.Double(region.x - 0.5, region.y - 0.5, region.width, region.height);
        OverlayPainter painter = new OverlayPainter(analysis.filaments());
        Plot plot = map(shown, analysis.movie().calibration().pixelWidthUm(), SIDE)
                .picture(GreyScale.of(frame).picture(frame, region))
                .drawing((g, area) -> painter.paint(g, index, HandDrawn.toScreen(shown, area), area, 1.1f));
        withRoi(plot, analysis.movie(), shown, Color.WHITE);
        Palette.legendOf(analysis.filaments()).forEach(state -> plot.legendEntry(state.key(), Palette.onImage(state)));
        boolean whole = region.width == frame.width() && region.height == frame.height();
        return new Figure(
                "frame",
                (whole ? "Frame " : "The middle of frame ") + index,
                "Ellipses have the semi-axes 3a and 3b, an arrow at the head and a trail. Dashed ones belong to excluded tracks."
                        + (analysis.settings().isOn(Setting.DARK) ? " The contrast is inverted." : ""),
                plot);
    }

    static Figure tracks(List<Filament> included, MovieInfo movie) {
        Rectangle2D shown = movie.hasSize()
                ? new Rectangle2D.Double(-0.5, -0.5, movie.width(), movie.height())
                : around(included, 5);
        double scale = MAP_OVERSAMPLING * SIDE / Math.max(shown.getWidth(), shown.getHeight());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * shown.getWidth()),
                (int) Math.ceil(scale * shown.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setStroke(
                new BasicStroke(included.size() > 5000 ? 1.4f : 2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        AffineTransform toImage = HandDrawn.toScreen(shown, new Rectangle(image.getWidth(), image.getHeight()));
        for (State state : DRAWING_ORDER) {
            g.setColor(Palette.of(state));
            included.forEach(filament -> g.draw(path(filament, state).createTransformedShape(toImage)));
        }
        g.dispose();
        return new Figure(
                "track-map",
                "Track map",
                "All " + included.size() + " included tracks, by state.",
                withStates(
                        withRoi(
                                map(shown, movie.calibration().pixelWidthUm(), SIDE)
                                        .picture(image),
                                movie,
                                shown,
                                Palette.INK),
                        included));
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
