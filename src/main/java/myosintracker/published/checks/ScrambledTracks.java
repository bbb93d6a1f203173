package myosintracker.published.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.checks.Effect;
import myosintracker.checks.tracks.Run;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Tracks in which nothing walks: the movie's own diffusive steps, drawn at random and in random directions. The part of
 * them that is localisation error is added to the positions instead, since errors do not add up as steps do.
 */
final class ScrambledTracks {
    /** A rod diffuses up to twice as fast along its axis as across it. This is midway. */
    private static final double ALL_OVER_ACROSS = 1.25;

    private final SplittableRandom random;
    private final double[] stepsPx;

    /** Of a step's length, what is diffusion. */
    private final double diffusingPart;

    /** In x and in y. */
    private final double errorPx;

    ScrambledTracks(Run run, List<Filament> sample) {
        random = new SplittableRandom(run.settings().integer(Setting.SEED));
        double[] diffusivePx = sample.stream()
                .flatMapToDouble(filament -> IntStream.range(0, filament.track().size())
                        .filter(point -> filament.track().hasStep(point)
                                && !filament.motion().isProcessive(point))
                        .mapToDouble(filament.track()::stepPx))
                .toArray();
        stepsPx = diffusivePx.length > 0 ? diffusivePx : new double[1];
        double squarePx2 = Arrays.stream(stepsPx).map(stepPx -> stepPx * stepPx).sum() / stepsPx.length;

        Effect across = AcrossDiffusion.of(run).diffusivityUm2S();
        double diffusionPx2 = ALL_OVER_ACROSS * (across.value() + across.error()) / run.diffusivityOf(1);
        double share = diffusionPx2 > 0 && diffusionPx2 < squarePx2 ? diffusionPx2 / squarePx2 : 1;
        diffusingPart = Math.sqrt(share);
        errorPx = Math.sqrt((1 - share) * squarePx2) / 2;
    }

    /** With the same frames. */
    Track like(Track track) {
        List<Spot> spots = new ArrayList<>();
        double xPx = 0;
        double yPx = 0;
        for (int point = 0; point < track.size(); point++) {
            double stepPx = diffusingPart * stepsPx[random.nextInt(stepsPx.length)];
            double directionRad = random.nextDouble(2 * Math.PI);
            xPx += stepPx * Math.cos(directionRad);
            yPx += stepPx * Math.sin(directionRad);
            spots.add(new Spot(
                    track.frame(point),
                    xPx + errorPx * random.nextGaussian(),
                    yPx + errorPx * random.nextGaussian(),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    false,
                    Measurements.NONE));
        }
        return new Track(track.id(), spots);
    }
}
