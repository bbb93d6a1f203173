package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.tracking.jaqaman.SimpleSparseLAPTrackerFactory;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.MyosinTracker;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A result says when its tracks were edited, and only then. */
class EditedTracksIT {
    @TempDir
    Path folder;

    private ImagePlus movie() {
        return WizardUser.opened(folder.resolve("movie.tif"), image -> {});
    }

    private WizardUser created() {
        return new WizardUser(MyosinTrackMate.create(movie(), Settings.defaults()));
    }

    private static void cutALink(WizardUser user) {
        List<Spot> track = user.tracks().get(0);
        user.edit(model -> model.removeEdge(track.get(4), track.get(5)));
    }

    @Test
    void theFolderSaysSoAndAnalysingItAgainKeepsThatAndTheIds() {
        WizardUser user = created().track();
        MyosinTracker tracker = new MyosinTracker(user.result().settings());
        tracker.write(user.result(), Output.to(folder.resolve("plain")).withoutReport());
        cutALink(user);

        tracker.write(user.result(), Output.to(folder.resolve("edited")));
        Result again = tracker.analyse(folder.resolve("edited"));

        assertThat(Json.textIn(Json.read(folder.resolve("plain/summary.json")), "tracks_edited"))
                .isEqualTo("false");
        assertThat(Json.textIn(Json.read(folder.resolve("edited/summary.json")), "tracks_edited"))
                .isEqualTo("true");
        assertThat(folder.resolve("edited/report.html"))
                .content(java.nio.charset.StandardCharsets.UTF_8)
                .contains("The tracks were edited, filtered or trimmed", "The tracks were then edited");
        assertThat(again.tracksEdited()).isTrue();
        for (String table : List.of("spots", "tracks", "segments")) {
            assertThat(MyosinTracker.column(again, table, "trackmate_track_id"))
                    .containsExactly(MyosinTracker.column(user.result(), table, "trackmate_track_id"));
        }
        assertThat(MyosinTrackMate.result(WizardLauncher.loaded(movie(), again)).tracksEdited())
                .isTrue();
    }

    @Test
    void aTrackExcludedByHandStaysSoThroughEditsAndTheXml() {
        ImagePlus image = movie();
        Result all = new MyosinTracker(Settings.defaults()).track(image);
        int id = all.statistics().included().get(3).track().id();
        Result fewer = Pipeline.withExclusion(all, Set.of(id), true, RunControl.DEFAULT);
        WizardUser user = new WizardUser(WizardLauncher.loaded(image, fewer));

        assertThat(WizardLauncher.latest(user.trackmate, fewer)).isSameAs(fewer);
        user.saveAndReload(folder.resolve("tracks.xml"));
        assertThat(user.result().analysis().excludedByHand()).containsExactly(id);
        assertThat(user.result().estimate("mean_dwell_s").value())
                .isEqualTo(fewer.estimate("mean_dwell_s").value());
        user.add(0, 5, 5);
        assertThat(user.result().analysis().excludedByHand())
                .singleElement()
                .satisfies(now -> assertThat(user.result()
                                .analysis()
                                .filament(now)
                                .orElseThrow()
                                .track()
                                .spots())
                        .isEqualTo(all.analysis()
                                .filament(id)
                                .orElseThrow()
                                .track()
                                .spots()));
    }

    @Test
    void aSecondVisitToTrackMateKeepsTheTimeRangeAndTheWarnings() {
        WizardUser user = created();
        user.image().setRoi(40, 0, 90, 105);
        user.trackmate.getSettings().tstart = 2;
        user.trackmate.getSettings().tend = 19;
        Result first = user.track().result();

        Result second = MyosinTrackMate.result(WizardLauncher.loaded(user.image(), first));

        assertThat(second.analysis().movie().frames()).isEqualTo(18);
        assertThat(second.settings()).isEqualTo(first.settings());
        assertThat(second.estimate("mean_dwell_s")).isEqualTo(first.estimate("mean_dwell_s"));
        assertThat(Warning.keys(second.warningValues())).isEqualTo(Warning.keys(first.warningValues()));
    }

    @Test
    void anEditThatIsUndoneIsNone() {
        WizardUser user = created().track();
        List<Spot> track = user.tracks().get(0);

        cutALink(user);
        assertThat(user.result().tracksEdited()).isTrue();
        user.edit(model -> model.addEdge(track.get(5), track.get(4), -1));

        assertThat(user.result().tracksEdited()).isFalse();
    }

    @Test
    void aSpotDeletedBeforeLinkingIsAnEdit() {
        WizardUser user = created();
        assertThat(user.trackmate.execDetection() && user.trackmate.execInitialSpotFiltering())
                .isTrue();

        user.edit(model -> model.removeSpot(TrackMateIT.spots(model).get(0)));
        assertThat(user.trackmate.execTracking()).isTrue();

        assertThat(user.result().tracksEdited()).isTrue();
    }

    @Test
    void linkingWithAnotherTrackerIsNoEditButWhatFollowsIs() {
        WizardUser user = created().track();
        fiji.plugin.trackmate.Settings own = user.trackmate.getSettings();
        own.trackerFactory = new SimpleSparseLAPTrackerFactory();
        own.trackerSettings = own.trackerFactory.getDefaultSettings();
        own.trackerSettings.putAll(Map.of("LINKING_MAX_DISTANCE", 0.05, "GAP_CLOSING_MAX_DISTANCE", 0.1));

        assertThat(user.track().result().tracksEdited()).isFalse();
        cutALink(user);
        assertThat(user.result().tracksEdited()).isTrue();
    }

    @Test
    void theMenuGetsItsOwnResultUntilSomethingChanges() {
        ImagePlus image = movie();
        Result shown = new MyosinTracker(Settings.defaults()).track(image);
        WizardUser user = new WizardUser(WizardLauncher.loaded(image, shown));
        assertThat(WizardLauncher.latest(user.trackmate, shown)).isSameAs(shown);

        cutALink(user);

        Result edited = WizardLauncher.latest(user.trackmate, shown);
        assertThat(edited.tracksEdited()).isTrue();
        assertThat(edited.analysis().filaments())
                .hasSize(shown.analysis().filaments().size() + 1);
        user.model().clearTracks(true);
        assertThatThrownBy(() -> WizardLauncher.latest(user.trackmate, shown)).hasMessageContaining("now has none");
    }
}
