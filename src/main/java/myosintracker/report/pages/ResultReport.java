package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.report.Page;
import myosintracker.report.pictures.ActinSection;
import myosintracker.report.pictures.FlowSection;
import myosintracker.report.pictures.FramePass;
import myosintracker.report.pictures.MapPlots;
import myosintracker.report.pictures.MovieSections;
import myosintracker.report.pictures.RejectedSection;
import myosintracker.report.pictures.Snapshots;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.sections.AnswerSection;
import myosintracker.report.sections.BleachingSection;
import myosintracker.report.sections.ChecksSection;
import myosintracker.report.sections.DistributionPlots;
import myosintracker.report.sections.EstimatesSection;
import myosintracker.report.sections.MethodsText;
import myosintracker.report.sections.MotionSections;
import myosintracker.report.sections.OverlapSection;
import myosintracker.report.sections.RodPlots;
import myosintracker.report.sections.SizeSection;
import myosintracker.report.sections.TimeSection;
import myosintracker.results.KeyFigures;
import myosintracker.results.Summary;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/** The report of one movie. */
public final class ResultReport {
    private static final int EXAMPLES = 2;
    private static final int LONGEST_EXAMPLE = 500;
    private static final int LONGEST_VALUE = 30;

    // The checks whose failure a diagnostic section lets one see, beyond the check's own plot.
    static final Set<String> ABOUT_DETECTIONS = Set.of(
            "few_detections",
            "small_detections",
            "hidden_objects",
            "short_tracks",
            "much_excluded",
            "discarded_objects",
            "assumed_area",
            "round_objects",
            "low_signal");
    static final Set<String> ABOUT_OVERLAPS = Set.of("overlap_endings", "crowding");
    static final Set<String> ABOUT_LINKS = Set.of("broken_tracks", "steps_near_limit", "misfit_steps");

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

    /** @param aside follows the key figures on the first screen */
    static void write(Result result, Wording wording, Path folder, RunControl control, Consumer<Page> aside)
            throws IOException {
        ResultReport report = new ResultReport(result, wording, control);
        control.progress().report("Drawing the report", 0, 1);
        Page page = new Page(
                result.analysis().movie().name(),
                Summary.movieLine(result) + "; "
                        + Scales.sources(result.analysis().movie().calibration()));
        page.sections(
                control.threads(),
                result.footage() == null
                        ? 0
                        : FramePass.bytesPerReader(result.analysis().movie()),
                report.sections(aside));
        page.write(folder, control.threads());
    }

    /** The answer first, and the results behind it. All else is folded. */
    private List<Consumer<Page>> sections(Consumer<Page> aside) {
        List<Consumer<Page>> sections = new ArrayList<>(List.of(page -> addFirstScreen(page, aside)));
        if (!statistics.included().isEmpty()) {
            sections.addAll(results());
        }
        sections.addAll(diagnostics());
        sections.addAll(List.of(
                page -> page.heading("For a manuscript"),
                fold("Methods paragraph", "ready to copy, with its references", this::addMethods),
                fold("All estimates", "every quantity in every state", page -> EstimatesSection.addTo(page, result)),
                page -> addSettings(page, result.settings())));
        return sections;
    }

    private List<Consumer<Page>> results() {
        MotionSections motion = new MotionSections(result);
        return List.of(
                motion::addDwellAndWalking,
                motion::addDiffusion,
                page -> BleachingSection.addTo(page, result),
                page -> FlowSection.addTo(page, result),
                page -> ActinSection.addTo(page, result),
                this::addOtherFigures,
                fold("Fits to the dwell times", "one exponential or two", motion::addDwellFit),
                this::addChangesOfState,
                fold("Change with time", "whether the sample stayed the same", page -> TimeSection.addTo(page, result)),
                fold(
                        "Length and mass",
                        "whether larger filaments stay longer",
                        page -> SizeSection.addTo(page, result)),
                fold("Steps and paths", "their lengths in each state", motion::addSteps),
                fold("Orientation", "where the head points, and how it turns", motion::addOrientation),
                this::addExamples);
    }

