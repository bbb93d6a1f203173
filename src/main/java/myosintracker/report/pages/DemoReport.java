package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.KeyFigures;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;

/** A simulation's truth beside what each method measured, for the terminal and for the report's first screen. */
public final class DemoReport {
    /** A diffusivity this many times another is clearly larger. */
    private static final double CLEARLY = 2;

    private static final String TITLE = "The movie is simulated, so its truth is known (? means doubted)";

    private final Map<Headline, Double> truth = new EnumMap<>(Headline.class);
    private final Settings given;
    private final List<Result> results;
    private final Result chosen;

    /** @param results one for each method, among them that of the {@code given} settings */
    public DemoReport(Simulation simulation, Settings given, List<Result> results) {
        Scene scene = simulation.scene();
        truth.put(Headline.MEAN_DWELL, scene.meanDwellS());
        truth.put(Headline.DIFFUSIVITY, scene.get(Knob.DIFFUSIVITY_UM2_S));
        truth.put(Headline.ANGULAR_DIFFUSIVITY, scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S));
        truth.put(Headline.PROCESSIVE_SPEED, simulation.walkingSpeedUmS());
        truth.put(Headline.PROCESSIVE_FRACTION, simulation.processiveFraction());
        truth.put(Headline.RUN_LENGTH, runLengthUm(simulation));
        this.given = given;
        String chosenName = given.text(Setting.METHOD);
        this.results = results.stream()
                .sorted(Comparator.comparing(result -> !name(result).equals(chosenName)))
                .toList();
        chosen = this.results.get(0);
    }

    /** The distance walked in the image, per run that ends there before the movie does. */
    private static double runLengthUm(Simulation simulation) {
        Set<TrueSpot> inImage = Set.copyOf(simulation.spotsInImage());
        double walkedPx = 0;
        int endings = 0;
        for (List<TrueSpot> event : simulation.events()) {
            for (int next = 1; next < event.size(); next++) {
                TrueSpot from = event.get(next - 1);
                TrueSpot to = event.get(next);
                if (from.processive()
                        && inImage.contains(from)
                        && to.frame() < simulation.scene().frames() - 1) {
                    walkedPx += from.stridePx();
                    endings += next == event.size() - 1 || !to.processive() ? 1 : 0;
                }
            }
        }
        return walkedPx * simulation.scene().pixelUm() / endings;
    }

    /** The result of the method that the settings name. */
    public Result result() {
        return chosen;
    }

    /** The summary, in which a table in columns and its explanation take the place of the key figures. */
    public String text(Wording wording) {
        List<List<String>> rows = new ArrayList<>(List.of(header()));
        rows.addAll(rows());
        StringBuilder text = new StringBuilder(Summary.opening(chosen, wording) + "\n" + TITLE + ":\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int padding = width(rows, column) - row.get(column).length();
                line.append("  ").append(row.get(column)).append(" ".repeat(padding));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text + "\n" + String.join("\n", explanation(wording)) + "\n";
    }

    public void write(Wording wording, Path folder, RunControl control) throws IOException {
        ResultReport.write(chosen, wording, folder, control, page -> {
            page.markup("<section class=\"truth\">\n");
            page.subheading(TITLE);
            page.table(header(), rows());
            explanation(wording).forEach(page::paragraph);
            page.markup("</section>\n");
        });
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(List.of("", "Truth"));
        results.forEach(result -> header.add(name(result)));
        return header;
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        for (Headline headline : KeyFigures.ALL) {
            List<String> row = new ArrayList<>(List.of(headline.labelWithUnit(), Numbers.rounded(truth(headline), 3)));
            for (Result result : results) {
                Estimate estimate = result.estimate(headline);
                row.add(
                        estimate.isDefined()
                                ? estimate + (result.doubts(headline).isEmpty() ? "" : " ?")
                                : "undefined");
            }
            rows.add(row);
        }
        return rows;
    }

    /** A cause is named only where this run's numbers bear it out. */
    private List<String> explanation(Wording wording) {
        List<String> lines = new ArrayList<>();
        String causes = (results.stream().map(this::walking).collect(Collectors.joining()) + brokenTracks()).strip();
        if (!causes.isEmpty()) {
            lines.add("Why they differ: " + causes);
        }
        String changed = Arrays.stream(Setting.values())
                .filter(setting -> setting != Setting.METHOD)
                .filter(setting ->
                        !given.text(setting).equals(Settings.defaults().text(setting)))
                .map(wording::name)
                .collect(Collectors.joining(", "));
        if (!changed.isEmpty()) {
            lines.add("Your " + changed
                    + " may add to the differences: the truth is that of the whole movie as simulated, with "
                    + Numbers.exact(Scene.PIXEL_UM) + " µm per pixel and " + Numbers.exact(Scene.FRAME_S)
                    + " s per frame.");
        }
        lines.add("This is the result of " + name(chosen) + ". Your own movies get " + Setting.METHOD.defaultText()
                + ", the published method, unless you give "
                + Setting.METHOD.at(Methods.FITTING).in(wording) + ".");
        return lines;
    }

    private String walking(Result result) {
        double whole = overTruth(result.estimate(Headline.DIFFUSIVITY), Headline.DIFFUSIVITY);
        double withoutWalking = overTruth(
                result.statistics()
                        .curves(State.DIFFUSIVE)
                        .diffusivity(LagCurves.Curve.MSD)
                        .estimate(),
                Headline.DIFFUSIVITY);
        return whole > CLEARLY && whole > CLEARLY * withoutWalking
                ? name(result) + " counts walking as diffusion, so its D is "
                        + Numbers.rounded(whole, 3) + " times the truth (" + Numbers.rounded(withoutWalking, 2)
                        + " times without the runs). "
                : "";
    }

    /** Of the method with the shortest dwell time, if that is too short and its own checks found broken tracks. */
    private String brokenTracks() {
        return results.stream()
                .min(Comparator.comparingDouble(
                        result -> result.estimate(Headline.MEAN_DWELL).value()))
                .filter(result -> result.estimate(Headline.MEAN_DWELL).high() < truth(Headline.MEAN_DWELL))
                .filter(result ->
                        Warning.keys(result.doubts(Headline.MEAN_DWELL)).contains("broken_tracks"))
                .map(result -> "The tracks of " + name(result)
                        + " break, as its checks found, and its dwell time is "
                        + Numbers.percent(1 - overTruth(result.estimate(Headline.MEAN_DWELL), Headline.MEAN_DWELL))
                        + " short.")
                .orElse("");
    }

    private double overTruth(Estimate estimate, Headline headline) {
        return estimate.value() / truth(headline);
    }

    private double truth(Headline headline) {
        return truth.getOrDefault(headline, Double.NaN);
    }

    private static String name(Result result) {
        return result.settings().text(Setting.METHOD);
    }
}
