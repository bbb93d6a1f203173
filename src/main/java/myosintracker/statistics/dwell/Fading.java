package myosintracker.statistics.dwell;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** How the light of bound filaments falls along their tracks, and how little of it the tracker still follows. */
final class Fading {
    /** The faintest spots mark the detection limit: this share of those that lie alone. */
    private static final double FAINTEST_SHARE = 0.01;
    /** Nearer to the limit than this factor, noise and flicker begin to end tracks. */
    private static final double WELL_ABOVE = 1.5;
    /** Within this factor of the limit, a fit leans on the usual filament's light, and only the brightened spots are found. */
    private static final double TRUE_LIGHT_ABOVE = 2.5;
    /** The median of so many spots foretells the next: it shrugs off an overlap, yet follows a walk into dimmer light. */
    private static final int FORETELLING_SPOTS = 5;

    private enum Slope {
        TRACKS,
        LOG_LIGHT_BY_FRAME,
        FRAME_SQUARES
    }

    private final double limit;
    private final double usualSignal;
    private final int usualPoints;

    Fading(List<Filament> filaments) {
        double[] signals = filaments.stream()
                .flatMap(filament -> filament.track().spots().stream())
                .filter(spot -> !spot.blended())
                .mapToDouble(Fading::signal)
                .filter(signal -> signal > 0)
                .toArray();
        limit = Samples.quantile(signals, FAINTEST_SHARE);
        usualSignal = Samples.median(signals);
        double points = 0;
        double squares = 0;
        for (Filament filament : filaments) {
            int own = filament.motion().isStuck() ? 0 : filament.track().size();
            points += own;
            squares += (double) own * own;
        }
        usualPoints = (int) Math.max(1, squares / Math.max(1, points));
    }

    /** Whether the usual filament is so faint that its light seems to fall more slowly than it does. */
    boolean isUnderstated() {
        return usualSignal < TRUE_LIGHT_ABOVE * limit;
    }

    /** The length of the track to which the usual spot belongs. */
    int usualPoints() {
        return usualPoints;
    }

    /**
     * The fall of the logarithm of the light in a frame: one slope through stretches of tracks, each with a level of its
     * own. Near the limit only the spots that noise has brightened are found, so only the brighter half of the stretches
     * count. They are chosen by their mean, which says nothing of their slope. A track's first and last spots may have
     * been exposed in part.
     */
    Evidence ratePerFrame(Bootstrap bootstrap) {
        return bootstrap
                .tally(Slope.class, (filament, tally) -> {
                    int inner = filament.track().size() - 2;
                    int stretches = 1 + inner / (2 * usualPoints);
                    boolean counts = false;
                    for (long stretch = 0; stretch < stretches; stretch++) {
                        counts |= addStretch(
                                IntStream.range(
                                                1 + (int) (stretch * inner / stretches),
                                                1 + (int) ((stretch + 1) * inner / stretches))
                                        .filter(point -> !filament.isCutByBorder(point))
                                        .mapToObj(filament.track()::spot)
                                        .filter(spot -> !spot.blended() && spot.integratedContrast() > 0)
                                        .toList(),
                                tally);
                    }
                    tally.countIf(Slope.TRACKS, counts);
                })
                .evidence(
                        Slope.TRACKS,
                        tally -> -tally.ratio(Slope.LOG_LIGHT_BY_FRAME, Slope.FRAME_SQUARES),
                        "a bright stretch");
    }

    private boolean addStretch(List<Spot> spots, Tally<Slope> tally) {
        if (spots.size() < 2 || !(Samples.mean(Samples.defined(spots, Fading::signal)) >= usualSignal)) {
            return false;
        }
        double middle = Samples.mean(Samples.defined(spots, Spot::frame));
        for (Spot spot : spots) {
            double frames = spot.frame() - middle;
            tally.add(Slope.LOG_LIGHT_BY_FRAME, frames * Math.log(spot.integratedContrast()));
            tally.add(Slope.FRAME_SQUARES, frames * frames);
        }
        return true;
    }

    /**
     * For how many points a filament is expected to stay well above the limit in the next frame. Only earlier spots
     * decide it: one that is dim because its filament is leaving must not hide that ending. Where all are about as bright,
     * the faintest mark no limit, so the brighter half is always watched.
     */
    int brightPoints(Track track, double ratePerFrame) {
        double least = Math.min(WELL_ABOVE * limit, usualSignal);
        double[] signals = track.spots().stream().mapToDouble(Fading::signal).toArray();
        double landed = Math.max(signals[0], signals[Math.min(1, signals.length - 1)]);
        for (int point = 0; point < signals.length; point++) {
            int next = track.frame(point) + 1;
            double expected = point < 2
                    ? landed
                    : Samples.median(IntStream.range(Math.max(1, point - FORETELLING_SPOTS), point)
                            .mapToDouble(earlier ->
                                    signals[earlier] * Math.exp(ratePerFrame * (track.frame(earlier) - next)))
                            .filter(signal -> signal > 0)
                            .toArray());
            if (expected < least) {
                return point;
            }
        }
        return signals.length;
    }

    /** In proportion to the signal to noise. A spot that states no errors is taken to lie in even noise. */
    private static double signal(Spot spot) {
        return spot.isFitted()
                ? spot.bPx() / spot.get(Measurement.ACROSS_ERROR_PX)
                : Math.sqrt(spot.contrast() * spot.integratedContrast());
    }
}
