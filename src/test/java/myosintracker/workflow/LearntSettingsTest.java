package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myosintracker.MyosinTracker;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Thresholds;
import myosintracker.report.sections.MethodsText;
import myosintracker.results.Summary;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearntSettingsTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final List<Setting> OPEN =
            List.of(Setting.DARK, Setting.MIN_AREA, Setting.MAX_STEP, Setting.SUBTRACT_DRIFT);
    private static final Movie DARK = Fixtures.smallMovie(1).excerpt(0, 30).negated();

    @TempDir
    static Path folder;

    private static Result learnt;

    @BeforeAll
    static void track() {
        learnt = track(DARK, REFINED, "learnt");
    }

    private static Output output(String name) {
        return Output.to(folder.resolve(name)).with(Output.Option.NO_REPORT);
    }

    private static Result track(Movie movie, Settings settings, String name) {
        return Jobs.track(movie, settings, output(name), RunControl.DEFAULT);
    }

    @Test
    void thePublishedMethodTakesItsValuesAndLearnsNothing() {
        Settings used = track(DARK, Settings.defaults(), "paper").settings();

        assertThat(OPEN.stream().map(used::text)).containsExactly("false", "149.3", "6", "false");
        assertThat(used.learnt()).isEmpty();
    }

    @Test
    void theRefinedMethodLearnsAllFourAndSaysSo() {
        assertThat(learnt.settings().learnt()).extracting(Learnt::setting).isEqualTo(OPEN);
        assertThat(learnt.analysis().spots()).isGreaterThan(200);
        assertThat(Summary.text(learnt, Wording.FLAGS))
                .contains("learnt --dark true, --min-area 0, --max-step ", "--subtract-drift false");
        assertThat(new MethodsText(learnt).paragraph())
                .contains("The contrast was inverted", "chose from the movie: the sign");
    }

    @Test
    void aRunThatIsGivenTheLearntValuesRepeatsIt() {
        Result given = track(DARK, learnt.settings(), "given");

        assertThat(given.settings().learnt()).isEmpty();
        for (String file : List.of("spots.csv", "tracks.csv", "statistics.csv", "settings.json")) {
            assertThat(folder.resolve("given").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("learnt").resolve(file));
        }
    }

    @Test
    void aGivenValueWins() {
        Settings used = track(DARK.excerpt(0, 5), REFINED.with("dark", false).with("subtract_drift", true), "overruled")
                .settings();

        assertThat(used.isOn(Setting.DARK)).isFalse();
        assertThat(used.isOn(Setting.SUBTRACT_DRIFT)).isTrue();
        assertThat(used.learnt()).extracting(Learnt::setting).containsExactly(Setting.MIN_AREA, Setting.MAX_STEP);
    }

    @Test
    void whatWasLearntSurvivesReopeningAndAnalysisUnlessItIsChanged() {
        Path saved = folder.resolve("learnt");
        Settings changed = Jobs.settingsBeside(saved).with("subtract_drift", true);

        assertThat(new Reopening(saved).on(DARK, RunControl.DEFAULT).settings().learnt())
                .isEqualTo(learnt.settings().learnt());
        assertThat(Jobs.analyse(saved, changed, 0, RunControl.DEFAULT)
                        .settings()
                        .learnt())
                .isEqualTo(learnt.settings().learnt().subList(0, 3));
        assertThat(Jobs.analyse(saved, REFINED, 0, RunControl.DEFAULT).settings())
                .isEqualTo(learnt.settings());
    }

    @Test
    void tracksAloneLeaveNothingOpen() {
        List<Track> tracks =
                learnt.analysis().filaments().stream().map(Filament::track).toList();
        Settings used = Pipeline.analyse(tracks, DARK.info(), REFINED, RunControl.DEFAULT)
                .settings();

        assertThat(OPEN).noneMatch(used::isOpen);
        assertThat(used.number(Setting.MAX_STEP)).isBetween(2.0, 12.0);
    }

    @Test
    void aBatchSkipsWhatItLearntButNotWhatItWasTold() {
        List<Batch.Outcome> outcomes = new ArrayList<>();
        for (Settings settings : List.of(REFINED, REFINED.with("max_step", 55))) {
            Batch.run(
                    List.of(Path.of("learnt.tif")),
                    path -> DARK,
                    settings,
                    output(""),
                    RunControl.DEFAULT,
                    outcomes::add);
        }

        assertThat(outcomes.get(0).failure()).isNull();
        assertThat(outcomes.get(0).result()).isNull();
        assertThat(outcomes.get(1).failure()).hasMessageContaining("with other settings");
    }

    @Test
    void moviesThatEachLearntTheirOwnAreNotMismatched() {
        Movie bright = Fixtures.smallMovie(2).excerpt(0, 30);
        track(bright, REFINED, "bright");
        track(bright, REFINED.with("dark", false), "told");

        assertThat(differences("bright")).isEmpty();
        assertThat(differences("told")).singleElement().asString().contains("--dark");
    }

    private static List<String> differences(String other) {
        Comparison comparison = new MyosinTracker(Settings.defaults())
                .compare(
                        List.of(folder.resolve("learnt"), folder.resolve(other)), null, "", output("against-" + other));
        return Warning.texts(comparison.warnings(), Wording.FLAGS).stream()
                .filter(text -> text.contains("The movies differ in"))
                .toList();
    }

    @Test
    void aCalibrationLeavesOtherMoviesToLearnForThemselves() {
        Settings calibrated =
                Thresholds.derive(DARK, REFINED, false, RunControl.DEFAULT).settings();

        assertThat(OPEN)
                .filteredOn(calibrated::isOpen)
                .containsExactly(Setting.DARK, Setting.MAX_STEP, Setting.SUBTRACT_DRIFT);
        assertThat(calibrated.number(Setting.MIN_AREA)).isPositive();
    }

    @Test
    void aFlagTakesOnlyItsThreeWords() {
        assertThat(REFINED.with("dark", true).with("dark", "auto")).isEqualTo(REFINED);
        assertThatThrownBy(() -> REFINED.with("dark", "maybe")).hasMessageContaining("false or true or auto");
    }
}
