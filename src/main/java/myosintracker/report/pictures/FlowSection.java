package myosintracker.report.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;
import myosintracker.movie.Frame;
import myosintracker.movie.MovieInfo;
import myosintracker.network.flow.FlowField;
import myosintracker.network.flow.FlowMap;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.overlay.FlowArrows;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.HandDrawn;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Span;

/** The network's flow, where one was found: arrows over the movie, the foci, and how the contraction builds up. */
public final class FlowSection {
    private static final int LARGE_SIDE = 420;
    private static final int SMALL_SIDE = 340;
    private static final double FOCUS_RADIUS = 7;

    private final Result result;
    private final MovieInfo movie;
    private final FlowArrows arrows;

    private FlowSection(Result result, FlowField field) {
        this.result = result;
        movie = result.analysis().movie();
        arrows = new FlowArrows(field);
    }

    public static void addTo(Page page, Result result) {
        FlowField.under(result.analysis().filaments())
                .ifPresent(field -> new FlowSection(result, field).add(page, field));
    }

    private void add(Page page, FlowField field) {
        List<FlowMap> maps = result.analysis().flowMaps();
        List<FlowMap> windows = maps.subList(1, maps.size());
        Estimate rate = result.estimate(Headline.CONTRACTION_RATE);
        page.heading("Flow of the network");
        page.paragraph(
                "The network flows, and its flow was subtracted before states, speeds and diffusivities were found."
                        + " Its contraction rate is " + rate + (rate.isDefined() ? " per second" : "")
                        + DoubtMarks.after(rate, result.doubts(Headline.CONTRACTION_RATE))
                        + ". The steps show it in detail down to about "
                        + Numbers.rounded(field.lengthPx() * movie.calibration().pixelWidthUm(), 2) + " µm. "
                        + (field.isAgainstGlass()
                                ? "Stuck filaments tell it from the stage's drift."
                                : "No filament is stuck to the glass, so any steady drift of the stage is part of it."));
        String key = "An arrow is the travel in " + Numbers.rounded(seconds(arrows.framesShown()), 2)
                + " s. A ring is a focus of contraction.";
        page.figures(2, List.of(map("flow", "Mean flow", key, maps.get(0), LARGE_SIDE), rates(windows)));
        page.folded(
                "Flow by time window",
                "how the contraction builds up",
                false,
                () -> page.figures(
                        3,
                        IntStream.range(0, windows.size())
                                .mapToObj(index -> map(
                                        "flow-" + (index + 1),
                                        title(windows.get(index).frames()),
                                        key,
                                        windows.get(index),
                                        SMALL_SIDE))
                                .toList()));
    }

    private String title(Span frames) {
        return Numbers.rounded(seconds(frames.first()), 3) + " to " + Numbers.rounded(seconds(frames.end()), 3) + " s";
    }

    private CaptionedPlot rates(List<FlowMap> windows) {
        int tracks = result.statistics().included().size();
        List<Plot.Point> points = windows.stream()
                .map(map -> new Plot.Point(
                        seconds((map.frames().first() + map.frames().end()) / 2.0),
                        map.contractionPerS(tracks).plainEstimate().notBelowZero()))
                .toList();
        return new CaptionedPlot(
                "contraction-rate",
                "Contraction over time",
                "The share of its area that the network loses in a second, with 95% intervals. The flow is smoothed in"
                        + " time too, so the points are not independent.",
                new Plot(
                                PlotAxes.spanning("Time (s)", 0, seconds(movie.frames())),
                                PlotAxes.linear(Headline.CONTRACTION_RATE.labelWithUnit()))
                        .dots("", Palette.INK, points)
                        .sized(LARGE_SIDE, LARGE_SIDE));
    }

    private CaptionedPlot map(String name, String title, String caption, FlowMap map, int side) {
        Footage footage = result.footage();
        Rectangle2D shown = movie.hasSize()
                ? new Rectangle2D.Double(-0.5, -0.5, movie.width(), movie.height())
                : MapPlots.around(result.statistics().included(), 5);
        Plot plot = MapPlots.map(shown, movie.calibration().pixelWidthUm(), side);
        if (footage != null) {
            Frame frame = footage.movie().frame(map.frames().middle());
            plot.picture(GreyScale.of(frame).picture(frame, new Rectangle(frame.width(), frame.height())));
        }
        Color ink = footage == null ? Palette.BLUE : Palette.FLOW;
        plot.drawing((g, area) -> {
            AffineTransform toScreen = HandDrawn.toScreen(shown, area);
            OverlayPainter.smooth(g);
            g.setColor(ink);
            g.setStroke(new BasicStroke(1.2f));
            g.draw(toScreen.createTransformedShape(arrows.in(map.frames())));
            g.setColor(Palette.VERMILION);
            g.setStroke(new BasicStroke(3));
            double radiusPx = FOCUS_RADIUS / toScreen.getScaleX();
            map.nodes().stream()
                    .filter(FlowMap.Node::focus)
                    .forEach(node -> g.draw(toScreen.createTransformedShape(new Ellipse2D.Double(
                            node.xPx() - radiusPx, node.yPx() - radiusPx, 2 * radiusPx, 2 * radiusPx))));
        });
        return new CaptionedPlot(name, title, caption, plot);
    }

    private double seconds(double frames) {
        return frames * movie.calibration().frameIntervalS();
    }
}
