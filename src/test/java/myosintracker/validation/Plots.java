package myosintracker.validation;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.linking.Exclusion;
import myosintracker.linking.Selection;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.motion.MotionState;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Filament;

/** Empty fields, and filaments to put in them. */
final class Plots {
    static final double PIXEL_UM = 0.1;
    static final double FRAME_S = 0.5;
    static final Looks.Look ROD = new Looks.Look(16, 3, 2);

    private Plots() {}

    static Movie blank(int sidePx, int frames) {
        MovieInfo info = new MovieInfo("blank", sidePx, sidePx, frames, Calibration.of(PIXEL_UM, FRAME_S), List.of());
        return Movie.of(info, () -> (index, into) -> into.fill(0));
    }

    static Field field(Movie movie) {
        return new Field(movie.info(), movie, 6);
    }

    /** Lying along x, at one x in each frame from {@code firstFrame} on. */
    static Track track(int firstFrame, double yPx, double... xsPx) {
        return new Track(
                0,
                IntStream.range(0, xsPx.length)
                        .mapToObj(point -> ROD.at(firstFrame + point, xsPx[point], yPx, 0, 1))
                        .toList());
    }

    /** The states are spelt as d, p and s. */
    static Planted planted(Track track, String states, double stridePx) {
        MotionState[] spelt = states.chars()
                .mapToObj(letter -> MotionState.values()["dps".indexOf(letter)])
                .toArray(MotionState[]::new);
        int[] directions = states.chars().map(letter -> letter == 'p' ? 1 : 0).toArray();
        return new Planted(new Trace(track, spelt, directions, false), stridePx, false);
    }

    static Filament found(Track track, Field field) {
        return new Filament(
                Motion.fromFlags(track, new boolean[track.size()]),
                new Selection(Exclusion.NONE, false, false),
                field.movie);
    }
}
