package myosintracker.report.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import myosintracker.common.Angles;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Analysis;
import myosintracker.published.StepCorrelation;
import myosintracker.report.overlay.Glyphs;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.HandDrawn;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.track.Motion;
import myosintracker.track.Track;
import org.jfree.chart.axis.ValueAxis;

/** The paper's panels for one track. Windows show the first four, and the report those of the angles too. */
public final class TrackPanels {
    private static final int MOST_ARROWS = 30;
    private static final double ANGLE_MARGIN_RAD = 0.1;
    private static final int WIDTH = 330;
    private static final int HEIGHT = 220;

    private final Filament filament;
    private final Track track;
    private final Analysis analysis;
    private final int dataWidth;
    private final int dataHeight;

    public TrackPanels(Filament filament, Analysis analysis) {
        this(filament, analysis, WIDTH, HEIGHT);
    }

    private TrackPanels(Filament filament, Analysis analysis, int dataWidth, int dataHeight) {
        this.dataWidth = dataWidth;
        this.dataHeight = dataHeight;
        this.filament = filament;
        this.analysis = analysis;
        track = filament.track();
    }

    /** Fills an area with two of the panels side by side: number {@code first}, from 0, and the next. */
    public static void drawPair(Graphics2D g, Filament filament, Analysis analysis, int first, int width, int height) {
        List<CaptionedPlot> figures =
                new TrackPanels(filament, analysis, Plot.dataWidthIn(width / 2), Plot.dataHeightIn(height)).figures();
        for (int i = 0; i < 2; i++) {
            Plot plot = figures.get(first + i).plot();
            plot.draw((Graphics2D) g.create(i * width / 2, height - plot.height(), plot.width(), plot.height()));
        }
    }

