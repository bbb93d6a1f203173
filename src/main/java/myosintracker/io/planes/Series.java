package myosintracker.io.planes;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.io.timeline.Moment;
import myosintracker.io.timeline.Timeline;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.ScaleSource;

/**
 * The planes of one channel in order of time, with what their source says about them.
 *
 * @param calibration as stated, before the time stamps are heard
 * @param moments one for each plane, with rising indices; or none, where the planes simply follow each other
 */
public record Series(
        List<Plane> planes,
        Calibration calibration,
        List<Caveat> warnings,
        List<Moment> moments,
        ScaleSource stampSource) {

    public Series(List<Plane> planes, Calibration calibration, List<Caveat> warnings) {
        this(planes, calibration, warnings, List.of(), ScaleSource.TIME_STAMPS);
    }

    public Series at(List<Moment> times) {
        return at(times, ScaleSource.TIME_STAMPS);
    }

    public Series at(List<Moment> times, ScaleSource source) {
        return new Series(planes, calibration, warnings, times, source);
    }

    public Series withWarnings(List<Caveat> more) {
        return new Series(
                planes,
                calibration,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                moments,
                stampSource);
    }

    public Moment moment(int plane) {
        return moments.isEmpty() ? new Moment(plane, Double.NaN) : moments.get(plane);
    }

    public Timeline timeline() {
        return Timeline.of(moments, calibration, stampSource);
    }
}
