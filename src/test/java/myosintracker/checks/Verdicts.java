package myosintracker.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myosintracker.common.Message;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Headline;

/** Assertions on one check of a result. */
public final class Verdicts {
    public static final Settings PAPER = Settings.defaults();
    public static final Settings REFINED = PAPER.with("method", "refined");

    private Verdicts() {}

    public static Finding finding(List<Finding> findings, String key) {
        return findings.stream()
                .filter(finding -> finding.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError(key + " did not apply"));
    }

    public static double measured(Result result, String key, String name) {
        return finding(result.findings(), key).measures().stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    public static void assertPasses(Result result, String... keys) {
        for (String key : keys) {
            assertThat(finding(result.findings(), key).warning()).as(key).isEmpty();
        }
    }

    /** It fails with a remedy, doubts one figure, and spares others. */
    public static void assertFails(Result result, String key, Headline doubted, Headline... spared) {
        Finding finding = finding(result.findings(), key);
        assertThat(finding.warning()).as("%s: %s", key, finding.measures()).isPresent();
        Warning warning = finding.warning().orElseThrow();
        assertThat(warning.remedy()).isNotEqualTo(Message.NONE);
        assertThat(warning.doubts()).contains(doubted).noneMatch(List.of(spared)::contains);
    }
}
