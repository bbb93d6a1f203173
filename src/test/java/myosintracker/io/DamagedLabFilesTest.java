package myosintracker.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import myosintracker.testing.DamagedFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sample of {@link DamagedLabFilesCheck}. */
class DamagedLabFilesTest {
    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsRefusedOrRead(LabSamples format, @TempDir Path folder) throws Exception {
        DamagedFiles.Tally tally = DamagedFiles.run(format.writeInto(folder), 60, 2);

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.outcomes()).containsKey(DamagedFiles.Outcome.REFUSED);
    }
}
