package myosintracker.statistics;

import static myosintracker.testing.Fixtures.spot;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Draws;
import myosintracker.track.Exclusion;
import myosintracker.track.Motion;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Filaments whose figures can be worked by hand: a pixel is 0.5 µm, and a frame 0.25 s. */
public final class Filaments {
    public static final double FRAME_S = 0.25;
    public static final MovieInfo MOVIE =
            new MovieInfo("movie", 200, 200, 100, Calibration.of(0.5, FRAME_S), List.of());
    public static final Selection INCLUDED = new Selection(Exclusion.NONE, false, false);
    /** Lines go through four lags, events count from two frames, the border is 6 px wide, and time has four windows. */
    public static final StatisticsRules RULES = new StatisticsRules(4, new Draws(1), 2, 6, 4);

    private Filaments() {}

    public static Statistics statistics(List<Filament> filaments, Estimators estimators) {
        return new Statistics(filaments, filaments.get(0).movie(), RULES, estimators, 1);
    }

    public static Bootstrap bootstrap(List<Filament> filaments) {
        return new Bootstrap(filaments, RULES.draws());
    }

    /** {@code states} has a P for each processive point. Points beyond its end are diffusive. */
    public static Filament of(String states, Track track) {
        boolean[] processive = new boolean[track.size()];
        for (int point = 0; point < states.length(); point++) {
            processive[point] = states.charAt(point) == 'P';
        }
        return new Filament(Motion.fromFlags(track, processive), INCLUDED, MOVIE);
    }

    public static Filament of(String states, Spot... spots) {
        return of(states, new Track(0, List.of(spots)));
    }

    /** Diffusive, with a spot for each point. */
    public static Filament of(int points, IntFunction<Spot> spots) {
        return of("", IntStream.range(0, points).mapToObj(spots).toArray(Spot[]::new));
    }

    /** At rest in the middle of the image. */
    public static Filament stay(int firstFrame, int frames) {
        return of(frames, point -> spot(firstFrame + point, 100, 100));
    }

    /** The fewest tracks that give an estimate. */
    public static List<Filament> thrice(Filament filament) {
        return Collections.nCopies(3, filament);
    }
}
