package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.imagej.TrackMovieCommand;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Difference;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Trend;
import myosintracker.statistics.Estimate;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Signatures;
import myosintracker.validation.Validation;
import myosintracker.workflow.Output;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.plugin.Parameter;

/** Holds the API of docs/scripting.md. Add to it; a change here breaks users' scripts. */
class PromisedApiTest {
    private static final RunControl ONE_THREAD = RunControl.withThreads(1);

    @Test
    void everyMemberKeepsItsExactTypes() {
        assertThat(Signatures.of(MyosinTracker.class))
                .contains(
                        "MyosinTracker(Settings)",
                        "MyosinTracker(Settings,RunControl)",
                        "<T extends RealType<T>> Result MyosinTracker.track(RandomAccessibleInterval<T>)",
                        "Result MyosinTracker.track(ImagePlus)",
                        "Result MyosinTracker.track(Path)",
                        "Map<Path, String> MyosinTracker.trackAll(List<Path>,Output)",
                        "Result MyosinTracker.analyse(Path)",
                        "Settings MyosinTracker.calibrate(Path,Output)",
                        "Path MyosinTracker.saveContrast(Path,Output)",
                        "Path MyosinTracker.saveContrast(ImagePlus,Output)",
                        "Validation MyosinTracker.validate(Path,Output)",
                        "void MyosinTracker.compare(List<Path>,Path,Output)",
                        "Comparison MyosinTracker.compare(List<Path>,Path,String,Output)",
                        "void MyosinTracker.write(Result,Output)",
                        "static double[] MyosinTracker.column(Result,String,String)",
                        "static Settings MyosinTracker.readSettings(Path)");
        assertThat(Signatures.of(Settings.class))
                .contains(
                        "static Settings Settings.defaults()",
                        "Settings Settings.with(String,Object)",
                        "String Settings.get(String)");
        assertThat(Signatures.of(Result.class))
                .contains(
                        "Estimate Result.estimate(String)",
                        "Map<String, String> Result.doubts(String)",
                        "List<String> Result.warnings()",
                        "Settings Result.settings()");
        assertThat(Signatures.of(Validation.class))
                .contains(
                        "Estimate Validation.score(String)",
                        "Estimate Validation.bias(String)",
                        "List<String> Validation.warnings()",
                        "String Validation.methods()");
        assertThat(Signatures.of(Estimate.class))
                .contains(
                        "double Estimate.value()",
                        "double Estimate.standardError()",
                        "double Estimate.low()",
                        "double Estimate.high()",
                        "int Estimate.tracks()",
                        "String Estimate.reason()",
                        "boolean Estimate.isDefined()");
        assertThat(Signatures.of(Output.class))
                .contains(
                        "static Output Output.to(Path)",
                        "Output Output.withoutReport()",
                        "Output Output.overwriting()",
                        "Output Output.withAnnotatedMovie()",
                        "Output Output.withRois()");
        assertThat(Signatures.of(RunControl.class))
                .contains(
                        "RunControl(int,RunControl$Progress)",
                        "static RunControl RunControl.DEFAULT",
                        "static RunControl RunControl.withThreads(int)",
                        "int RunControl.threads()",
                        "RunControl$Progress RunControl.progress()");
        assertThat(Signatures.of(RunControl.Progress.class))
                .containsExactly("void RunControl$Progress.report(String,int,int)");
        assertThat(Signatures.of(InputException.class))
                .contains("InputException(String)", "InputException(String,Throwable)");
    }

    @Test
    void aComparisonKeepsItsExactTypes() {
        assertThat(Signatures.of(Comparison.class))
                .contains("Difference Comparison.difference(String,String)", "Trend Comparison.trend(String,String)");
        for (Class<?> finding : List.of(Difference.class, Trend.class)) {
            assertThat(Signatures.of(finding))
                    .map(member -> member.replace(finding.getSimpleName() + ".", ""))
                    .contains("double ratio()", "double ratioLow()", "double ratioHigh()", "double pValue()")
                    .contains("String note()", "List<String> doubts()")
                    .containsAnyOf("double adjustedPValue()", "String step()");
        }
    }

