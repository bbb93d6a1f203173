package myosintracker.statistics;

import static myosintracker.testing.Fixtures.spot;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.detection.Spot;
import myosintracker.linking.Exclusion;
import myosintracker.linking.Selection;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;

/** Filaments whose figures can be worked by hand: a pixel is 0.5 µm, and a frame 0.25 s. */
final class Filaments {
    static final double FRAME_S = 0.25;
    static final MovieInfo MOVIE = new MovieInfo("movie", 200, 200, 100, Calibration.of(0.5, FRAME_S), List.of());
    static final Selection INCLUDED = new Selection(Exclusion.NONE, false, false);
    /** Lines go through four lags, events count from two frames, the border is 6 px wide, and time has four windows. */
    static final StatisticsRules RULES = new StatisticsRules(4, 1, 2, 6, 4);

    private Filaments() {}

    static Statistics statistics(List<Filament> filaments, Estimators estimators) {
        return new Statistics(filaments, filaments.get(0).movie(), RULES, estimators, 1);
    }

    static Bootstrap bootstrap(List<Filament> filaments) {
        return new Bootstrap(filaments, RULES.seed());
    }

    /** {@code states} has a P for each processive point. Points beyond its end are diffusive. */
    static Filament of(String states, Track track) {
        boolean[] processive = new boolean[track.size()];
        for (int point = 0; point < states.length(); point++) {
            processive[point] = states.charAt(point) == 'P';
        }
        return new Filament(Motion.fromFlags(track, processive), INCLUDED, MOVIE);
    }

    static Filament of(String states, Spot... spots) {
        return of(states, new Track(0, List.of(spots)));
    }

    /** Diffusive, with a spot for each point. */
    static Filament of(int points, IntFunction<Spot> spots) {
        return of("", IntStream.range(0, points).mapToObj(spots).toArray(Spot[]::new));
    }

    /** At rest in the middle of the image. */
    static Filament stay(int firstFrame, int frames) {
        return of(frames, point -> spot(firstFrame + point, 100, 100));
    }

    /** The fewest tracks that give an estimate. */
    static List<Filament> thrice(Filament filament) {
        return Collections.nCopies(3, filament);
    }
}
