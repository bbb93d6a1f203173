package myosintracker.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import myosintracker.testing.DamagedFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ten thousand damaged files for each reader. .ci/run gives it a heap of 128 MB. */
class DamagedLabFilesCheck {
    @ParameterizedTest
    @EnumSource
    void tenThousandDamagedFilesAreRefusedOrRead(LabSamples format, @TempDir Path folder) throws Exception {
        assertThat(Runtime.getRuntime().maxMemory()).as("the heap").isLessThanOrEqualTo(128 << 20);

        DamagedFiles.Tally tally = DamagedFiles.run(format.writeInto(folder), 10_000, 1);

        System.out.println(format + ": " + tally.outcomes());
        assertThat(tally.faults()).isEmpty();
    }
}
