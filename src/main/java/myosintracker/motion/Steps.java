package myosintracker.motion;

import myosintracker.detection.RodFit;
import myosintracker.linking.Track;
import org.jspecify.annotations.Nullable;

/**
 * A track's steps in the filament's own frame: along its unwrapped axis, across it, and the turn. A step that is
 * missing or has no axis is NaN.
 *
 * @param values by component, then by the point that the step leaves
 * @param errors the variance that localisation adds to each value
 */
record Steps(double[][] values, double[][] errors) {
    static final int ALONG = 0;
    static final int ACROSS = 1;
    static final int TURN = 2;
    static final int COMPONENTS = 3;

    static Steps of(Track track) {
        double[] axes = Motion.unwrappedAxes(track);
        Steps steps = new Steps(new double[COMPONENTS][track.size() - 1], new double[COMPONENTS][track.size() - 1]);
        for (int step = 0; step < steps.count(); step++) {
            double cos = Math.cos((axes[step] + axes[step + 1]) / 2);
            double sin = Math.sin((axes[step] + axes[step + 1]) / 2);
            steps.values[ALONG][step] = track.stepXPx(step) * cos + track.stepYPx(step) * sin;
            steps.values[ACROSS][step] = track.stepYPx(step) * cos - track.stepXPx(step) * sin;
            steps.values[TURN][step] = track.hasStep(step) ? axes[step + 1] - axes[step] : Double.NaN;
            steps.addErrors(track.spot(step).rod(), step);
            steps.addErrors(track.spot(step + 1).rod(), step);
        }
        return steps;
    }

    int count() {
        return values[ALONG].length;
    }

    boolean isKnown(int step) {
        return !Double.isNaN(values[ALONG][step]);
    }

    private void addErrors(@Nullable RodFit rod, int step) {
        if (rod != null && !Double.isNaN(rod.alongErrorPx() + rod.acrossErrorPx() + rod.axisErrorRad())) {
            errors[ALONG][step] += rod.alongErrorPx() * rod.alongErrorPx();
            errors[ACROSS][step] += rod.acrossErrorPx() * rod.acrossErrorPx();
            errors[TURN][step] += rod.axisErrorRad() * rod.axisErrorRad();
        }
    }
}
