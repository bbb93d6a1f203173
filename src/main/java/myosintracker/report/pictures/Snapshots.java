package myosintracker.report.pictures;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.overlay.Glyphs;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.PictureStrip;
import myosintracker.report.plot.Plot;
import myosintracker.statistics.Filament;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** One filament in the movie at evenly spaced times, with its ellipse and its track so far. */
public final class Snapshots {
    private static final double MARGIN_PX = 6;

    private Snapshots() {}

    /** Adds nothing where only a table was analysed. */
    public static void addTo(Page page, Filament filament, Result result) {
        Footage footage = result.footage();
        if (footage == null) {
            return;
        }
        Track track = filament.track();
        Rectangle2D bounds = Glyphs.outline(track.spot(0)).getBounds2D();
        track.spots().forEach(spot -> bounds.add(Glyphs.outline(spot).getBounds2D()));
        int count = Math.min(PictureStrip.MOST_TILES, track.size());
        List<PictureStrip.Tile> tiles = IntStream.range(0, count)
                .map(tile -> tile * (track.size() - 1) / Math.max(1, count - 1))
                .mapToObj(point -> new PictureStrip.Tile(
                        track.frame(point),
                        bounds.getCenterX(),
                        bounds.getCenterY(),
                        Numbers.rounded(track.frame(point) * filament.frameS(), 6),
                        (g, toScreen) -> drawUpTo(point, filament, g, toScreen)))
                .toList();
        Plot plot = new PictureStrip(footage.movie(), track.frame(0), filament.pixelUm())
                .of(tiles, Math.max(bounds.getWidth(), bounds.getHeight()) + 2 * MARGIN_PX, "Time (s)");
        Palette.legendOf(List.of(filament)).forEach(state -> plot.legendEntry(state.key(), Palette.onImage(state)));
        page.figures(
                1,
                List.of(new CaptionedPlot(
                        "track-" + track.id() + "-snapshots",
                        "Snapshots",
                        "One place in the movie, with the filament's ellipse and its track so far.",
                        plot)));
    }

    private static void drawUpTo(int last, Filament filament, Graphics2D g, AffineTransform toScreen) {
        for (int point = 0; point <= last; point++) {
            Spot spot = filament.track().spot(point);
            Spot next = filament.track().spot(Math.min(last, point + 1));
            g.setColor(Palette.onImage(filament.motion().state(point)));
            g.draw(toScreen.createTransformedShape(
                    point < last
                            ? new Line2D.Double(spot.xPx(), spot.yPx(), next.xPx(), next.yPx())
                            : Glyphs.outline(spot)));
        }
    }
}
