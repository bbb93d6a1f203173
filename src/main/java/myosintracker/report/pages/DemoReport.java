package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.report.sections.EstimatesSection;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;

/** A simulation's truth beside what each method measured, for the terminal and for the top of the report. */
public final class DemoReport {
    /** A diffusivity this many times another is clearly larger. */
    private static final double CLEARLY = 2;

    private final Map<Headline, Double> truth = new EnumMap<>(Headline.class);
    private final Settings given;
    private final List<Result> results;
    private final Result chosen;

    /** @param results one for each method, among them that of the {@code given} settings */
    public DemoReport(Simulation simulation, Settings given, List<Result> results) {
        Scene scene = simulation.scene();
        truth.put(Headline.MEAN_DWELL, scene.meanDwellS());
        truth.put(Headline.SHORT_LIFETIME, scene.get(Knob.WEAK_DWELL_S));
        truth.put(Headline.LONG_LIFETIME, scene.get(Knob.STRONG_DWELL_S));
        truth.put(Headline.DIFFUSIVITY, scene.get(Knob.DIFFUSIVITY_UM2_S));
        truth.put(Headline.ANGULAR_DIFFUSIVITY, scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S));
        truth.put(Headline.PROCESSIVE_SPEED, simulation.walkingSpeedUmS());
        truth.put(Headline.PROCESSIVE_FRACTION, simulation.processiveFraction());
        this.given = given;
        this.results = List.copyOf(results);
        String chosenName = given.text(Setting.METHOD);
        chosen = results.stream()
                .filter(result -> name(result).equals(chosenName))
                .findFirst()
                .orElseThrow();
    }

    /** The result of the method that the settings name. */
    public Result result() {
        return chosen;
    }

    /** A table in columns, and its explanation. */
    public String text(Wording wording) {
        List<List<String>> rows = new ArrayList<>(List.of(header()));
        rows.addAll(rows());
        StringBuilder text = new StringBuilder("The movie is simulated, so its truth is known (? means doubted):\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int padding = width(rows, column) - row.get(column).length();
                line.append("  ").append(row.get(column)).append(" ".repeat(padding));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        explanation(wording).forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    public void write(Wording wording, Path folder, RunControl control) throws IOException {
        ResultReport.write(chosen, wording, folder, control, page -> {
            page.markup("<section class=\"truth\">\n");
            page.subheading("This movie is simulated, so its truth is known");
            page.table(header(), rows());
            page.markup("<div>\n");
            explanation(wording).forEach(page::paragraph);
            page.paragraph("A question mark means doubted. The rest of this page is the result of the method "
                    + name(chosen) + ".");
            page.markup("</div></section>\n");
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
        truth.forEach((headline, value) -> {
            List<String> row = new ArrayList<>(
                    List.of(EstimatesSection.words(headline.key()).withUnit(), Numbers.rounded(value, 3)));
            for (Result result : results) {
                Estimate estimate = result.estimate(headline);
                row.add(
                        estimate.isDefined()
                                ? estimate + (result.doubts(headline).isEmpty() ? "" : " ?")
                                : "undefined");
            }
            rows.add(row);
        });
        return rows;
    }

    /** A cause is named only where this run's numbers bear it out. */
    private List<String> explanation(Wording wording) {
        List<String> lines = new ArrayList<>();
        lines.add(results.stream().map(this::diffusivity).collect(Collectors.joining("; ", "D is ", "."))
                + results.stream().map(this::walking).collect(Collectors.joining()));
        String broken = brokenTracks();
        if (!broken.isEmpty()) {
            lines.add(broken);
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
        return lines;
    }

    private String diffusivity(Result result) {
        double ratio = overTruth(result.estimate(Headline.DIFFUSIVITY), Headline.DIFFUSIVITY);
        return (Double.isNaN(ratio) ? "undefined" : Numbers.rounded(ratio, 3) + " times the truth") + " by the method "
                + name(result) + Summary.scope(Headline.DIFFUSIVITY, result.settings());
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
                ? " The fit of " + name(result) + " counts walking as diffusion: its diffusive stretches alone give "
                        + Numbers.rounded(withoutWalking, 2) + " times the truth."
                : "";
    }

    /** Of the method with the shortest dwell time, if that is too short and its own checks found broken tracks. */
    private String brokenTracks() {
        return results.stream()
                .min(Comparator.comparingDouble(
                        result -> result.estimate(Headline.MEAN_DWELL).value()))
                .filter(result ->
                        result.estimate(Headline.MEAN_DWELL).high() < truth.getOrDefault(Headline.MEAN_DWELL, 0.0))
                .filter(result ->
                        Warning.keys(result.doubts(Headline.MEAN_DWELL)).contains("broken_tracks"))
                .map(result -> "The tracks of " + name(result)
                        + " also break, as its checks found, and its dwell time is "
                        + Numbers.percent(1 - overTruth(result.estimate(Headline.MEAN_DWELL), Headline.MEAN_DWELL))
                        + " short.")
                .orElse("");
    }

    private double overTruth(Estimate estimate, Headline headline) {
        return estimate.value() / truth.getOrDefault(headline, Double.NaN);
    }

    private static String name(Result result) {
        return result.settings().text(Setting.METHOD);
    }
}
