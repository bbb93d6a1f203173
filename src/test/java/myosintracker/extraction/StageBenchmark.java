package myosintracker.extraction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.io.MovieFiles;
import myosintracker.movie.Frame;
import myosintracker.movie.Gaps;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.results.CsvWriter;
import myosintracker.results.ResultTables;
import myosintracker.results.Table;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Tiffs;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The published method's stages, in milliseconds per frame of 1024 x 1024 px with 300 filaments, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(StageBenchmark.FRAMES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class StageBenchmark {
    static final int FRAMES = 40;

    private static final int SIDE = 1024;
    private static final ExtractionRules RULES = new ExtractionRules(1.5, 40, 64, 3, 32, 0.005, 1);
    private static final RunControl ONE_THREAD = RunControl.withThreads(1);

    private final Settings settings = Settings.defaults();
    private final Background background = new Background(SIDE, SIDE, RULES.meshPx(), RULES.meshFilterTiles());
    private final RegionFinder finder = new RegionFinder(SIDE);
    private final Deblender deblender = new Deblender(RULES);
    private final Frame frame = new Frame(SIDE, SIDE);
    private final List<List<Pixels>> regions = new ArrayList<>();
    private final List<List<Source>> sources = new ArrayList<>();
    private Path folder;
    private Movie movie;
    private float threshold;
    private List<Spot> spots;
    private List<Track> tracks;
    private Result result;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        folder = Files.createTempDirectory("stages");
        Path file = folder.resolve("movie.tif");
        Tiffs.writeMovie(new Simulation(Scene.typical().sized(SIDE, SIDE, FRAMES), 1).movie("movie"), file);
        movie = MovieFiles.open(file, 0);
        for (int index = 0; index < FRAMES; index++) {
            movie.reader().read(index, frame);
            background.estimate(frame);
            background.subtractFrom(frame);
            threshold = 1.5f * background.rms();
            regions.add(finder.find(frame, threshold, RULES.minPixels(), row -> {}));
            sources.add(deblend(regions.get(index)));
        }
        spots = Stages.detector(settings).detect(movie, ONE_THREAD).spots();
        tracks = linking();
        result = analysis();
    }

    @TearDown
    public void clear() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Benchmark
    public Frame reading() {
        Movie.FrameReader reader = movie.reader();
        for (int index = 0; index < FRAMES; index++) {
            reader.read(index, frame);
        }
        return frame;
    }

    @Benchmark
    public float backgroundEstimate() {
        for (int index = 0; index < FRAMES; index++) {
            background.estimate(frame);
        }
        return background.rms();
    }

    @Benchmark
    public Frame backgroundSubtraction() {
        for (int index = 0; index < FRAMES; index++) {
            background.subtractFrom(frame);
        }
        return frame;
    }

    @Benchmark
    public int filteringAndLabelling() {
        return IntStream.range(0, FRAMES)
                .map(index -> finder.find(frame, threshold, RULES.minPixels(), row -> {})
                        .size())
                .sum();
    }

    @Benchmark
    public int deblendingAndMoments() {
        return regions.stream().mapToInt(found -> deblend(found).size()).sum();
    }

    @Benchmark
    public int cleaning() {
        return sources.stream()
                .mapToInt(found -> Cleaner.survivors(found, threshold, RULES).size())
                .sum();
    }

    @Benchmark
    public List<Track> linking() {
        return Stages.linker(settings, Gaps.NONE).link(spots);
    }

    @Benchmark
    public Result analysis() {
        return Pipeline.analyse(tracks, movie.info(), settings, ONE_THREAD);
    }

    @Benchmark
    public void tables() throws IOException {
        for (Supplier<Table<?>> maker : ResultTables.makers(result)) {
            Table<?> table = maker.get();
            CsvWriter.write(table, folder, 1);
        }
    }

    private List<Source> deblend(List<Pixels> found) {
        List<Source> parts = new ArrayList<>();
        found.forEach(region -> deblender.addSources(region, threshold, parts));
        return parts;
    }
}
