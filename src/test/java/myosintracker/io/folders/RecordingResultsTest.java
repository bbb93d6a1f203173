package myosintracker.io.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.MyosinTracker;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.io.tiff.Acquisitions;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingResultsTest {
    @Test
    void theFilesOfOneRecordingGiveOneResultThatNamesItsScalesSources(@TempDir Path folder) throws IOException {
        List<Path> files = Acquisitions.omeSet(folder, "a.ome.tif", "a_1.ome.tif");
        MyosinTracker tracker = new MyosinTracker(Settings.defaults(), RunControl.withThreads(1));
        Path out = folder.resolve("out");

        assertThat(tracker.trackAll(files, Output.to(out).withoutReport())).isEmpty();

        assertThat(out.toFile().list()).containsExactly("a");
        assertThat(Files.readString(out.resolve("a/summary.json")))
                .contains("\"pixel_size_source\": \"micro_manager\"", "\"frame_interval_source\": \"time_stamps\"");
        assertThat(Summary.text(tracker.analyse(out.resolve("a/spots.csv")), Wording.FLAGS))
                .contains("pixel size from Micro-Manager's metadata, frame interval from the time stamps");
    }
}
