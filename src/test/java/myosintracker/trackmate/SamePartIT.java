package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import java.nio.file.Path;
import myosintracker.MyosinTracker;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Headline;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import myosintracker.workflow.Reopening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A region and a range of frames give the same figures through TrackMate as without it. */
class SamePartIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "paper; 40,10,90,80; 0; end",
                "paper; all; 6; 24",
                "paper; 30,10,130,10,130,100,80,100,80,60,30,60; 4; end",
                "refined; 40,10,90,80; 5; 26"
            })
    void everyFigureIsThatOfTheCommandLine(String method, String roi, int first, String last) {
        Path file = folder.resolve("movie.tif");
        ImagePlus image = WizardUser.opened(file, plain -> {});
        Settings settings = Settings.defaults()
                .with("method", method)
                .with("roi", roi)
                .with("first_frame", first)
                .with("last_frame", last);
        Result expected = new MyosinTracker(settings).track(file);

        WizardUser user = new WizardUser(MyosinTrackMate.create(image, settings)).track();
        assertSame(user.result(), expected);
        user.saveAndReload(folder.resolve("a.xml"));
        assertSame(user.result(), expected);
        assertSame(MyosinTrackMate.result(WizardLauncher.loaded(image, expected)), expected);

        Path saved = folder.resolve("result");
        new MyosinTracker(settings).write(user.result(), Output.to(saved).withoutReport());
        assertSame(new Reopening(saved).on(Jobs.open(file, settings), RunControl.DEFAULT), expected);
    }

    @Test
    void aSpotOutsideTheRegionPutsTheLandingRateInDoubt() {
        ImagePlus image = WizardUser.opened(folder.resolve("movie.tif"), plain -> {});
        WizardUser user =
                new WizardUser(MyosinTrackMate.create(image, Settings.defaults().with("roi", "40,10,90,80"))).track();

        user.add(3, 10, 50);

        assertThat(Warning.keys(user.result().doubts(Headline.LANDING_RATE))).contains("roi");
    }

    private static void assertSame(Result found, Result expected) {
        assertThat(found.settings()).isEqualTo(expected.settings());
        assertThat(expected.estimate(Headline.MEAN_DWELL).isDefined()).isTrue();
        assertThat(Headline.values())
                .allSatisfy(figure ->
                        assertThat(found.estimate(figure)).as(figure.key()).isEqualTo(expected.estimate(figure)));
    }
}
