package myosintracker.report.sections;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Correction;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Observable;

/** The table of all estimates: the rows of statistics.csv, in words and with units. */
public final class EstimatesSection {
    /** @param unit empty for a share or a count */
    public record Words(String label, String unit) {
        public String withUnit() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    private static final Map<String, Words> BY_QUANTITY = byQuantity();

    private EstimatesSection() {}

    private static Map<String, Words> byQuantity() {
        Map<String, Words> words = new HashMap<>();
        for (Headline headline : Headline.values()) {
            words.put(headline.key(), new Words(headline.label(), headline.unit()));
            words.put(
                    Correction.quantity(headline),
                    new Words(headline.label() + ", not corrected for bleaching", headline.unit()));
        }
        for (Observable observable : Observable.values()) {
            String[] labelAndUnit = observable.axisLabel().split(" \\(|\\)$", -1);
            words.put(
                    "sample_mean_" + observable.key(),
                    new Words(labelAndUnit[0] + ", plain mean", labelAndUnit.length > 1 ? labelAndUnit[1] : ""));
        }
        words.put("msd_diffusivity_um2_s", new Words("D from the mean-squared displacement", "µm²/s"));
        words.put(
                "msad_angular_diffusivity_rad2_s",
                new Words("Dθ from the mean-squared angular displacement", "rad²/s"));
        words.put("msad_decorrelation_time_s", new Words("τD from the mean-squared angular displacement", "s"));
        words.put("spread_angular_diffusivity_rad2_s", new Words("Dθ from the spread of the orientation", "rad²/s"));
        words.put("share_ending_at_border", new Words("Share of tracks that end at the border", ""));
        words.put("share_ending_in_overlap", new Words("Share of tracks that end near another", ""));
        words.put("one_exponential_time_s", new Words("One exponential: lifetime", "s"));
        words.put("two_exponential_short_time_s", new Words("Two exponentials: short lifetime", "s"));
        words.put("two_exponential_long_time_s", new Words("Two exponentials: long lifetime", "s"));
        words.put(
                "two_exponential_long_share",
                new Words("Two exponentials: long share of the events that are tracked", ""));
        words.put(Statistics.SEEN_LANDING_RATE, new Words("Rate of the landings that are tracked", "1/(µm² s)"));
        words.put(Statistics.MEAN_DWELL_WITHOUT_OVERLAPS, new Words("Mean dwell time without overlap endings", "s"));
        words.put(Statistics.BLEACH_TIME, new Words("Bleaching time, from the fading", "s"));
        return Map.copyOf(words);
    }

    /** A quantity that has no words goes by its key, which ReportTest does not allow. */
    public static Words words(String quantity) {
        return BY_QUANTITY.getOrDefault(quantity, new Words(quantity, ""));
    }

    public static void addTo(Page page, Result result) {
        List<State> states = result.statistics().states();
        page.paragraph(
                "With their standard errors, over the included tracks. A question mark means doubted. statistics.csv has the intervals, the failed checks behind each question mark, and the reason for each dash.");
        List<String> header = new ArrayList<>(List.of("Quantity", "Unit"));
        int firstValue = header.size();
        states.forEach(state -> header.add(state.label()));
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Headline headline : result.statistics().headlines()) {
            rows.put(headline.key(), blankRow(words(headline.key()), states.size()));
        }
        for (Statistics.Row row : result.statistics().rows()) {
            rows.computeIfAbsent(row.quantity(), quantity -> blankRow(words(quantity), states.size()))
                    .set(
                            firstValue + states.indexOf(row.state()),
                            row.estimate().isDefined()
                                    ? row.estimate()
                                            + (DoubtMarks.of(row, result).isEmpty() ? "" : " ?")
                                    : "–");
        }
        page.table(header, List.copyOf(rows.values()));
    }

    private static List<String> blankRow(Words words, int states) {
        List<String> row = new ArrayList<>(List.of(words.label, words.unit));
        row.addAll(Collections.nCopies(states, ""));
        return row;
    }
}