    @Test
    void theCommandKeepsItsInputsAndOutputs() {
        assertThat(TrackMovieCommand.class.getDeclaredFields())
                .filteredOn(field -> field.isAnnotationPresent(Parameter.class))
                .extracting(PromisedApiTest::described)
                .contains(
                        "INPUT File movie",
                        "INPUT ImagePlus image",
                        "INPUT File settingsFile",
                        "INPUT String method",
                        "INPUT double pixelSizeUm",
                        "INPUT double frameIntervalS",
                        "INPUT double thresholdSigmas",
                        "INPUT boolean dark",
                        "INPUT String options",
                        "INPUT File output",
                        "OUTPUT double meanDwellS",
                        "OUTPUT double diffusivityUm2S",
                        "OUTPUT double angularDiffusivityRad2S",
                        "OUTPUT double processiveSpeedUmS",
                        "OUTPUT String doubts",
                        "OUTPUT Result result");
    }

    @Test
    void aScriptGetsFromAMovieToAComparison(@TempDir Path folder) throws IOException {
        Path movie = Fixtures.smallMovieFile(folder.resolve("a.tif"), 1);
        MyosinTracker tracker = new MyosinTracker(Settings.defaults().with("threshold", 1.6), ONE_THREAD);

        Result result = tracker.track(movie);
        Estimate dwell = result.estimate("mean_dwell_s");
        assertThat(dwell.isDefined()).isTrue();
        assertThat(dwell.reason()).isEmpty();
        assertThat(dwell.value()).isStrictlyBetween(dwell.low(), dwell.high());
        assertThat(dwell.standardError()).isPositive();
        assertThat((double) dwell.tracks())
                .isEqualTo(Arrays.stream(MyosinTracker.column(result, "tracks", "included"))
                        .sum());
        assertThat(result.settings().get("pixel_size")).isEqualTo("0.034");

        Path written = folder.resolve("results/written");
        tracker.write(
                result,
                Output.to(written)
                        .withoutReport()
                        .overwriting()
                        .withAnnotatedMovie()
                        .withRois());
        assertThat(written.resolve("annotated.avi")).isNotEmptyFile();
        assertThat(written.resolve("rois.zip")).isNotEmptyFile();
        Settings stored = MyosinTracker.readSettings(written.resolve("settings.json"));
        assertThat(new MyosinTracker(stored)
                        .analyse(written.resolve("spots.csv"))
                        .estimate("mean_dwell_s"))
                .isEqualTo(dwell);

        Path missing = folder.resolve("missing.tif");
        Map<Path, String> failures = tracker.trackAll(
                List.of(movie, missing), Output.to(folder.resolve("results")).withoutReport());
        assertThat(failures).containsOnlyKeys(missing);
        tracker.compare(
                List.of(folder.resolve("results")),
                null,
                Output.to(folder.resolve("compared")).withoutReport());
        assertThat(Files.readAllLines(folder.resolve("compared/comparison.csv")))
                .hasSize(3);

        Settings calibrated = tracker.calibrate(
                movie, Output.to(folder.resolve("calibration")).withoutReport());
        assertThat(calibrated.get("average_area")).isNotEqualTo(stored.get("average_area"));
    }

    @Test
    void aScriptHearsOfBadInputAndCanCancel() {
        RandomAccessibleInterval<FloatType> blank = ArrayImgs.floats(32, 32, 2);
        assertThatThrownBy(() -> new MyosinTracker(Settings.defaults()).track(blank))
                .isInstanceOf(InputException.class)
                .isInstanceOf(RuntimeException.class)
                .hasMessageContaining("--pixel-size");

        List<String> warnings = new MyosinTracker(Fixtures.PAPER_SCALES, RunControl.DEFAULT)
                .track(blank)
                .warnings();
        assertThat(warnings).anyMatch(warning -> warning.contains("--threshold 1.5"));

        ImagePlus image = ImagePlusMovies.toImagePlus(Fixtures.movie(Fixtures.noise(32, 32, 1)));
        RunControl cancelling = new RunControl(1, (stage, done, total) -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> new MyosinTracker(Fixtures.PAPER_SCALES, cancelling).track(image))
                .isInstanceOf(CancellationException.class);
    }

    private static String described(Field field) {
        return field.getAnnotation(Parameter.class).type() + " "
                + field.getType().getSimpleName() + " " + field.getName();
    }
}
