package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import myosintracker.checks.Finding;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Outline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.RawMovies;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the refined method nothing outside the ROI counts. */
class RoiAloneTest {
    private static final Movie MOVIE = Fixtures.smallMovie(1).excerpt(0, 20);
    private static final List<Spot> EVERYWHERE = spots(track(MOVIE, "all"));

    /** With glaring dark objects, hot pixels and a blank frame outside the ROI. */
    private static Movie spoilt(Outline roi) {
        return outside(MOVIE, roi, (index, at) -> {
            int y = at / MOVIE.info().width();
            double glare = Math.pow(Math.sin((at % MOVIE.info().width() + index) / 5.0) * Math.sin(y / 4.0), 8);
            return index == 7 ? 0 : at % 97 == 1 ? 900 : -100 * glare;
        });
    }

    /** @param value by the frame, and the pixel counted along the rows */
    private static Movie outside(Movie movie, Outline roi, ToDoubleBiFunction<Integer, Integer> value) {
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                reader.read(index, into);
                for (int y = 0; y < into.height(); y++) {
                    for (int x = 0; x < into.width(); x++) {
                        if (!roi.contains(x, y)) {
                            into.row(y)[x] = (float) value.applyAsDouble(index, y * into.width() + x);
                        }
                    }
                }
            };
        });
    }

    private static List<Spot> spots(Result result) {
        return result.analysis().filaments().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
    }

    private static Result track(Movie movie, String roi) {
        return Pipeline.track(
                movie, Settings.defaults().with("method", "refined").with("roi", roi), RunControl.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30,20,140,110", "20,10,190,30,60,145", "0,0,40,0,200,120,200,150,160,150,0,30"})
    void theResultIsTheSameWhateverLiesOutside(String roi) {
        Outline outline = Outline.parse(roi).orElseThrow();
        Result plain = track(MOVIE, roi);
        Result beside = track(spoilt(outline), roi);

        assertThat(spots(beside)).isEqualTo(spots(plain));
        assertThat(beside.settings().learnt()).isEqualTo(plain.settings().learnt());
        assertThat(beside.findings().toString()).isEqualTo(plain.findings().toString());
        assertThat(plain.findings()).filteredOn(Finding::neededMovie).allMatch(Finding::passed);
        List<Spot> inner = EVERYWHERE.stream()
                .filter(spot -> outline.borderDistancePx(spot.xPx(), spot.yPx()) > 10)
                .toList();
        assertThat(inner).hasSizeGreaterThan(20);
        assertThat(inner.stream()
                        .filter(spot -> spots(plain).stream()
                                .anyMatch(own -> own.frame() == spot.frame()
                                        && Math.hypot(own.xPx() - spot.xPx(), own.yPx() - spot.yPx()) < 0.5)))
                .hasSizeGreaterThan((int) (0.9 * inner.size()));
    }

    @Test
    void norDoesItEnterTheCorrections() {
        String roi = "20,10,190,30,60,145";
        Outline outline = Outline.parse(roi).orElseThrow();
        Settings settings = Settings.defaults()
                .with("method", "refined")
                .with("roi", roi)
                .with("normalise_power", true)
                .with("sliding_median", 19);
        Movie raw = RawMovies.of(MOVIE, 0, 0);
        Movie lit = outside(raw, outline, (index, at) -> 30_000 + 1000 * (index % 3) + at % 50);

        assertThat(spots(Pipeline.track(lit, settings, RunControl.DEFAULT)))
                .isNotEmpty()
                .isEqualTo(spots(Pipeline.track(raw, settings, RunControl.DEFAULT)));
        assertThat(Stages.prepared(lit, settings).frame(4).row(50)[80])
                .isEqualTo(Stages.prepared(raw, settings).frame(4).row(50)[80]);
    }

    @Test
    void aHotPixelIsNamedWhereItLiesInTheWholeFrame() {
        Movie hot = Movie.of(MOVIE.info(), () -> {
            Movie.FrameReader reader = MOVIE.reader();
            return (index, into) -> {
                reader.read(index, into);
                into.row(70)[90] = 100;
            };
        });

        assertThat(track(hot, "30,20,140,110").warnings()).anyMatch(text -> text.contains("(90, 70)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5,5,1,1", "5.6,5.6,0.2,0.2", "190,140,50,50"})
    void aRoiOfAlmostNoPixelsGivesAWarning(String roi) {
        assertThat(track(MOVIE, roi).warnings()).isNotEmpty();
    }
}
