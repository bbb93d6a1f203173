package myosintracker.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;

/** Square cuttings from a movie, side by side, each above a label. All have one scale and one range of greys. */
public final class PictureStrip {
    public static final int MOST_TILES = 8;

    private static final int TILE_SIDE = 96;
    private static final byte WHITE = (byte) 255;

    /** @param overlay draws on the tile, given the transform from the movie's pixels to the screen */
    public record Tile(
            int frame, double xPx, double yPx, String label, BiConsumer<Graphics2D, AffineTransform> overlay) {}

    private final Movie.FrameReader reader;
    private final Frame frame;
    private final GreyScale greys;
    private final double pixelUm;
    private int frameRead;

    /** The greys are those that suit the frame {@code typicalFrame}. */
    public PictureStrip(Movie movie, int typicalFrame, double pixelUm) {
        this.pixelUm = pixelUm;
        reader = movie.reader();
        frame = Frame.sizedFor(movie);
        reader.read(typicalFrame, frame);
        frameRead = typicalFrame;
        greys = GreyScale.of(frame);
    }

    /** The tiles show at least {@code leastSidePx}, as far as the frame does. */
    public Plot of(List<Tile> tiles, double leastSidePx, String axisLabel) {
        int sidePx = (int) Math.min(Math.max(1, Math.ceil(leastSidePx)), Math.min(frame.width(), frame.height()));
        List<BufferedImage> cuttings = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            if (tiles.get(i).frame != frameRead) {
                frameRead = tiles.get(i).frame;
                reader.read(frameRead, frame);
            }
            cuttings.add(greys.following(frame).picture(frame, region(tiles.get(i), sidePx)));
        }
        NumberAxis scale = PlotAxes.downwards("µm", 0, sidePx * pixelUm);
        // A strip of fewer tiles is as wide as a full one, or the page would enlarge it.
        List<String> labels = IntStream.range(0, MOST_TILES)
                .mapToObj(i -> i < tiles.size() ? tiles.get(i).label : "")
                .toList();
        ValueAxis along = PlotAxes.categories(axisLabel, labels);
        along.setTickMarksVisible(false);
        return new Plot(along, scale)
                .sized(MOST_TILES * TILE_SIDE, TILE_SIDE)
                .picture(sideBySide(cuttings))
                .drawing((g, area) -> {
                    for (int i = 0; i < tiles.size(); i++) {
                        double width = area.getWidth() / MOST_TILES;
                        drawOn(
                                g,
                                tiles.get(i),
                                region(tiles.get(i), sidePx),
                                new Rectangle2D.Double(area.getX() + i * width, area.getY(), width, area.getHeight()));
                    }
                });
    }

    private static BufferedImage sideBySide(List<BufferedImage> squares) {
        int side = squares.get(0).getWidth();
        BufferedImage row =
                new BufferedImage(MOST_TILES * side, side, BufferedImage.TYPE_BYTE_INDEXED, (IndexColorModel)
                        squares.get(0).getColorModel());
        Arrays.fill(((DataBufferByte) row.getRaster().getDataBuffer()).getData(), WHITE);
        for (int i = 0; i < squares.size(); i++) {
            row.getRaster().setRect(i * side, 0, squares.get(i).getRaster());
        }
        return row;
    }

    private static void drawOn(Graphics2D g, Tile tile, Rectangle region, Rectangle2D area) {
        Shape clip = g.getClip();
        g.clip(area);
        g.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        tile.overlay.accept(
                g,
                HandDrawn.toScreen(
                        new Rectangle2D.Double(region.x - 0.5, region.y - 0.5, region.width, region.height), area));
        g.setClip(clip);
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke(2));
        g.draw(area);
    }

    /** About the tile's centre, but moved to lie within the frame. */
    private Rectangle region(Tile tile, int sidePx) {
        return new Rectangle(
                start(tile.xPx, sidePx, frame.width()), start(tile.yPx, sidePx, frame.height()), sidePx, sidePx);
    }

    private static int start(double centrePx, int sidePx, int limitPx) {
        return (int) Math.max(0, Math.min(limitPx - sidePx, Math.round(centrePx - (sidePx - 1) / 2.0)));
    }
}
