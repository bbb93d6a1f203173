package myosintracker.report.sections;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.results.BleachingSummary;
import myosintracker.results.DoubtMarks;
import myosintracker.results.KeyFigures;
import myosintracker.results.Summary;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.track.Flow;

/** The figures of a movie: the key ones with their doubts, for the first screen, and tables of the others. */
public final class AnswerSection {
    private static final int DIGITS = 3;

    private AnswerSection() {}

    public static void addTo(Page page, Result result, Wording wording) {
        page.cards(KeyFigures.ALL.stream().map(figure -> card(figure, result)).toList());
        page.paragraph(includedTracks(result));
        if (KeyFigures.anyDefined(result)) {
            page.doubts(result.warningValues(), wording);
        } else {
            page.warnings(result.warningValues(), wording);
        }
    }

    public static void addTable(Page page, List<Headline> figures, Result result) {
        boolean anyPlain = figures.stream()
                .anyMatch(figure -> !Double.isNaN(result.statistics().plain().of(figure)));
        int columns = anyPlain ? 4 : 3;
        page.table(
                List.of("Figure", "Estimate", "95% interval", "Plain value").subList(0, columns),
                figures.stream()
                        .map(figure -> Stream.concat(
                                        row(figure.labelWithUnit(), result.estimate(figure), figure, result).stream(),
                                        Stream.of(plain(figure, result)))
                                .limit(columns)
                                .toList())
                        .toList());
    }

    /** @param kin the figure whose doubts it shares */
    public static List<String> row(String label, Estimate estimate, Headline kin, Result result) {
        return List.of(
                label,
                estimate.isDefined() ? estimate + DoubtMarks.after(estimate, result.doubts(kin)) : "undefined",
                interval(estimate));
    }

    private static Page.Card card(Headline figure, Result result) {
        Estimate estimate = result.estimate(figure);
        String plain = BleachingSummary.uncorrected(figure, result.statistics())
                .map(value -> "\nNot corrected for bleaching:\n" + value)
                .orElseGet(() -> {
                    String value = plain(figure, result);
                    return value.equals(Numbers.rounded(estimate.value(), DIGITS)) || !estimate.isDefined()
                            ? ""
                            : "\nPlain value " + value;
                });
        if (!estimate.isDefined()) {
            return new Page.Card(figure.label(), "undefined", estimate.reason() + plain);
        }
        return new Page.Card(
                figure.label(),
                estimate + " " + figure.unit(),
                "95% interval " + interval(estimate) + "\n" + estimate.tracks() + " tracks"
                        + Summary.scope(figure, result.settings()) + plain,
                result.doubts(figure));
    }

    private static String plain(Headline figure, Result result) {
        return Numbers.rounded(result.statistics().plain().of(figure), DIGITS);
    }

    private static String interval(Estimate estimate) {
        return estimate.isDefined()
                ? Numbers.rounded(estimate.low(), 3) + " to " + Numbers.rounded(estimate.high(), 3)
                : estimate.reason();
    }

    private static String includedTracks(Result result) {
        int included = result.statistics().included().size();
        return included == 0
                ? "No track is included, so there are no plots of dwell times or motion."
                : included + " of " + result.analysis().filaments().size()
                        + " tracks are included."
                        + (result.warningValues().isEmpty() ? " No check failed." : "") + " ± is the standard error."
                        + " A plain value is what the tables give without a model."
                        + (result.analysis().drift().flow() == Flow.NONE
                                ? ""
                                : " The network flows, and its flow is subtracted.");
    }
}
