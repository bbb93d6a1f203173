package myosintracker.refined.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.states.Models;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Tracks of dyed filaments with known states, as a tracker with a detection limit would give them. Seven in ten stay
 * briefly and diffuse; the others stay long, and walk half of the time at 1 px a frame.
 *
 * @param fadeFrames in which the light falls to 1/e; infinite for never
 * @param stepFrames for which a filament lasts on average before it goes out at once; infinite for ever
 * @param signal the signal to noise of the usual filament as it lands
 * @param stuck how many more lie still from the first frame on
 */
record DyedFilaments(double fadeFrames, double stepFrames, double signal, int stuck) {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final MovieInfo MOVIE =
            new MovieInfo("dyed", 2000, 200, 600, Calibration.of(0.5, Filaments.FRAME_S), List.of());

    private static final int LANDINGS_PER_FRAME = 6;
    private static final int WARM_UP_FRAMES = 150;
    private static final double SHORT_FRAMES = 4;
    private static final double LONG_FRAMES = 25;
    private static final double LONG_SHARE = 0.3;
    private static final double STATE_FRAMES = 15;
    private static final double LIMIT = 5;
    private static final int MOST_MISSED = 2;

    /** A seed gives the same filaments whatever their dye. */
    List<Filament> tracked(long seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Filament> filaments = new ArrayList<>();
        for (int i = -WARM_UP_FRAMES * LANDINGS_PER_FRAME; i < MOVIE.frames() * LANDINGS_PER_FRAME; i++) {
            SplittableRandom random = seeds.split();
            add(Math.floorDiv(i, LANDINGS_PER_FRAME), states(random), random, filaments);
        }
        for (int i = 0; i < stuck; i++) {
            add(0, "S".repeat(MOVIE.frames()), seeds.split(), filaments);
        }
        return filaments;
    }

    private static String states(SplittableRandom random) {
        boolean lasts = random.nextDouble() < LONG_SHARE;
        int frames = (int) (random.nextExponential() * (lasts ? LONG_FRAMES : SHORT_FRAMES) + random.nextDouble());
        boolean walks = lasts && random.nextBoolean();
        StringBuilder states = new StringBuilder();
        while (states.length() < frames) {
            states.append(walks ? 'F' : 'D');
            walks ^= lasts && random.nextDouble() < 1 / STATE_FRAMES;
        }
        return states.toString();
    }

    /** The light is switched on with the first frame. */
    private void add(int landing, String states, SplittableRandom random, List<Filament> into) {
        int first = Math.max(0, landing);
        double end = Math.min(
                Math.min(landing + states.length(), MOVIE.frames()), first + stepFrames * random.nextExponential());
        double own = signal * Math.exp(0.2 * random.nextGaussian());
        List<Spot> spots = new ArrayList<>();
        StringBuilder seen = new StringBuilder();
        double xPx = 100;
        int missed = 0;
        for (int frame = first; frame < end && missed <= MOST_MISSED; frame++) {
            double light =
                    own * Math.exp((first - frame) / fadeFrames + 0.1 * random.nextGaussian()) + random.nextGaussian();
            missed = light < LIMIT ? missed + 1 : 0;
            if (missed == 0) {
                spots.add(new Spot(
                        frame,
                        xPx,
                        100,
                        4,
                        2,
                        0,
                        light,
                        50 * light,
                        false,
                        Measurements.ofFit(12, 4 / light, 2 / light, 1 / light)));
                seen.append(states.charAt(frame - landing));
            }
            xPx += states.charAt(frame - landing) == 'F' ? 1 : 0;
        }
        if (spots.size() >= Filaments.RULES.minFrames()) {
            Track track = new Track(into.size(), spots);
            Motion motion = Models.motion(seen.toString(), track);
            into.add(new Filament(
                    track.size() > MOVIE.frames() / 2 ? motion.asStuck() : motion, Filaments.INCLUDED, MOVIE));
        }
    }
}
