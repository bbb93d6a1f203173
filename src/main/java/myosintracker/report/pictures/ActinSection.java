package myosintracker.report.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.movie.Frame;
import myosintracker.movie.MovieInfo;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.Fact;
import myosintracker.network.actin.Fibre;
import myosintracker.network.actin.OnActin;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.HandDrawn;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.sections.AnswerSection;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Drift;
import myosintracker.track.Spot;

/** The traces over the actin picture, and the spots over the traces, so that a reader can judge both. */
public final class ActinSection {
    private static final int SIDE = 520;
    /** Lines and dots are drawn as a picture, because as vectors they would take megabytes. */
    private static final int DRAWN_SIDE = 2 * SIDE;

    private static final int MOST_DOTS = 20_000;
    private static final Color TRACE = new Color(0xff5fa2);

    private final Result result;
    private final Actin actin;
    private final Rectangle2D shownPx;

    private ActinSection(Result result, Actin actin) {
        this.result = result;
        this.actin = actin;
        MovieInfo movie = result.analysis().movie();
        Actin.Picture picture = actin.picture();
        shownPx = picture != null
                ? new Rectangle2D.Double(
                        picture.leftPx() - 0.5,
                        picture.topPx() - 0.5,
                        picture.frame().width(),
                        picture.frame().height())
                : movie.hasSize()
                        ? new Rectangle2D.Double(-0.5, -0.5, movie.width(), movie.height())
                        : Fibre.path(actin.fibres()).getBounds2D();
    }

    /** Adds nothing to a result without actin. */
    public static void addTo(Page page, Result result) {
        result.actin().ifPresent(actin -> new ActinSection(result, actin).addTo(page));
    }

    private void addTo(Page page) {
        page.heading("Actin");
        List<CaptionedPlot> plots = new ArrayList<>();
        Actin.Picture picture = actin.picture();
        if (picture != null) {
            plots.add(traces(picture.frame()));
        }
        if (actin.fibres().isEmpty()) {
            page.paragraph("No single fibres were traced: "
                    + result.estimate(Headline.ACTIN_LENGTH).reason() + ".");
        } else {
            page.paragraph("The actin picture was moved by " + pixels(-actin.get(Fact.SHIFT_X_PX)) + " in x and "
                    + pixels(-actin.get(Fact.SHIFT_Y_PX)) + " in y to meet the spots. A spot within "
                    + pixels(actin.get(Fact.REACH_PX)) + " of a trace is on actin; that takes in "
                    + Numbers.percent(actin.get(Fact.COVERED_SHARE)) + " of the field.");
            AnswerSection.addTable(page, Headline.OF_ACTIN, result);
            plots.add(spots());
        }
        page.figures(2, plots);
    }

    private static String pixels(double px) {
        return Numbers.exact(Math.rint(10 * px) / 10 + 0.0) + " px";
    }

    private CaptionedPlot traces(Frame frame) {
        BufferedImage image = canvas();
        Graphics2D g = image.createGraphics();
        BufferedImage grey = GreyScale.of(frame).picture(frame, new Rectangle(frame.width(), frame.height()));
        g.drawImage(grey, 0, 0, image.getWidth(), image.getHeight(), null);
        drawFibres(g, image, TRACE);
        g.dispose();
        return new CaptionedPlot(
                "actin",
                actin.fibres().isEmpty() ? "The actin" : "Traces over the actin",
                "The mean of the actin frames."
                        + (actin.fibres().isEmpty() ? "" : " Each fibre should have one line, with a dot at each end."),
                map(image));
    }

    private CaptionedPlot spots() {
        BufferedImage image = canvas();
        Graphics2D g = image.createGraphics();
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        OverlayPainter.smooth(g);
        List<Spot> spots = result.statistics().included().stream()
                .map(Filament::track)
                .flatMap(track -> track.spots().stream())
                .filter(spot -> !Double.isNaN(spot.get(OnActin.FLAG)))
                .toList();
        AffineTransform toImage = toImage(image);
        Drift drift = result.analysis().drift();
        for (int i = 0; i < spots.size(); i += 1 + spots.size() / MOST_DOTS) {
            Spot spot = spots.get(i);
            g.setColor(spot.get(OnActin.FLAG) > 0 ? Palette.GREEN : Palette.VERMILION);
            dot(g, toImage, spot.xPx() - drift.xPx(spot.frame()), spot.yPx() - drift.yPx(spot.frame()));
        }
        drawFibres(g, image, Palette.INK);
        g.dispose();
        return new CaptionedPlot(
                "actin-spots",
                "Spots over the traces",
                "Of the included tracks. A line of spots without a trace is a fibre that was missed.",
                map(image).legendEntry("on actin", Palette.GREEN).legendEntry("off actin", Palette.VERMILION));
    }

    private BufferedImage canvas() {
        double scale = DRAWN_SIDE / Math.max(shownPx.getWidth(), shownPx.getHeight());
        return new BufferedImage(
                Math.max(1, (int) Math.round(scale * shownPx.getWidth())),
                Math.max(1, (int) Math.round(scale * shownPx.getHeight())),
                BufferedImage.TYPE_INT_RGB);
    }

    private AffineTransform toImage(BufferedImage image) {
        return HandDrawn.toScreen(shownPx, new Rectangle(image.getWidth(), image.getHeight()));
    }

    private void drawFibres(Graphics2D g, BufferedImage image, Color colour) {
        OverlayPainter.smooth(g);
        g.setColor(colour);
        g.setStroke(new BasicStroke(2));
        AffineTransform toImage = toImage(image);
        g.draw(Fibre.path(actin.fibres()).createTransformedShape(toImage));
        for (Fibre fibre : actin.fibres()) {
            for (int end : List.of(0, fibre.points().size() - 1)) {
                dot(
                        g,
                        toImage,
                        fibre.points().get(end).xPx(),
                        fibre.points().get(end).yPx());
            }
        }
    }

    private static void dot(Graphics2D g, AffineTransform toImage, double xPx, double yPx) {
        Point2D centre = toImage.transform(new Point2D.Double(xPx, yPx), null);
        g.fill(new Ellipse2D.Double(centre.getX() - 4, centre.getY() - 4, 8, 8));
    }

    private Plot map(BufferedImage image) {
        return MapPlots.map(shownPx, result.analysis().movie().calibration().pixelWidthUm(), SIDE)
                .picture(image);
    }
}
