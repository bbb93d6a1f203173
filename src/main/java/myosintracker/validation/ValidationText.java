package myosintracker.validation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Stages;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.validation.score.Score;

/** A validation in words. */
public final class ValidationText {
    private static final List<Map.Entry<Headline, String>> QUOTED = List.of(
            Map.entry(Headline.MEAN_DWELL, "the mean dwell time"),
            Map.entry(Headline.DIFFUSIVITY, "the diffusivity (against that of the diffusive state)"),
            Map.entry(Headline.PROCESSIVE_SPEED, "the processive speed"));

    private ValidationText() {}

    /** As "+3% (−2% to +8%)". */
    public static String bias(Estimate bias) {
        return bias.isDefined()
                ? signed(bias.value()) + " (" + signed(bias.low()) + " to " + signed(bias.high()) + ")"
                : bias.toString();
    }

    /** As "0.25 px (0.24 to 0.26)". A share has three decimals. */
    public static String score(Score score, Estimate estimate) {
        return estimate.isDefined()
                ? value(score, estimate.value()) + " (" + number(score, estimate.low()) + " to "
                        + number(score, estimate.high()) + ")"
                : estimate.toString();
    }

    /** With its unit. */
    public static String value(Score score, double value) {
        return number(score, value) + (score.unit().length() > 1 ? " " : "") + score.unit();
    }

    /** In whole percent. */
    public static String signed(double share) {
        long percent = Math.round(100 * share);
        return (percent > 0 ? "+" : percent < 0 ? "−" : "") + Math.abs(percent) + "%";
    }

    static String of(Findings findings) {
        PlantingSummary planting = findings.planting();
        List<String> biases = QUOTED.stream()
                .filter(figure -> findings.bias(figure.getKey()).isDefined())
                .map(figure -> bias(findings.bias(figure.getKey())) + " for " + figure.getValue())
                .toList();
        List<String> differences = ValidationWarnings.differences(findings);
        Estimate recall = findings.score(Score.RECALL);
        Estimate position = findings.score(Score.POSITION_RMSE_PX);
        return "Tracking errors were measured with Myosin Tracker by planting " + planting.filaments()
                + " simulated filaments in the movie, " + Numbers.rounded(planting.perFrame(), 2) + " at a time among "
                + Numbers.rounded(planting.realPerFrame(), planting.realPerFrame() < 10 ? 2 : 3)
                + " real ones, with blur, lengths, brightnesses and motion learnt from it, and tracking them with the same settings"
                + (recall.isDefined()
                        ? ": " + Numbers.percent(recall.value()) + " of their positions were recovered"
                        : "")
                + (position.isDefined()
                        ? ", with an RMS error of "
                                + Numbers.rounded(
                                        1000
                                                * position.value()
                                                * findings.movie().calibration().pixelWidthUm(),
                                        2)
                                + " nm"
                        : "")
                + (biases.isEmpty() ? "" : ", and the bias (95% interval) was " + listed(biases))
                + (differences.isEmpty()
                        ? ""
                        : ". The planted filaments differed from the real ones in " + listed(differences))
                + ". Planting does not show false detections, the effect of whatever was done to the frames before, such as averaging"
                + (Stages.corrections(findings.settings()).isEmpty() ? "" : " and the correction of the raw frames")
                + ", or the errors on filaments unlike the straight rods of the model. The reported figures were not corrected.";
    }

    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String number(Score score, double value) {
        return score.unit().isEmpty() ? String.format(Locale.ROOT, "%.3f", value) : Numbers.rounded(value, 3);
    }
}
