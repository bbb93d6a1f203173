package myosintracker.workflow;

import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.io.MovieFiles;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.io.images.ImgMovies;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Detected;
import myosintracker.pipeline.FrameMap;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.pipeline.Thresholds;
import myosintracker.report.overlay.AnnotatedMovie;
import myosintracker.report.overlay.RoiSet;
import myosintracker.report.pages.ResultReport;
import myosintracker.report.pages.ThresholdReport;
import myosintracker.results.ActinFiles;
import myosintracker.results.CsvWriter;
import myosintracker.results.Json;
import myosintracker.results.OutputFolder;
import myosintracker.results.ResultTables;
import myosintracker.results.SettingsFile;
import myosintracker.results.SpotSheet;
import myosintracker.results.StoredLearnt;
import myosintracker.results.StoredSummary;
import myosintracker.results.Summary;
import myosintracker.results.Table;
import myosintracker.results.ThresholdFiles;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;

/** The jobs on one movie or one table. Each checks its output folder before the long work begins. */
public final class Jobs {
    private Jobs() {}

    public static Movie open(Path movie, Settings settings) {
        return Movie.among(
                channel -> MovieFiles.open(movie, Part.ofChannel(settings, channel)),
                settings.integer(Setting.CHANNEL));
    }

    public static Movie open(ImagePlus image, Settings settings) {
        return Movie.among(channel -> ImagePlusMovies.wrap(image, channel), settings.integer(Setting.CHANNEL));
    }

    /** {@code name} serves if the image has none. */
    public static Movie open(RandomAccessibleInterval<? extends RealType<?>> image, String name, Settings settings) {
        return Movie.among(channel -> ImgMovies.wrap(image, name, channel), settings.integer(Setting.CHANNEL));
    }

    public static Result track(Movie movie, Settings settings, Output output, RunControl control) {
        return finish(detect(movie, settings, output, control), output, control);
    }

    static Detected detect(Movie movie, Settings settings, Output output, RunControl control) {
        Stages.info(movie.info(), settings);
        output.sparing(actinFiles(settings, movie.info().name()))
                .as(OutputFolder.Kind.RESULT)
                .check();
        return Pipeline.detect(movie, settings, control);
    }

    static Result finish(Detected detected, Output output, RunControl control) {
        Result result = detected.finish(control);
        write(result, output, control);
        return result;
    }

    /** The settings.json beside a table of spots, or the defaults. */
    public static Settings settingsBeside(Path spots) {
        Path file = spotsFile(spots).resolveSibling(SettingsFile.NAME);
        return Files.isRegularFile(file) ? SettingsFile.read(file) : Settings.defaults();
    }

    /** Takes a table or the result folder that holds it. {@code frames} is the movie's length, or 0 if unknown. */
    public static Result analyse(Path spots, Settings settings, int frames, RunControl control) {
        SpotSheet.Loaded loaded = SpotSheet.read(spotsFile(spots), settings.number(Setting.PIXEL_SIZE), frames);
        Settings used = withLearntOf(spots, withAveragingOf(spots, withRangeOf(spots, settings)));
        return Pipeline.resume(
                        loaded.tracks(),
                        withTimesChecked(loaded, used),
                        null,
                        loaded.actin(),
                        loaded.findings(),
                        used,
                        control)
                .readFrom(spotsFile(spots), StoredSummary.provenanceOf(spotsFile(spots)));
    }

    public static Thresholds calibrate(
            Movie movie, Settings settings, boolean stuck, Output output, RunControl control) {
        return calibrate(movie, null, settings, stuck, output, control);
    }

    /** @param minAreaMovie the file that gives A_min; null to take that from the movie too */
    public static Thresholds calibrate(
            Movie movie,
            @Nullable Path minAreaMovie,
            Settings settings,
            boolean stuck,
            Output output,
            RunControl control) {
        OutputFolder folder = output.sparing(minAreaMovie == null ? List.of() : List.of(minAreaMovie))
                .as(OutputFolder.Kind.CALIBRATION);
        folder.check();
        Thresholds thresholds = Thresholds.derive(
                movie, minAreaMovie == null ? null : open(minAreaMovie, settings), settings, stuck, control);
        folder.write(partial -> {
                    ThresholdFiles.write(thresholds, partial);
                    Extra.REPORT.write(
                            output,
                            control,
                            partial,
                            into -> ThresholdReport.write(thresholds, output.wording(), into, control));
                })
                .forEach(control::warn);
        return thresholds;
    }

    public static void write(Result result, Output output, RunControl control) {
        if (Extra.ANNOTATED_MOVIE.isAskedBy(output) && result.footage() == null) {
            throw new InputException(Message.of(
                    Output.Option.ANNOTATED_MOVIE,
                    " needs the movie, but only a table was analysed. Leave it out, or track the movie."));
        }
        OutputFolder.Content report = into -> ResultReport.write(result, output.wording(), into, control);
        output.sparing(result.tables())
                .sparing(actinFiles(result.settings(), result.analysis().movie().name()))
                .sparingMovie(result.analysis().movie())
                .as(OutputFolder.Kind.RESULT)
                .write(folder -> writeInto(folder, result, output, control, report))
                .forEach(control::warn);
    }

