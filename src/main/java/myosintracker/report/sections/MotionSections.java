package myosintracker.report.sections;

import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.LagCurves.Curve;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.dwell.ExponentialFit;

/** The plots of how long filaments stay, and of how they walk, diffuse and turn. */
public final class MotionSections {
    private final Result result;
    private final Statistics statistics;

    public MotionSections(Result result) {
        this.result = result;
        statistics = result.statistics();
    }

    public void addDwellAndWalking(Page page) {
        page.heading("Dwell times and walking");
        page.figures(
                3,
                List.of(
                        CurvePlots.survival(statistics.survival()),
                        CurvePlots.runSurvival(
                                        statistics.runSurvival(),
                                        result.estimate(Headline.RUN_LENGTH).value())
                                .withNote(mark(Headline.RUN_LENGTH)),
                        byState(
                                Observable.SEGMENT_SPEED,
                                "Speed",
                                "Path over time, for each track or segment. Diffusion and noise add to it.")));
    }

    public void addDwellFit(Page page) {
        ExponentialFit fit = statistics.survival().fit();
        if (!Double.isNaN(fit.bicAdvantageOfTwo())) {
            page.paragraph((fit.preferredComponents() == 2 ? "Two exponentials are" : "One exponential is")
                    + " preferred, by " + Numbers.rounded(Math.abs(fit.bicAdvantageOfTwo()), 3) + " in BIC.");
        }
        page.table(
                List.of("Fit", "Estimate", "95% interval"),
                fit.estimates().entrySet().stream()
                        .map(entry -> AnswerSection.row(
                                EstimatesSection.words(entry.getKey()).withUnit(),
                                entry.getValue(),
                                Headline.MEAN_DWELL,
                                result))
                        .toList());
        page.figures(
                3,
                List.of(
                        byState(
                                Observable.DWELL,
                                "Dwell times",
                                "Of whole tracks, and of the segments in each state, as observed."),
                        byState(Observable.SEGMENTS, "Segments per track", "Of any state, and of each.")));
    }

    public void addSteps(Page page) {
        page.figures(
                3,
                List.of(
                        byState(Observable.STEP, "Step length", "From one frame to the next."),
                        byState(Observable.PARALLEL_STEP, "Steps along the axis", "Their magnitude."),
                        byState(Observable.PERPENDICULAR_STEP, "Steps across the axis", "Their magnitude."),
                        byState(
                                Observable.DISTANCE,
                                "Straight-line distance",
                                "From the start to the end of a track or segment."),
                        byState(Observable.PATH, "Path length", "The sum of the steps of a track or segment.")));
    }

    public void addDiffusion(Page page) {
        page.heading("Diffusion");
        page.figures(
                3,
                List.of(
                        CurvePlots.meanSquare("msd", "Mean-squared displacement", Curve.MSD, allStates())
                                .withNote(mark(Headline.DIFFUSIVITY)),
                        CurvePlots.meanSquare(
                                        "msd-diffusive",
                                        "The diffusive stretches alone",
                                        Curve.MSD,
                                        List.of(statistics.curves(State.DIFFUSIVE)))
                                .withNote(mark(Headline.DIFFUSIVITY)),
                        CurvePlots.meanSquare("msad", "Mean-squared angular displacement", Curve.MSAD, allStates())
                                .withNote(mark(Headline.ANGULAR_DIFFUSIVITY))));
    }

    public void addOrientation(Page page) {
        page.figures(
                2,
                List.of(
                        byState(Observable.ORIENTATION, "Orientation", "Of the head, from +x towards +y."),
                        byState(
                                Observable.ANGLE_TO_TRAVEL,
                                "Angle to the direction of travel",
                                "Zero for a step towards the head. The head is chosen to lead, so diffusive steps lean that way too."),
                        CurvePlots.turnHistograms(statistics.curves(State.ALL)),
                        CurvePlots.meanSquare(
                                        "orientation-variance", "Growth of that spread", Curve.SPREAD, allStates())
                                .withNote(mark(Headline.ANGULAR_DIFFUSIVITY))));
    }

    private String mark(Headline headline) {
        return DoubtMarks.after(result.estimate(headline), result.doubts(headline));
    }

    private List<LagCurves> allStates() {
        return DistributionPlots.shownStates(statistics).stream()
                .map(statistics::curves)
                .toList();
    }

    private CaptionedPlot byState(Observable observable, String title, String caption) {
        return DistributionPlots.byState(statistics, observable, title, caption);
    }
}
