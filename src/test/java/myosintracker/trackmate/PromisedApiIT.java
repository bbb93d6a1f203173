package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.trackmate.TrackMate;
import myosintracker.MyosinTracker;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Signatures;
import org.junit.jupiter.api.Test;

/** Holds TrackMate's part of the API of docs/scripting.md. */
class PromisedApiIT {
    @Test
    void everyMemberKeepsItsExactTypes() {
        assertThat(Signatures.of(MyosinTrackMate.class))
                .contains(
                        "static TrackMate MyosinTrackMate.create(ImagePlus,Settings)",
                        "static void MyosinTrackMate.segment(TrackMate,Settings)",
                        "static Result MyosinTrackMate.result(TrackMate)");
    }

    @Test
    void aScriptTracksSegmentsAndReadsTheResult() {
        Settings settings = Settings.defaults().with("min_frames", 4);
        TrackMate trackmate = MyosinTrackMate.create(TrackMateIT.image(), settings);
        assertThat(trackmate.process()).isTrue();
        MyosinTrackMate.segment(trackmate, settings);
        Result result = MyosinTrackMate.result(trackmate);

        assertThat(result.estimate("mean_dwell_s"))
                .isEqualTo(
                        new MyosinTracker(settings).track(TrackMateIT.image()).estimate("mean_dwell_s"));
    }
}
