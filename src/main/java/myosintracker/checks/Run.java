package myosintracker.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.detection.Detections;
import myosintracker.detection.Observations;
import myosintracker.linking.Exclusion;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Statistics;

/**
 * What the checks see of a finished run.
 *
 * @param filaments all of them, the excluded too
 * @param removed empty where the spots were detected elsewhere
 * @param observations empty unless the refined detector ran
 * @param thresholdDiffusivityUm2S the D that the segmentation assumed; NaN if it assumed none
 */
public record Run(
        List<Filament> filaments,
        MovieInfo movie,
        SettingValues settings,
        Statistics statistics,
        Optional<Detections.Removed> removed,
        Optional<Observations> observations,
        double thresholdDiffusivityUm2S) {
    long spots() {
        return filaments.stream().mapToLong(filament -> filament.track().size()).sum();
    }

    long tracksWith(Exclusion exclusion) {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == exclusion)
                .count();
    }

    /** Among the tracks that are long enough; NaN without any. */
    double shareExcluded(Exclusion exclusion) {
        return (double) tracksWith(exclusion) / (filaments.size() - tracksWith(Exclusion.TOO_SHORT));
    }

    /** The length of every step between consecutive frames. */
    DoubleStream stepsPx() {
        return filaments.stream()
                .map(Filament::track)
                .flatMapToDouble(track -> IntStream.range(0, track.size() - 1).mapToDouble(track::stepPx))
                .filter(stepPx -> !Double.isNaN(stepPx));
    }
}
