package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.MyosinTracker;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverwritingTest {
    @Test
    void aTableElsewhereDoesNotProtectItsNamesakeInTheResult(@TempDir Path folder) throws IOException {
        MyosinTracker tracker = new MyosinTracker(Fixtures.PAPER_SCALES);
        Path table = folder.resolve("spots.csv");
        Path out = folder.resolve("out");
        for (int xPx : new int[] {11, 77}) {
            Files.writeString(table, "track_id,frame,x_px,y_px\n0,0," + xPx + ",5\n0,1,12,5\n");
            tracker.write(tracker.analyse(table), Output.to(out).withoutReport().overwriting());
        }

        assertThat(out.resolve("spots.csv")).content().contains("\n0,0,77,5,");
    }
}