    private List<Consumer<Page>> diagnostics() {
        List<Consumer<Page>> sections = new ArrayList<>(
                List.of(page -> page.heading("Diagnostics"), page -> ChecksSection.addFailed(page, result, wording)));
        sections.add(fold("Detections", "what was kept, rejected and learnt", ABOUT_DETECTIONS, this::addDetection));
        if (!statistics.included().isEmpty()) {
            sections.add(fold(
                    "Endings in an overlap",
                    "whether neighbours cut the dwell times",
                    ABOUT_OVERLAPS,
                    page -> OverlapSection.addTo(page, result)));
        }
        if (pictures != null) {
            MovieSections shown = pictures;
            sections.add(fold("Track map", "where filaments landed and walked", page -> addTrackMap(page, 2)));
            if (!statistics.included().isEmpty()) {
                sections.add(fold(
                        "Tracks drawn at random",
                        "kymographs, to see if tracks break",
                        ABOUT_LINKS,
                        shown::addGallery));
            }
        }
        sections.add(page -> ChecksSection.addPassed(page, result, wording));
        return sections;
    }

    private Consumer<Page> fold(String heading, String gist, Consumer<Page> content) {
        return fold(heading, gist, Set.of(), content);
    }

    /** @param checks the keys of those whose failure unfolds it */
    private Consumer<Page> fold(String heading, String gist, Set<String> checks, Consumer<Page> content) {
        List<String> failed = Warning.keys(result.warningValues()).stream()
                .filter(checks::contains)
                .toList();
        return page -> page.folded(
                heading,
                failed.isEmpty() ? gist : gist + "; unfolded for " + String.join(", ", failed),
                !failed.isEmpty(),
                () -> content.accept(page));
    }

    static void addSettings(Page page, Settings settings) {
        page.folded(
                "Settings",
                "as in settings.json, which repeats the run",
                false,
                () -> page.table(
                        List.of("Setting", "Value", "Meaning"),
                        Arrays.stream(Setting.values())
                                .map(setting -> List.of(setting.key(), value(settings, setting), setting.help()))
                                .toList()));
    }

    private static String value(Settings settings, Setting setting) {
        String text = settings.text(setting);
        if (text.length() > LONGEST_VALUE) {
            return "see settings.json";
        }
        return text + (setting.domain().words().contains(text) ? "" : " " + setting.unit());
    }

    private void addFirstScreen(Page page, Consumer<Page> aside) {
        page.firstScreen(() -> addPicture(page), () -> {
            AnswerSection.addTo(page, result, wording);
            aside.accept(page);
        });
    }

    private void addPicture(Page page) {
        if (pictures == null) {
            addTrackMap(page, 1);
            page.paragraph("Only a table was analysed. The clip and the kymographs need the movie.");
        } else {
            pictures.addClip(page);
        }
    }

    private void addTrackMap(Page page, int columns) {
        page.figures(columns, List.of(MapPlots.tracks(statistics.included(), analysis.movie())));
    }

    private void addDetection(Page page) {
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
        RejectedSection.addTo(page, result);
    }

    /** Whatever the method gives that has no place of its own above or below. */
    private void addOtherFigures(Page page) {
        page.heading("More results");
        AnswerSection.addTable(
                page,
                statistics.headlines().stream()
                        .filter(figure -> !KeyFigures.ALL.contains(figure)
                                && figure.change().isEmpty()
                                && !Headline.OF_ACTIN.contains(figure))
                        .toList(),
                result);
    }

    private void addChangesOfState(Page page) {
        List<Headline> rates = statistics.headlines().stream()
                .filter(headline -> headline.change().isPresent())
                .toList();
        if (!rates.isEmpty()) {
            page.folded("Changes of state", "the rates of starting, stopping and pausing", false, () -> {
                page.paragraph(
                        "Each rate is per second spent in the first state, over all included tracks but the stuck ones.");
                AnswerSection.addTable(page, rates, result);
            });
        }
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
            page.folded("Example tracks", "in detail, from landing to leaving", false, () -> {
                page.paragraph("Chosen to show both states for as long as possible; they are not typical.");
                examples.forEach(example -> addExample(page, example));
            });
        }
    }

    private void addExample(Page page, Filament example) {
        TrackPanels panels = new TrackPanels(example, analysis);
        page.subheading(panels.description());
        Snapshots.addTo(page, example, result);
        page.figures(3, panels.allFigures());
    }

    private void addMethods(Page page) {
        MethodsText methods = new MethodsText(result);
        page.quotable(methods.paragraph());
        page.list("ol", methods.references());
    }
}
