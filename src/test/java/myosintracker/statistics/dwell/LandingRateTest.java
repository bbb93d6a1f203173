package myosintracker.statistics.dwell;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.MovieInfo;
import myosintracker.published.PublishedEstimators;
import myosintracker.settings.Outline;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandingRateTest {
    /** Ten landings, beside one filament of the first frame and one that comes in over the border. */
    private static LandingRate tenLandings(MovieInfo movie) {
        List<Filament> events = new ArrayList<>(Collections.nCopies(10, Filaments.stay(30, 4)));
        events.add(Filaments.stay(0, 40));
        events.add(Filaments.of(6, k -> spot(30 + k, 5 + k, 50)));
        return new LandingRate(events, 0, movie, Filaments.RULES);
    }

    /** Frames 1 to 98 are watched, and 187 px a side. The exact interval of a count of 10 is 4.795 to 18.39. */
    @Test
    void theRateIsTheCountOverTheWatchedTimeAndArea() {
        double exposure = 98 * 0.25 * 93.5 * 93.5;

        Estimate rate = tenLandings(Filaments.MOVIE).seenPerUm2S(Span.ALL);

        assertThat(rate.value() * exposure).isCloseTo(10, within(1e-9));
        assertThat(rate.low() * exposure).isCloseTo(4.795, within(0.02));
        assertThat(rate.high() * exposure).isCloseTo(18.39, within(0.02));
        assertThat(tenLandings(Filaments.MOVIE).seenPerS(new Span(0, 25))).hasToString("none seen, at most 0.5");
    }

    /** With frames 50 to 59 go the one before, which is too late for a landing, and the one after, which is too early. */
    @Test
    void aBreakIsNotWatched() {
        MovieInfo broken = Filaments.MOVIE.withMissingFrames(
                IntStream.range(50, 60).boxed().toList());

        assertThat(tenLandings(broken).seenPerS(Span.ALL).value()).isCloseTo(10 / (86 * 0.25), within(1e-12));
    }

    @Test
    void aTableOfUnknownSizeHasARateButNonePerArea() {
        LandingRate rate = tenLandings(new MovieInfo("table", 0, 0, 100, Filaments.MOVIE.calibration(), List.of()));

        assertThat(rate.seenPerUm2S(Span.ALL).reason()).contains("size of the image");
        assertThat(rate.seenPerS(Span.ALL).value()).isCloseTo(11 / 24.5, within(1e-12));
    }

    /** The triangle's inscribed circle has the radius 30 px, of which the border leaves 23.5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"20,30,53,113;4000", "160,-50,100,100;999", "10,10,130,10,10,100;3313.5", "5,5,10,100;0"})
    void aRoiLosesItsBorderAndWhatLiesOutsideTheImage(String roi, double areaPx2) {
        MovieInfo movie = Filaments.MOVIE.within(Outline.parse(roi).orElseThrow());

        assertThat(WatchedField.areaUm2(movie, 6)).isCloseTo(areaPx2 / 4, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"0.2;all", "0.05;all", "0.2;0,0,100,0,0,100"})
    void theRateOfAllLandingsIsTheTrueOneAtAnyFrameRateAndInARoi(double frameS, String roi) {
        MovieInfo movie = Landings.movie(frameS, 20).within(Outline.parse(roi).orElseThrow());

        Estimate rate = Filaments.statistics(
                        Landings.steady(2, 0.3, 0.3, 0).filmed(movie, 1), new PublishedEstimators())
                .estimate(Headline.LANDING_RATE);

        assertThat(rate.value()).isCloseTo(2, within(3 * rate.standardError()));
        assertThat(rate.standardError() / rate.value()).isBetween(0.9 / Math.sqrt(rate.tracks()), 0.07);
    }
}
