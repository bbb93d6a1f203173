package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.report.Page;
import myosintracker.report.pictures.FramePass;
import myosintracker.report.pictures.MapPlots;
import myosintracker.report.pictures.MovieSections;
import myosintracker.report.pictures.RejectedSection;
import myosintracker.report.pictures.Snapshots;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.sections.BleachingSection;
import myosintracker.report.sections.ChecksSection;
import myosintracker.report.sections.CurvePlots;
import myosintracker.report.sections.DistributionPlots;
import myosintracker.report.sections.EstimatesSection;
import myosintracker.report.sections.MethodsText;
import myosintracker.report.sections.OverlapSection;
import myosintracker.report.sections.RodPlots;
import myosintracker.report.sections.SizeSection;
import myosintracker.report.sections.TimeSection;
import myosintracker.results.DoubtMarks;
import myosintracker.results.Summary;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.LagCurves.Curve;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.dwell.ExponentialFit;
import org.jspecify.annotations.Nullable;

/** The report of one movie. */
public final class ResultReport {
    private static final int EXAMPLES = 2;
    private static final int LONGEST_EXAMPLE = 500;
    private static final int LONGEST_VALUE = 30;

    private final Result result;
    private final Analysis analysis;
    private final Statistics statistics;
    private final Wording wording;
    private final @Nullable MovieSections pictures;

    private ResultReport(Result result, Wording wording, RunControl control) {
        this.wording = wording;
        this.result = result;
        analysis = result.analysis();
        statistics = result.statistics();
        Footage footage = result.footage();
        pictures = footage == null ? null : new MovieSections(result, footage.movie(), control);
    }

    public static void write(Result result, Wording wording, Path folder, RunControl control) throws IOException {
        write(result, wording, folder, control, page -> {});
    }

    /** @param opening fills the top of the page, above the headline figures */
    static void write(Result result, Wording wording, Path folder, RunControl control, Consumer<Page> opening)
            throws IOException {
        ResultReport report = new ResultReport(result, wording, control);
        control.progress().report("Drawing the report", 0, 1);
        Page page = new Page(
                result.analysis().movie().name(),
                Summary.movieLine(result) + "; "
                        + Scales.sources(result.analysis().movie().calibration()));
        opening.accept(page);
        page.sections(
                control.threads(),
                result.footage() == null
                        ? 0
                        : FramePass.bytesPerReader(result.analysis().movie()),
                report.sections());
        page.write(folder, control.threads());
    }

    /** The answer first, then the movie to hold it against, the measurements behind it, and the matter for look-up. */
    private List<Consumer<Page>> sections() {
        List<Consumer<Page>> sections = new ArrayList<>(List.of(this::addHeadlines, this::addMovie));
        if (!statistics.included().isEmpty()) {
            sections.addAll(List.of(
                    this::addGallery,
                    page -> TimeSection.addTo(page, result),
                    this::addDwellTimes,
                    page -> BleachingSection.addTo(page, result),
                    page -> OverlapSection.addTo(page, result),
                    this::addChangesOfState,
                    this::addMotion,
                    this::addOrientation,
                    page -> SizeSection.addTo(page, result),
                    this::addExamples));
        }
        sections.addAll(List.of(
                this::addDetection,
                page -> RejectedSection.addTo(page, result),
                page -> ChecksSection.addTo(page, result, wording),
                page -> EstimatesSection.addTo(page, result),
                this::addMethods));
        return sections;
    }

    static void addSettings(Page page, Settings settings) {
        page.heading("Settings");
        page.table(
                List.of("Setting", "Value", "Meaning"),
                Arrays.stream(Setting.values())
                        .map(setting -> List.of(setting.key(), value(settings, setting), setting.help()))
                        .toList());
    }

    private static String value(Settings settings, Setting setting) {
        String text = settings.text(setting);
        if (text.length() > LONGEST_VALUE) {
            return "see settings.json";
        }
        return text + (setting.domain().words().contains(text) ? "" : " " + setting.unit());
    }

    static String interval(Estimate estimate) {
        return estimate.isDefined()
                ? Numbers.rounded(estimate.low(), 3) + " to " + Numbers.rounded(estimate.high(), 3)
                : estimate.reason();
    }

    private void addHeadlines(Page page) {
        List<Page.Card> cards = new ArrayList<>();
        for (Headline headline : Headline.prominent(statistics.headlines())) {
            Estimate estimate = result.estimate(headline);
            cards.add(new Page.Card(
                    headline.label() + Summary.scope(headline, result.settings()),
                    estimate.isDefined() ? estimate + " " + headline.unit() : "undefined",
                    estimate.isDefined()
                            ? "95% interval " + interval(estimate) + "; " + estimate.tracks() + " tracks"
                            : estimate.reason(),
                    estimate.isDefined() ? result.doubts(headline) : List.of()));
        }
        page.cards(cards);
        page.paragraph(includedTracks());
        page.warnings(result.warningValues(), wording);
    }

    private String includedTracks() {
        if (statistics.included().isEmpty()) {
            return "No track is included, so there are no plots of dwell times or motion.";
        }
        Estimate atBorder = statistics.shareEndingAtBorder().estimate();
        Estimate inOverlap = statistics.shareEndingInOverlap().estimate();
        return statistics.included().size() + " of " + analysis.filaments().size() + " tracks are included."
                + (atBorder.isDefined() ? " " + Numbers.percent(atBorder.value()) + " of them end at the border." : "")
                + (inOverlap.isDefined() ? " " + Numbers.percent(inOverlap.value()) + " end near another." : "");
    }

