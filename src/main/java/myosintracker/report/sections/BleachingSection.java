package myosintracker.report.sections;

import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.results.BleachingSummary;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.dwell.Bleaching;

/** What bleaching hid, and the figures with and without it. */
public final class BleachingSection {
    private BleachingSection() {}

    public static void addTo(Page page, Result result) {
        Statistics statistics = result.statistics();
        if (statistics.corrections().isEmpty()) {
            return;
        }
        page.heading("Bleaching");
        page.paragraph(method(statistics)
                + "The survival curve and the fits allow for it too; the histograms show the tracks as observed.");
        page.table(
                List.of("Figure", "Corrected", "Uncorrected", "Extrapolated"),
                statistics.corrections().stream()
                        .map(correction -> {
                            Estimate corrected = result.estimate(correction.figure());
                            return List.of(
                                    correction.figure().labelWithUnit(),
                                    corrected + DoubtMarks.after(corrected, result.doubts(correction.figure())),
                                    correction.raw().toString(),
                                    Double.isNaN(correction.unseenShare())
                                            ? ""
                                            : Numbers.percent(correction.unseenShare()));
                        })
                        .toList());
    }

    /** Sentences for a paper's methods section; empty where nothing was corrected. */
    static String method(Statistics statistics) {
        if (statistics.corrections().isEmpty()) {
            return "";
        }
        Bleaching bleaching = statistics.survival().bleaching();
        return "Bound filaments were taken to " + BleachingSummary.manner(bleaching) + ". "
                + (bleaching.kind() == Bleaching.Kind.GRADUAL
                        ? "Tracks were censored when they were expected to come near the detection limit"
                        : "The rate of bleaching was subtracted from the rates at which tracks and runs ended")
                + ", and the events that bleaching cut short were completed by the fitted lifetimes. ";
    }
}
