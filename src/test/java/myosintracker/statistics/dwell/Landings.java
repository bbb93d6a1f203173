package myosintracker.statistics.dwell;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.testing.Fixtures;
import myosintracker.track.Exclusion;
import myosintracker.track.Motion;
import myosintracker.track.Selection;
import myosintracker.track.Track;

/**
 * Filaments that land and leave in continuous time, and rest meanwhile, as a camera sees them under the published rules.
 * They have been landing since long before the first frame.
 *
 * @param pace what multiplies the rate of leaving, at each time since the first frame
 */
public record Landings(double perUm2S, double shortS, double longS, double longShare, DoubleUnaryOperator pace) {
    static final int SIDE_PX = 100;
    static final double PIXEL_UM = 0.1;
    private static final double WARM_UP_LIFETIMES = 8;

    public static Landings steady(double perUm2S, double shortS, double longS, double longShare) {
        return new Landings(perUm2S, shortS, longS, longShare, timeS -> 1);
    }

    public static MovieInfo movie(double frameS, double durationS) {
        return new MovieInfo(
                "landings",
                SIDE_PX,
                SIDE_PX,
                (int) Math.round(durationS / frameS),
                Calibration.of(PIXEL_UM, frameS),
                List.of());
    }

    public List<Filament> filmed(MovieInfo movie, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double frameS = movie.calibration().frameIntervalS();
        double perS = perUm2S * Math.pow(SIDE_PX * PIXEL_UM, 2);
        List<Filament> filaments = new ArrayList<>();
        for (double timeS = -WARM_UP_LIFETIMES * longS;
                timeS < movie.frames() * frameS;
                timeS += random.nextExponential() / perS) {
            double leftS = random.nextExponential() * (random.nextDouble() < longShare ? longS : shortS);
            double xPx = SIDE_PX * random.nextDouble() - 0.5;
            double yPx = SIDE_PX * random.nextDouble() - 0.5;
            int first = (int) Math.ceil(timeS / frameS);
            int end = first;
            leftS -= (first * frameS - timeS) * pace.applyAsDouble(timeS);
            while (leftS > 0 && end < movie.frames()) {
                leftS -= frameS * pace.applyAsDouble(end++ * frameS);
            }
            if (end > Math.max(0, first) && movie.roi().contains(xPx, yPx)) {
                filaments.add(resting(Math.max(0, first), end, xPx, yPx, movie));
            }
        }
        return filaments;
    }

    static Filament resting(int first, int end, double xPx, double yPx, MovieInfo movie) {
        Track track = new Track(
                0,
                IntStream.range(first, end)
                        .mapToObj(frame -> Fixtures.spot(frame, xPx, yPx))
                        .toList());
        Exclusion exclusion = track.size() < Filaments.RULES.minFrames()
                ? Exclusion.TOO_SHORT
                : end == movie.frames() ? Exclusion.REACHES_LAST_FRAME : Exclusion.NONE;
        return new Filament(
                Motion.fromFlags(track, new boolean[track.size()]), new Selection(exclusion, false, false), movie);
    }
}
