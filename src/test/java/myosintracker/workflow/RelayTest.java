package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A batch detects one movie while it finishes the one before. */
class RelayTest {
    private final List<String> events = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private void run(
            String names,
            Settings settings,
            int threads,
            Function<Path, Movie> opener,
            Consumer<Batch.Outcome> listener) {
        Batch.run(
                Stream.of(names.split(" ")).map(Path::of).toList(),
                opener,
                settings,
                Output.to(folder.resolve("on" + threads)).withoutReport(),
                RunControl.withThreads(threads),
                listener);
    }

    private Movie open(Path movie) {
        events.add("open " + movie);
        if (movie.toString().startsWith("bad")) {
            throw new InputException("Unreadable.");
        }
        if (movie.toString().startsWith("stop")) {
            throw new CancellationException();
        }
        return Fixtures.smallMovie(movie.toString().charAt(0));
    }

    @Test
    void theNextMovieIsOpenedBeforeTheLastIsToldOf() {
        CompletableFuture<Path> second = new CompletableFuture<>();

        run(
                "a.tif b.tif",
                Fixtures.PAPER_SCALES,
                2,
                movie -> {
                    if (movie.endsWith("b.tif")) {
                        second.complete(movie);
                    }
                    return open(movie);
                },
                outcome -> events.add(outcome.movie() + " after "
                        + second.orTimeout(60, TimeUnit.SECONDS).join()));

        assertThat(events).containsSubsequence("a.tif after b.tif", "b.tif after b.tif");
    }

    @Test
    void outcomesComeInOrderOnTheCallersThreadAndDoNotDependOnTheThreads() {
        Thread caller = Thread.currentThread();
        for (int threads : new int[] {1, 3}) {
            List<String> told = new CopyOnWriteArrayList<>();

            run("a.tif bad.tif c.tif d.tif", Fixtures.PAPER_SCALES, threads, this::open, outcome -> {
                assertThat(Thread.currentThread()).isSameAs(caller);
                told.add(outcome.movie() + (outcome.failure() == null ? "" : " failed"));
            });

            assertThat(told).containsExactly("a.tif", "bad.tif failed", "c.tif", "d.tif");
        }
        for (String table : List.of("a/spots.csv", "c/spots.csv", "d/summary.json")) {
            assertThat(folder.resolve("on3").resolve(table))
                    .hasSameBinaryContentAs(folder.resolve("on1").resolve(table));
        }
    }

    @Test
    void aStopInTheNextMovieKeepsTheLast() {
        assertThatThrownBy(() -> run(
                        "a.tif stop.tif c.tif",
                        Fixtures.PAPER_SCALES,
                        2,
                        this::open,
                        outcome -> events.add("told " + outcome.movie())))
                .isInstanceOf(CancellationException.class);

        assertThat(events).containsExactlyInAnyOrder("open a.tif", "open stop.tif", "told a.tif");
        assertThat(folder.resolve("on2/a/spots.csv")).exists();
    }

    @ParameterizedTest
    @CsvSource({"a.nd2,b.tif,1", "a.tif,b.nd2,1", "a.tif,b.tif,2"})
    void moviesThatMayFillTheMemoryComeOneAtATime(String first, String second, int averaged) {
        Settings settings =
                averaged == 1 ? Fixtures.PAPER_SCALES : Fixtures.PAPER_SCALES.with("average_frames", averaged);

        run(
                first + " " + second,
                settings,
                2,
                this::open,
                outcome -> events.add("told " + outcome.movie() + " " + outcome.failure()));

        assertThat(events)
                .containsExactly(
                        "open " + first, "told " + first + " null", "open " + second, "told " + second + " null");
    }
}