    private void addMovie(Page page) {
        page.heading("The movie and its tracks");
        List<CaptionedPlot> maps = new ArrayList<>();
        if (pictures == null) {
            page.paragraph("Only a table was analysed. The clip and the kymographs need the movie.");
        } else {
            page.paragraph(
                    "Every filament should carry one ellipse, and keep its trail from landing to leaving. The arrow is its head.");
            pictures.addClip(page);
            maps.add(pictures.still());
        }
        maps.add(MapPlots.tracks(statistics.included(), analysis.movie()));
        page.figures(2, maps);
    }

    private void addGallery(Page page) {
        if (pictures != null) {
            pictures.addGallery(page);
        }
    }

    private void addDetection(Page page) {
        page.heading("Detections");
        page.paragraph(String.join(". ", Summary.countLines(result, wording)) + ".");
        List<Learnt> learnt = result.settings().learnt();
        if (!learnt.isEmpty()) {
            page.paragraph("These settings were learnt from the movie. A value that you give takes their place.");
            page.list("ul", learnt.stream().map(one -> one.stated().in(wording)).toList());
        }
        if (!analysis.excludedByHand().isEmpty()) {
            page.paragraph("Tracks excluded by hand: "
                    + analysis.excludedByHand().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        List<CaptionedPlot> figures = new ArrayList<>(DistributionPlots.areas(result));
        figures.add(DistributionPlots.occupancy(analysis, statistics));
        page.figures(3, figures);
        if (RodPlots.applyTo(result)) {
            page.figures(3, RodPlots.of(result));
        }
    }

    private void addDwellTimes(Page page) {
        page.heading("Dwell times");
        List<CaptionedPlot> figures = List.of(
                CurvePlots.survival(statistics.survival()),
                byState(
                        Observable.DWELL,
                        "Dwell times",
                        "Of whole tracks, and of the segments in each state, as observed."),
                byState(Observable.SEGMENTS, "Segments per track", "Of any state, and of each."));

        page.figures(3, figures);
        addDwellFit(page, statistics.survival().fit());
    }

    private void addDwellFit(Page page, ExponentialFit fit) {
        if (!Double.isNaN(fit.bicAdvantageOfTwo())) {
            page.paragraph((fit.preferredComponents() == 2 ? "Two exponentials are" : "One exponential is")
                    + " preferred, by " + Numbers.rounded(Math.abs(fit.bicAdvantageOfTwo()), 3) + " in BIC.");
        }
        page.table(
                List.of("Fit", "Estimate", "95% interval"),
                fit.estimates().entrySet().stream()
                        .map(entry -> row(
                                EstimatesSection.words(entry.getKey()).withUnit(),
                                entry.getValue(),
                                Headline.MEAN_DWELL))
                        .toList());
    }

    private void addChangesOfState(Page page) {
        List<Headline> rates = statistics.headlines().stream()
                .filter(headline -> headline.change().isPresent())
                .toList();
        if (!rates.isEmpty()) {
            page.heading("Changes of state");
            page.paragraph(
                    "Each rate is per second spent in the first state, over all included tracks but the stuck ones.");
            page.table(
                    List.of("Change", "Rate (1/s)", "95% interval"),
                    rates.stream()
                            .map(rate -> row(rate.label(), result.estimate(rate), rate))
                            .toList());
        }
    }

    private List<String> row(String label, Estimate estimate, Headline kin) {
        return List.of(
                label,
                estimate.isDefined() ? estimate + DoubtMarks.after(estimate, result.doubts(kin)) : "undefined",
                interval(estimate));
    }

    private void addMotion(Page page) {
        page.heading("Distances and speeds");
        page.figures(
                3,
                List.of(
                        byState(
                                Observable.DISTANCE,
                                "Straight-line distance",
                                "From the start to the end of a track or segment."),
                        byState(Observable.PATH, "Path length", "The sum of the steps of a track or segment."),
                        byState(Observable.STEP, "Step length", "From one frame to the next."),
                        byState(
                                Observable.SEGMENT_SPEED,
                                "Speed",
                                "Path over time, for each track or segment. Diffusion and noise add to it."),
                        byState(Observable.PARALLEL_STEP, "Steps along the axis", "Their magnitude."),
                        byState(Observable.PERPENDICULAR_STEP, "Steps across the axis", "Their magnitude.")));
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

    private void addOrientation(Page page) {
        page.heading("Orientation");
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

    /** The tracks that show most of both states, or else the longest. */
    private void addExamples(Page page) {
        Comparator<Filament> interest = Comparator.<Filament>comparingInt(filament -> Math.min(
                        filament.motion().processivePoints(),
                        filament.motion().size() - filament.motion().processivePoints()))
                .thenComparingInt(filament -> filament.motion().size());
        List<Filament> examples = statistics.included().stream()
                .filter(filament -> filament.motion().size() <= LONGEST_EXAMPLE)
                .sorted(interest.reversed())
                .limit(EXAMPLES)
                .toList();
        if (!examples.isEmpty()) {
            page.heading("Example tracks");
            page.paragraph("Chosen to show both states for as long as possible; they are not typical.");
        }
        for (Filament example : examples) {
            TrackPanels panels = new TrackPanels(example, analysis);
            page.subheading(panels.description());
            Snapshots.addTo(page, example, result);
            page.figures(3, panels.allFigures());
        }
    }

    private void addMethods(Page page) {
        addSettings(page, result.settings());
        MethodsText methods = new MethodsText(result);
        page.heading("Methods paragraph");
        page.quotable(methods.paragraph());
        page.list("ol", methods.references());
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
