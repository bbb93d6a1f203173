package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.Fact;
import myosintracker.network.actin.OnActin;
import myosintracker.network.actin.TracedActin;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.report.Page;
import myosintracker.report.pictures.ActinSection;
import myosintracker.report.sections.MethodsText;
import myosintracker.results.ResultTables;
import myosintracker.settings.Outline;
import myosintracker.simulation.FibreAssay;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.track.Drift;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs with a picture of the actin, from the settings to the folder and back. */
class ActinTest {
    private static final RunControl CONTROL = RunControl.withThreads(1);
    private static final Point2D NO_SHIFT = new Point2D.Double();
    private static final FibreAssay ASSAY = new FibreAssay(128, 150, 12, 50, 1);
    private static final Movie MOVIE = ASSAY.movie(new Point2D.Double(2, -1));
    private static final Settings PLAIN =
            Settings.defaults().with("min_pixels", 10).with("min_area", 20).with("threshold", 2);
    private static final Settings WITH_ACTIN = PLAIN.with("actin_channel", 2);
    private static final Result TRACKED = Pipeline.track(MOVIE, WITH_ACTIN, CONTROL);

    @TempDir
    Path folder;

    private static List<Track> trueTracks(FibreAssay assay) {
        SplittableRandom random = new SplittableRandom(1);
        Movie movie = assay.movie(NO_SHIFT);
        List<Track> tracks = new ArrayList<>();
        assay.events().forEach(event -> {
            List<Spot> spots = event.stream()
                    .filter(spot -> movie.info().borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                    .map(spot -> new Spot(
                            spot.frame(),
                            spot.xPx() + 0.1 * random.nextGaussian(),
                            spot.yPx() + 0.1 * random.nextGaussian(),
                            2.2,
                            1.4,
                            Math.atan(Math.tan(spot.orientationRad() + 0.05 * random.nextGaussian())),
                            10,
                            200,
                            false,
                            Measurements.ofFit(6, 0.1, 0.1, 0.05)))
                    .toList();
            if (!spots.isEmpty()) {
                tracks.add(new Track(tracks.size(), spots));
            }
        });
        return tracks;
    }

    private static Movie withActin(IntFunction<Frame> actin) {
        Movie other = Movie.of(MOVIE.info(), () -> (index, into) -> {
            into.fill(0);
            into.add(actin.apply(index), 1);
        });
        return Movie.among(channel -> channel == 2 ? other : MOVIE, 1);
    }

    private static Actin actinOf(Result result) {
        return result.actin().orElseThrow();
    }

    private static double shareOnActin(Result result) {
        return Arrays.stream(ResultTables.named(result, "spots").numbers("on_actin"))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }

    private Path written(Result result, String name) {
        Jobs.write(result, Output.to(folder.resolve(name)).withoutReport(), CONTROL);
        return folder.resolve(name);
    }

    private Path saved(Movie movie, String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        ImagePlusMovies.save(movie, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void runsOnFibresTwiceTheirLengthGiveTheRunLengthOfAnEndlessOne() {
        FibreAssay assay = new FibreAssay(256, 1200, 30, 40, 2);
        Movie movie = assay.movie(NO_SHIFT);
        List<Track> tracks = trueTracks(assay);
        TracedActin.Placed placed = new TracedActin(movie.channel(2).excerpt(0, 4), Outline.ALL)
                .under(tracks.stream().flatMap(track -> track.spots().stream()).toList(), Drift.NONE, movie.info(), 6);
        List<Track> measured =
                tracks.stream().map(track -> track.withEach(placed.measuring())).toList();

        Result result = Pipeline.resume(
                measured,
                movie.info(),
                null,
                placed.actin(),
                List.of(),
                Settings.defaults().with("method", "refined"),
                CONTROL);

        assertThat(result.estimate("run_length_um").value())
                .isCloseTo(FibreAssay.RUN_PX * FibreAssay.PIXEL_UM, withinPercentage(12));
        assertThat(result.estimate("landing_rate_per_um_s").value())
                .isCloseTo(FibreAssay.LANDINGS_PER_PX_FRAME / FibreAssay.PIXEL_UM, withinPercentage(8));
        assertThat(result.estimate("actin_length_um").value()).isCloseTo(assay.actinLengthUm(), withinPercentage(4));
        assertThat(result.estimate("speed_on_actin_um_s").value())
                .isCloseTo(FibreAssay.STRIDE_PX * FibreAssay.PIXEL_UM, withinPercentage(3));
        assertThat(result.estimate("dwell_off_actin_s").value()).isCloseTo(7.5, withinPercentage(15));
    }

    @Test
    void theShiftBetweenTheChannelsIsMeasuredAndCorrected() {
        assertThat(actinOf(TRACKED).get(Fact.SHIFT_X_PX)).isCloseTo(2, within(0.3));
        assertThat(actinOf(TRACKED).get(Fact.SHIFT_Y_PX)).isCloseTo(-1, within(0.3));
        assertThat(shareOnActin(TRACKED))
                .isCloseTo(
                        ASSAY.events().stream()
                                .flatMap(List::stream)
                                .filter(spot -> MOVIE.info().borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                                .mapToDouble(spot -> spot.processive() ? 1 : 0)
                                .average()
                                .orElseThrow(),
                        within(0.05));
        assertThat(Samples.median(TRACKED.statistics().included(), filament -> OnActin.angleRad(filament.track())))
                .isLessThan(0.15);
    }

    @Test
    void thePublishedFiguresAreTheSameAndOnlyARunWithActinSpeaksOfIt() throws IOException {
        Result plain = Pipeline.track(MOVIE, PLAIN, CONTROL);

        assertThat(TRACKED.statistics().rows())
                .startsWith(plain.statistics().rows().toArray(Statistics.Row[]::new));
        assertThat(TRACKED.doubts("run_length_um")).containsKey("runs_end_with_fibres");
        Path without = written(plain, "plain");
        for (String file : List.of("spots.csv", "tracks.csv", "statistics.csv", "summary.json")) {
            assertThat(Files.readString(without.resolve(file))).doesNotContain("on_actin", "actin_length", "per_um_s");
        }
        assertThat(without.resolve("actin.csv")).doesNotExist();
    }

    @Test
    void theFolderAloneRepeatsTheRun() {
        Result edited = Pipeline.withExclusion(
                TRACKED, Set.of(TRACKED.statistics().included().get(0).track().id()), true, CONTROL);
        Path first = written(edited, "first");

        Result reopened = new Reopening(first).on(MOVIE, CONTROL);
        Path again = written(Jobs.analyse(first, Jobs.settingsBeside(first), 0, CONTROL), "again");

        assertThat(reopened.estimate(Headline.ACTIN_LANDING_RATE).reason()).isEmpty();
        assertThat(new Reopening(first).changesIn(reopened)).isEmpty();
        for (String file : List.of("spots.csv", "tracks.csv", "statistics.csv", "actin.json")) {
            assertThat(again.resolve(file)).hasSameTextualContentAs(first.resolve(file));
        }
    }

    @Test
    void aComparisonKnowsWhichMoviesHadActin() {
        Movie other = new FibreAssay(128, 60, 12, 50, 3).movie(NO_SHIFT);
        List<Path> results =
                List.of(written(TRACKED, "with"), written(Pipeline.track(other, PLAIN, CONTROL), "without"));

        Comparison comparison = Comparing.run(
                results, null, "", Output.to(folder.resolve("both")).withoutReport(), CONTROL);

        assertThat(comparison.conditions().get(0).pooled(Headline.ACTIN_LENGTH).value())
                .isCloseTo(ASSAY.actinLengthUm(), withinPercentage(6));
        assertThat(comparison.conditions().get(1).pooled(Headline.ACTIN_LENGTH).isDefined())
                .isFalse();
        assertThat(comparison.warnings())
                .extracting(warning -> warning.key())
                .contains("actin_differs")
                .doesNotContain("settings_differ");
    }

    @Test
    void aRoiARangeAndAveragingKeepSpotsAndTracesTogether() {
        Settings part =
                WITH_ACTIN.with("roi", "50,40,70,80").with("first_frame", 10).with("average_frames", 2);
        long insidePx = ASSAY.fibres().stream()
                .flatMap(List::stream)
                .filter(site -> part.roi().contains(site.xPx(), site.yPx()))
                .count();

        Result result = Pipeline.track(MOVIE, part, CONTROL);

        assertThat(result.estimate("actin_length_um").value())
                .isCloseTo(insidePx * FibreAssay.PIXEL_UM, withinPercentage(8));
        assertThat(shareOnActin(result)).isGreaterThan(0.75);
    }

    @Test
    void aDriftingStageIsFollowedInTheActinOrInTheTracks() throws IOException {
        Movie wide = new FibreAssay(140, 60, 14, 50, 4).movie(NO_SHIFT);
        Movie drifting = Movie.among(
                channel -> Movie.of(MOVIE.info().withFrames(60), () -> {
                    Movie whole = wide.channel(channel);
                    return (index, into) ->
                            whole.cropped(index / 8, 0, 128, 128).reader().read(index, into);
                }),
                1);
        Result resting = Pipeline.track(
                Movie.among(channel -> wide.channel(channel).cropped(4, 0, 128, 128), 1), WITH_ACTIN, CONTROL);
        Path still = saved(drifting.channel(2).excerpt(0, 1), "still.tif");

        for (Settings settings : List.of(
                WITH_ACTIN,
                PLAIN.with("actin", still),
                PLAIN.with("actin", still).with("subtract_drift", true))) {
            Result result = Pipeline.track(drifting, settings, CONTROL);

            assertThat(shareOnActin(result)).isCloseTo(shareOnActin(resting), within(0.05));
            assertThat(result.doubts("actin_length_um")).isEmpty();
        }
    }

    @Test
    void darkFibresAndAChannelThatWasExposedOnceAreTraced() {
        Movie movie = withActin(index -> index == 0 ? MOVIE.channel(2).negated().frame(0) : new Frame(128, 128));

        assertThat(Pipeline.track(movie, WITH_ACTIN, CONTROL)
                        .estimate("actin_length_um")
                        .value())
                .isCloseTo(ASSAY.actinLengthUm(), withinPercentage(6));
    }

    @Test
    void aMeshOrMovingActinLeavesTheFiguresUndefinedAndSaysWhy() {
        Movie mesh = new FibreAssay(128, 60, 120, 50, 5).movie(NO_SHIFT).channel(2);
        Movie later = new FibreAssay(128, 60, 12, 50, 6).movie(NO_SHIFT).channel(2);

        Result dense = Pipeline.track(withActin(mesh::frame), WITH_ACTIN, CONTROL);
        Result moving = Pipeline.track(
                withActin(index -> (index < 75 ? MOVIE.channel(2) : later).frame(index)), WITH_ACTIN, CONTROL);

        assertThat(dense.estimate("landing_rate_per_um_s").reason()).contains("too dense");
        assertThat(dense.doubts("run_length_um")).containsKey("actin_dense");
        assertThat(ResultTables.named(dense, "spots").numbers("on_actin")).containsOnly(Double.NaN);
        assertThat(moving.estimate("actin_length_um").reason()).contains("moves");
        Path stored = written(moving, "moving");
        assertThat(Jobs.analyse(stored, WITH_ACTIN, 0, CONTROL)
                        .estimate("actin_length_um")
                        .reason())
                .contains("moves");
    }

    @Test
    void aPictureOfAnotherFieldIsDoubted() {
        Movie other = new FibreAssay(128, 60, 12, 50, 7).movie(NO_SHIFT).channel(2);

        assertThat(Pipeline.track(withActin(other::frame), WITH_ACTIN, CONTROL).doubts("landing_rate_per_um_s"))
                .containsKey("actin_mismatch");
        assertThat(TRACKED.doubts("landing_rate_per_um_s")).doesNotContainKey("actin_mismatch");
    }

    @Test
    void anUnusablePictureIsRefusedByName() throws IOException {
        Movie noise = new FibreAssay(128, 10, 0, 50, 8).movie(NO_SHIFT);
        Movie single = Jobs.open(saved(MOVIE, "movie.tif"), PLAIN);
        Settings small = PLAIN.with("actin", saved(MOVIE.channel(2).cropped(0, 0, 64, 128), "small.tif"));

        assertRefused(noise, WITH_ACTIN, "--actin-channel 2 shows no fibres");
        assertRefused(withActin(index -> new Frame(128, 128)), WITH_ACTIN, "shows no fibres");
        assertRefused(single, WITH_ACTIN, "--actin-channel is 2, but ");
        assertRefused(single, PLAIN.with("actin_channel", 1), "is the very movie that is tracked");
        assertRefused(single, small, "has 64 x 128 px, but movie.tif has 128 x 128");
        assertRefused(single, PLAIN.with("actin", folder.resolve("absent.tif")), "absent.tif");
    }

    private static void assertRefused(Movie movie, Settings settings, String words) {
        assertThatThrownBy(() -> Pipeline.track(movie, settings, CONTROL))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aBatchFindsEachMoviesActinAndDoesNotTrackIt() throws IOException {
        saved(MOVIE, "in/a.tif");
        saved(MOVIE.channel(2).excerpt(0, 1), "in/a_actin.tif");
        Settings settings = PLAIN.with("actin", folder.resolve("in/{movie}_actin.tif"));
        List<Batch.Outcome> outcomes = new ArrayList<>();

        Batch.run(
                Batch.moviesIn(folder.resolve("in")),
                movie -> Jobs.open(movie, settings),
                settings,
                Output.to(folder.resolve("out")).withoutReport(),
                CONTROL,
                outcomes::add);

        assertThat(outcomes)
                .singleElement()
                .satisfies(outcome ->
                        assertThat(outcome.folder().resolve("actin.csv")).exists());
    }

    @Test
    void overwritingSparesTheActinFile() throws IOException {
        Path actin = saved(MOVIE.channel(2).excerpt(0, 1), "out/actin.tif");
        Output output = Output.to(folder.resolve("out")).withoutReport().overwriting();
        Movie brief = MOVIE.excerpt(0, 10);

        Jobs.track(brief, PLAIN.with("actin", actin), output, CONTROL);
        Jobs.track(brief, PLAIN.with("actin", actin), output, CONTROL);
        Jobs.track(brief, PLAIN, output, CONTROL);

        assertThat(actin).exists();
        assertThat(folder.resolve("out/actin.json")).doesNotExist();
    }

    @Test
    void theReportShowsTheTracesAndTheMethodsTellOfThem() throws IOException {
        Page page = new Page("Actin", "");

        ActinSection.addTo(page, TRACKED);
        page.write(folder, 1);

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Traces over the actin", "Spots over the traces");
        assertThat(new MethodsText(TRACKED).paragraph())
                .contains("Actin fibres were traced")
                .doesNotContain("censored near");
    }
}
