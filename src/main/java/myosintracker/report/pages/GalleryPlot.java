package myosintracker.report.pages;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.validation.score.Gallery;

/** Real and planted filaments in rows, on one grey scale. */
final class GalleryPlot {
    private static final int CELL_PX = 96;
    private static final int GAP_PX = 4;

    /** The shares of all pixels that are drawn black and white. */
    private static final double BLACK_SHARE = 0.005;

    private static final double WHITE_SHARE = 0.002;

    private GalleryPlot() {}

    static CaptionedPlot of(Gallery gallery) {
        Map<String, Gallery.Row> rows = new LinkedHashMap<>();
        rows.put("real", gallery.real());
        rows.put("planted", gallery.planted());
        rows.put("missed", gallery.missed());
        rows.values().removeIf(row -> row.pictures().isEmpty());
        List<String> upwards = new ArrayList<>(rows.keySet());
        Collections.reverse(upwards);
        BufferedImage sheet = sheet(List.copyOf(rows.values()));
        Plot plot = new Plot(PlotAxes.spanning("Rank by brightness (%)", 0, 100), PlotAxes.categories("", upwards))
                .sized(sheet.getWidth(), sheet.getHeight())
                .picture(sheet);
        return new CaptionedPlot(
                "side-by-side",
                "Side by side",
                "Each picture is centred on its filament and is "
                        + gallery.real().pictures().get(0).width()
                        + " px wide. They are taken at even steps of brightness, and shown as the detector sees them: bright, and on one grey scale."
                        + (rows.containsKey("missed")
                                ? " The last row has planted ones that the method did not find."
                                : ""),
                plot);
    }

    private static BufferedImage sheet(List<Gallery.Row> rows) {
        double[] values = rows.stream()
                .flatMap(row -> row.pictures().stream())
                .flatMapToDouble(picture -> IntStream.range(0, picture.width() * picture.height())
                        .mapToDouble(at -> picture.row(at / picture.width())[at % picture.width()]))
                .filter(Double::isFinite)
                .toArray();
        GreyScale scale =
                new GreyScale(Samples.quantile(values, BLACK_SHARE), Samples.quantile(values, 1 - WHITE_SHARE));
        BufferedImage sheet =
                new BufferedImage(Gallery.PICTURES * CELL_PX, rows.size() * CELL_PX, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = sheet.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        for (int row = 0; row < rows.size(); row++) {
            List<Frame> pictures = rows.get(row).pictures();
            for (int rank = 0; rank < pictures.size(); rank++) {
                Frame picture = pictures.get(rank);
                int column = (int) ((rank + 0.5) * Gallery.PICTURES / pictures.size());
                g.drawImage(
                        scale.picture(picture, new Rectangle(picture.width(), picture.height())),
                        column * CELL_PX + GAP_PX / 2,
                        row * CELL_PX + GAP_PX / 2,
                        CELL_PX - GAP_PX,
                        CELL_PX - GAP_PX,
                        null);
            }
        }
        g.dispose();
        return sheet;
    }
}
