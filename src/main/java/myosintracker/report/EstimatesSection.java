package myosintracker.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myosintracker.pipeline.Result;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Observable;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;

/** The table of all estimates: the rows of statistics.csv, in words and with units. */
final class EstimatesSection {
    /** @param unit empty for a share or a count */
    record Words(String label, String unit) {
        String withUnit() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    private static final Map<String, Words> BY_QUANTITY = new HashMap<>();

    static {
        for (Headline headline : Headline.values()) {
            name(headline.key(), headline.label(), headline.unit());
        }
        for (Observable observable : Observable.values()) {
            String[] labelAndUnit = observable.axisLabel().split(" \\(|\\)$", -1);
            name(
                    "sample_mean_" + observable.key(),
                    labelAndUnit[0] + ", plain mean",
                    labelAndUnit.length > 1 ? labelAndUnit[1] : "");
        }
        name("msd_diffusivity_um2_s", "D from the mean-squared displacement", "µm²/s");
        name("msad_angular_diffusivity_rad2_s", "Dθ from the mean-squared angular displacement", "rad²/s");
        name("msad_decorrelation_time_s", "τD from the mean-squared angular displacement", "s");
        name("spread_angular_diffusivity_rad2_s", "Dθ from the spread of the orientation", "rad²/s");
        name("share_ending_at_border", "Share of tracks that end at the border", "");
        name("share_ending_in_overlap", "Share of tracks that end near another", "");
        name("one_exponential_time_s", "One exponential: lifetime", "s");
        name("two_exponential_short_time_s", "Two exponentials: short lifetime", "s");
        name("two_exponential_long_time_s", "Two exponentials: long lifetime", "s");
        name("two_exponential_long_share", "Two exponentials: long share of the events that are tracked", "");
        name(Statistics.SEEN_LANDING_RATE, "Rate of the landings that are tracked", "1/(µm² s)");
        name(Statistics.MEAN_DWELL_WITHOUT_OVERLAPS, "Mean dwell time without overlap endings", "s");
    }

    private EstimatesSection() {}

    /** A quantity that has no words goes by its key, which ReportTest does not allow. */
    static Words words(String quantity) {
        return BY_QUANTITY.getOrDefault(quantity, new Words(quantity, ""));
    }

    static void addTo(Page page, Result result) {
        List<State> states = result.statistics().states();
        page.heading("All estimates");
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

    private static void name(String quantity, String label, String unit) {
        BY_QUANTITY.put(quantity, new Words(label, unit));
    }
}