    /** The panels two by two, for a window. */
    public BufferedImage picture() {
        List<CaptionedPlot> figures = figures();
        int width = figures.get(0).plot().width();
        int height = figures.stream()
                .mapToInt(figure -> figure.plot().height())
                .max()
                .orElseThrow();
        BufferedImage image = new BufferedImage(2 * width, 2 * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).plot().draw((Graphics2D) g.create(i % 2 * width, i / 2 * height, width, height));
        }
        g.dispose();
        return image;
    }

    public String description() {
        return "Track " + track.id() + ": frames " + track.frame(0) + " to "
                + track.last().frame() + ", " + Numbers.rounded(filament.dwellS(), 4) + " s, "
                + Numbers.percent((double) filament.motion().processivePoints() / track.size()) + " processive"
                + (filament.motion().isStuck() ? ", stuck" : "")
                + switch (filament.selection().exclusion()) {
                    case NONE -> "";
                    case BY_HAND -> ", excluded by hand";
                    default -> ", excluded (" + filament.selection().exclusion().key() + ")";
                };
    }

    List<CaptionedPlot> figures() {
        String name = "track-" + track.id() + "-";
        Motion motion = filament.motion();
        List<CaptionedPlot> figures = new ArrayList<>();
        figures.add(
                new CaptionedPlot(name + "path", "Path", "Arrows point to the head; the dot is the start.", path()));
        figures.add(new CaptionedPlot(
                name + "correlation",
                "Step correlation",
                analysis.method().text().shading(),
                correlation()));
        figures.add(new CaptionedPlot(
                name + "distance",
                "Distance from the start",
                "It grows steadily while the filament walks.",
                overTime("From the start (µm)")
                        .line("", Palette.INK, series(point -> track.distancePx(0, point) * filament.pixelUm()))));
        figures.add(new CaptionedPlot(
                name + "angles",
                "Orientation and travel",
                "The direction of travel φ is drawn within π of the orientation θ; their gap is Φ.",
                overTime("Angle (rad)")
                        .line("orientation θ", Palette.INK, series(motion::orientationRad))
                        .dots(
                                "direction of travel φ",
                                Palette.GREEN,
                                series(point -> motion.midStepOrientationRad(point)
                                        + Angles.wrap(
                                                motion.directionRad(point) - motion.midStepOrientationRad(point))))));
        return figures;
    }

    /** With Φ against time, and with the raw axis among the two ways to unwrap it, if the spots have an axis. */
    public List<CaptionedPlot> allFigures() {
        String name = "track-" + track.id() + "-";
        Motion motion = filament.motion();
        List<CaptionedPlot> figures = figures();
        if (track.spots().stream().allMatch(spot -> Double.isNaN(spot.axisRad()))) {
            return figures;
        }
        figures.add(new CaptionedPlot(
                name + "angle-to-travel",
                "Angle to travel",
                "Φ stays near 0 while the filament walks head first, and scatters from 0 to π while it diffuses.",
                overTime(PlotAxes.spanning("Φ (rad)", -ANGLE_MARGIN_RAD, Math.PI + ANGLE_MARGIN_RAD))
                        .line("", Palette.FAINT, series(motion::angleToTravelRad))
                        .dots("", Palette.INK, series(motion::angleToTravelRad))));
        // One branch starts above 0, and the other below.
        double toTail = motion.orientationRad(0) < 0 ? Math.PI : -Math.PI;
        figures.add(new CaptionedPlot(
                name + "branches",
                "The two branches of θ",
                "The detected axis lies within ±π/2, and jumps between the two ends. Ψ is "
                        + Numbers.rounded(motion.alignment(), 3) + " for the head, and the opposite for the tail.",
                overTime("Angle (rad)")
                        .line("head", Palette.GREEN, series(motion::orientationRad))
                        .line("tail", Palette.PURPLE, series(point -> motion.orientationRad(point) + toTail))
                        .dots(
                                "detected axis",
                                Palette.INK,
                                series(point -> track.spot(point).axisRad()))));
        return figures;
    }

    private Plot path() {
        Rectangle2D bounds = MapPlots.around(List.of(filament), 0.5);
        double height = 1.25 * Math.max(bounds.getHeight(), bounds.getWidth() * dataHeight / dataWidth);
        double width = height * dataWidth / dataHeight;
        Rectangle2D shown = new Rectangle2D.Double(
                bounds.getCenterX() - width / 2, bounds.getCenterY() - height / 2, width, height);
        return MapPlots.withStates(
                        MapPlots.map(shown, filament.pixelUm(), Math.max(dataWidth, dataHeight)), List.of(filament))
                .drawing((g, area) -> {
                    AffineTransform toScreen = HandDrawn.toScreen(shown, area);
                    double unit = width / dataWidth;
                    g.setStroke(new BasicStroke(0.9f));
                    g.setColor(Palette.FAINT);
                    for (int point = 0; point < track.size(); point += 1 + track.size() / MOST_ARROWS) {
                        g.draw(toScreen.createTransformedShape(Glyphs.arrow(
                                track.xPx(point),
                                track.yPx(point),
                                filament.motion().orientationRad(point),
                                0,
                                18 * unit,
                                4 * unit)));
                    }
                    g.setStroke(new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                    for (State state : MapPlots.DRAWING_ORDER) {
                        g.setColor(Palette.of(state));
                        g.draw(MapPlots.path(filament, state).createTransformedShape(toScreen));
                    }
                    g.setColor(Palette.INK);
                    g.fill(toScreen.createTransformedShape(new Ellipse2D.Double(
                            track.xPx(0) - 3.5 * unit, track.yPx(0) - 3.5 * unit, 7 * unit, 7 * unit)));
                });
    }

    private Plot correlation() {
        double pixelUm2 = filament.pixelUm() * filament.pixelUm();
        double thresholdUm2 = analysis.settings().number(Setting.CORRELATION_FACTOR)
                * analysis.thresholdDiffusivityUm2S()
                * filament.frameS();
        return overTime("Step correlation (µm²)")
                .line("C+", Palette.GREEN, series(point -> StepCorrelation.forwardPx2(track, point) * pixelUm2))
                .line("C−", Palette.PURPLE, series(point -> StepCorrelation.backwardPx2(track, point) * pixelUm2))
                .dashedLine("threshold", Palette.INK, series(point -> thresholdUm2));
    }

    private Plot overTime(String label) {
        return overTime(PlotAxes.linear(label));
    }

    private Plot overTime(ValueAxis values) {
        Plot plot = new Plot(PlotAxes.spanning("Time (s)", timeS(0), timeS(track.size() - 1)), values)
                .sized(dataWidth, dataHeight);
        for (State state : List.of(State.PROCESSIVE, State.STILL)) {
            filament.stretches(state)
                    .forEach(
                            spell -> plot.shade(timeS(spell.firstPoint()), timeS(spell.endPoint()), Palette.of(state)));
        }
        return plot;
    }

    private List<Plot.Point> series(IntToDoubleFunction value) {
        return Plot.points(0, track.size(), point -> new Plot.Point(timeS(point), value.applyAsDouble(point)));
    }

    private double timeS(int point) {
        return track.frame(point) * filament.frameS();
    }
}