    static List<Path> actinFiles(Settings settings, String movieName) {
        return ActinStage.file(settings, movieName).map(MovieFiles::filesOf).orElse(List.of());
    }

    static void writeInto(Path folder, Result result, Output output, RunControl control, OutputFolder.Content report)
            throws IOException {
        control.progress().report("Writing", 0, 1);
        List<OutputFolder.Content> files = new ArrayList<>();
        for (Supplier<Table<?>> maker : ResultTables.makers(result)) {
            files.add(into -> CsvWriter.write(maker.get(), into, control.threads()));
        }
        files.add(into -> SettingsFile.write(result.settings(), into));
        files.add(into -> Summary.write(result, into));
        result.actin().ifPresent(actin -> files.add(into -> ActinFiles.writeFacts(actin, into)));
        writeSideBySide(files, folder, control.threads());
        Extra.REPORT.write(output, control, folder, report);
        Extra.ROIS.write(
                output,
                control,
                folder,
                into -> RoiSet.write(
                        result.analysis().filaments(),
                        FrameMap.of(result.settings()),
                        into.resolve(Extra.ROIS.fileName())));
        Extra.ANNOTATED_MOVIE.write(
                output,
                control,
                folder,
                into -> AnnotatedMovie.write(
                        Objects.requireNonNull(result.footage()).movie(),
                        result.analysis(),
                        into.resolve(Extra.ANNOTATED_MOVIE.fileName()),
                        control));
    }

    private static void writeSideBySide(List<OutputFolder.Content> files, Path folder, int threads) throws IOException {
        try {
            Workers.map(files, threads, file -> {
                try {
                    file.writeInto(folder);
                    return file;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** The table's movie, with a warning if the table's times contradict the interval and no other says so. */
    static MovieInfo withTimesChecked(SpotSheet.Loaded loaded, Settings settings) {
        MovieInfo used = Scales.calibrated(loaded.movie(), settings);
        return loaded.times()
                .contradiction(used.calibration().frameIntervalS())
                .filter(caveat ->
                        used.warnings().stream().noneMatch(other -> other.key().equals(caveat.key())))
                .map(caveat -> loaded.movie().withWarnings(List.of(caveat)))
                .orElse(loaded.movie());
    }

    /** What the run that found the spots has learnt still holds. Only drift, if left open, is judged anew from the tracks. */
    private static Settings withLearntOf(Path spots, Settings given) {
        List<Learnt> stored = StoredLearnt.read(spotsFile(spots).resolveSibling(Summary.NAME));
        return Settling.asBefore(given, stored)
                .with(Setting.SUBTRACT_DRIFT, given.text(Setting.SUBTRACT_DRIFT))
                .knowing(stored);
    }

    /** The range of frames was fixed when the spots were found. */
    private static Settings withRangeOf(Path spots, Settings given) {
        Path beside = spotsFile(spots).resolveSibling(Summary.NAME);
        double stored = Files.isRegularFile(beside) ? Json.numberIn(Json.read(beside), Setting.FIRST_FRAME.key()) : 0;
        if (!Part.hasRange(given) && !(stored > 0)) {
            return given;
        }
        Settings own = settingsBeside(spots);
        Settings kept = given.with(Setting.FIRST_FRAME, own.text(Setting.FIRST_FRAME))
                .with(Setting.LAST_FRAME, own.text(Setting.LAST_FRAME));
        if (Part.hasRange(given) && !kept.equals(given)) {
            throw new InputException(Message.of(
                    Setting.FIRST_FRAME,
                    " and ",
                    Setting.LAST_FRAME,
                    " choose frames of a movie, and cannot cut a table. Leave them out, or track the movie again."));
        }
        return kept;
    }

    /** So was the averaging, by which the frame interval is multiplied. */
    private static Settings withAveragingOf(Path spots, Settings given) {
        Path beside = spotsFile(spots).resolveSibling(Summary.NAME);
        if (!Files.isRegularFile(beside)) {
            return given;
        }
        int stored = Math.max(1, (int) Json.numberIn(Json.read(beside), Setting.AVERAGE_FRAMES.key()));
        int wanted = Corrections.framesPerAverage(given);
        if (wanted > 1 && wanted != stored) {
            throw new InputException(
                    Message.of(
                            given.stated(Setting.AVERAGE_FRAMES),
                            " is not how these spots were found, and cannot change a table. Leave it off, or track the movie again."));
        }
        return wanted == stored ? given : given.with(Setting.AVERAGE_FRAMES, stored);
    }

    private static Path spotsFile(Path spots) {
        return Files.isDirectory(spots) ? spots.resolve("spots.csv") : spots;
    }
}
