package myosintracker.published.checks;

import myosintracker.checks.Effect;
import myosintracker.checks.tracks.Run;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Track;

/**
 * D from the motion across the filaments' axes, to which walking adds nothing, so that it needs no states. It is the
 * mean product of a step with the sum of itself and its two neighbours, in which localisation errors cancel.
 */
record AcrossDiffusion(Effect diffusivityUm2S) {
    private static final int MOST_SPOTS = 30_000;

    private enum Sum {
        STEPS,
        PRODUCTS_PX2
    }

    static AcrossDiffusion of(Run run) {
        return run.shared(AcrossDiffusion.class, () -> new AcrossDiffusion(measuredUm2S(run)));
    }

    private static Effect measuredUm2S(Run run) {
        return Effect.of(
                Jackknife.of(run.sample(MOST_SPOTS), Sum.class, 0, AcrossDiffusion::add),
                sums -> run.diffusivityOf(2 * sums.sum(Sum.PRODUCTS_PX2) / sums.sum(Sum.STEPS)));
    }

    private static void add(Filament filament, Tally<Sum> into) {
        Track track = filament.track();
        for (int point = 1; point + 2 < track.size(); point++) {
            boolean clear = track.frame(point + 2) - track.frame(point - 1) == 3;
            for (int other = point - 1; other <= point + 2; other++) {
                clear &= !track.spot(other).blended();
            }
            double axisRad = filament.motion().midStepOrientationRad(point);
            if (clear && !Double.isNaN(axisRad)) {
                double cos = Math.cos(axisRad);
                double sin = Math.sin(axisRad);
                into.add(Sum.STEPS, 1);
                into.add(
                        Sum.PRODUCTS_PX2,
                        acrossPx(track, point, point + 1, cos, sin) * acrossPx(track, point - 1, point + 2, cos, sin));
            }
        }
    }

    private static double acrossPx(Track track, int from, int to, double cos, double sin) {
        return (track.yPx(to) - track.yPx(from)) * cos - (track.xPx(to) - track.xPx(from)) * sin;
    }
}
