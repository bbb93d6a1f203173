package myosintracker.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.LastingNoise;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * A simulation's own tracks, as a faultless detector and linker would give them, without drawing a pixel. Each is an
 * event's first stay within the image, under the event's id.
 *
 * @param errorPx the standard deviation of the Gaussian error in x and in y, which the spots state; the length errs twice as much
 * @param errorRad that of the axis
 * @param lastingShare the share of the errors' variance that lasts from frame to frame
 * @param memoryFrames the time in which the correlation of that share falls to 1/e
 */
public record TrueTracks(
        Simulation simulation, double errorPx, double errorRad, double lastingShare, double memoryFrames) {
    /** As for a rod of the usual length. */
    private static final double ERROR_PX_PER_RAD = 8;

    private static final long WHITE_SEED = 7;
    private static final long LASTING_SEED = 8;
    private static final long LENGTH_SEED = 9;

    /** With errors that are independent from frame to frame. */
    public static TrueTracks of(Simulation simulation, double errorPx) {
        return of(simulation, errorPx, errorPx / ERROR_PX_PER_RAD);
    }

    public static TrueTracks of(Simulation simulation, double errorPx, double errorRad) {
        return new TrueTracks(simulation, errorPx, errorRad, 0, 0);
    }

    /** With errors as large, of which a share lasts, as under speckle. */
    public TrueTracks lasting(double share, double frames) {
        return new TrueTracks(simulation, errorPx, errorRad, share, frames);
    }

    public List<Track> tracks() {
        SplittableRandom white = new SplittableRandom(WHITE_SEED);
        SplittableRandom lasting = new SplittableRandom(LASTING_SEED);
        SplittableRandom ofLength = new SplittableRandom(LENGTH_SEED);
        MovieInfo movie = movie();
        List<Track> tracks = new ArrayList<>();
        for (List<TrueSpot> event : simulation.events()) {
            DoubleSupplier xSigmas = errors(white, lasting);
            DoubleSupplier ySigmas = errors(white, lasting);
            DoubleSupplier axisSigmas = errors(white, lasting);
            DoubleSupplier lengthSigmas = errors(ofLength, ofLength);
            List<Spot> spots = event.stream()
                    .dropWhile(spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) < 0)
                    .takeWhile(spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                    .map(spot -> measured(
                            spot,
                            xSigmas.getAsDouble(),
                            ySigmas.getAsDouble(),
                            axisSigmas.getAsDouble(),
                            lengthSigmas.getAsDouble()))
                    .toList();
            if (!spots.isEmpty()) {
                tracks.add(new Track(event.get(0).id(), spots));
            }
        }
        return tracks;
    }

    public Result analysed(Settings settings) {
        return Pipeline.analyse(tracks(), movie(), settings, RunControl.DEFAULT);
    }

    /** The truth behind a point of one of these tracks. */
    public TrueSpot truth(Track track, int point) {
        List<TrueSpot> event = simulation.events().get(track.id());
        return event.get(track.frame(point) - event.get(0).frame());
    }

    public MovieInfo movie() {
        return simulation.movie("truth").info();
    }

    private DoubleSupplier errors(SplittableRandom white, SplittableRandom lasting) {
        LastingNoise slow = new LastingNoise(lasting, memoryFrames);
        return () -> Math.sqrt(1 - lastingShare) * white.nextGaussian() + Math.sqrt(lastingShare) * slow.getAsDouble();
    }

    private Spot measured(TrueSpot spot, double xSigmas, double ySigmas, double axisSigmas, double lengthSigmas) {
        return new Spot(
                spot.frame(),
                spot.xPx() + errorPx * xSigmas,
                spot.yPx() + errorPx * ySigmas,
                3.5,
                2,
                Angles.wrapAxis(spot.orientationRad() + errorRad * axisSigmas),
                1,
                100,
                false,
                Measurements.ofFit(12 + 2 * errorPx * lengthSigmas, errorPx, errorPx, errorRad));
    }
}
