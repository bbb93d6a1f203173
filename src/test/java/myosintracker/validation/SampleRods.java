package myosintracker.validation;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Filament;
import myosintracker.track.Drift;
import myosintracker.track.Exclusion;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.LabelledTrack;

/** Empty fields, and filaments to put in them. */
public final class SampleRods {
    static final double PIXEL_UM = 0.1;
    static final double FRAME_S = 0.5;
    private static final TrueSpot.Shape ROD =
            new TrueSpot.Shape(16, 2, 3, new TrueSpot.Flicker(0, 0), 0, 1, 0, TrueSpot.Kind.VISITOR);

    private SampleRods() {}

    public static Movie blank(int sidePx, int frames) {
        MovieInfo info = new MovieInfo("blank", sidePx, sidePx, frames, Calibration.of(PIXEL_UM, FRAME_S), List.of());
        return Movie.of(info, () -> (index, into) -> into.fill(0));
    }

    public static FieldOfView field(Movie movie) {
        return new FieldOfView(movie.info(), movie, 6);
    }

    /** 16 px long and 2 px wide. */
    public static TrueSpot rod(int frame, double xPx, double yPx, double angleRad, double brightness) {
        return new TrueSpot(0, frame, xPx, yPx, angleRad, MotionState.DIFFUSIVE, 0, 0, 0, brightness, ROD);
    }

    public static Spot spot(TrueSpot rod) {
        return LabelledTrack.ofPlanted(List.of(rod), Drift.NONE).spot(0);
    }

    /** Lying along x, at one x in each frame from {@code firstFrame} on. */
    public static List<TrueSpot> event(int firstFrame, double yPx, double... xsPx) {
        return IntStream.range(0, xsPx.length)
                .mapToObj(point -> rod(firstFrame + point, xsPx[point], yPx, 0, ROD.brightness()))
                .toList();
    }

    public static Track track(int firstFrame, double yPx, double... xsPx) {
        return LabelledTrack.ofPlanted(event(firstFrame, yPx, xsPx), Drift.NONE).track();
    }

    public static Filament found(Track track, FieldOfView field) {
        return new Filament(
                Motion.fromFlags(track, new boolean[track.size()]),
                new Selection(Exclusion.NONE, false, false),
                field.movie());
    }
}
