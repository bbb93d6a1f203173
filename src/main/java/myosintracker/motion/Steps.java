package myosintracker.motion;

import myosintracker.detection.RodFit;
import myosintracker.linking.Track;

/**
 * A track's steps in the filament's own frame: along its unwrapped axis, across it, and the turn. A step that is
 * missing or has no axis is NaN.
 *
 * @param values by component, then by the point that the step leaves
 * @param errors by component, then by point, the variance of the localisation error
 */
record Steps(double[][] values, double[][] errors) {
    static final int ALONG = 0;
    static final int ACROSS = 1;
    static final int TURN = 2;
    static final int COMPONENTS = 3;

    static Steps of(Track track) {
        double[] axes = Motion.unwrappedAxes(track);
        Steps steps = new Steps(new double[COMPONENTS][track.size() - 1], new double[COMPONENTS][track.size()]);
        for (int step = 0; step < steps.count(); step++) {
            double cos = Math.cos((axes[step] + axes[step + 1]) / 2);
            double sin = Math.sin((axes[step] + axes[step + 1]) / 2);
            steps.values[ALONG][step] = track.stepXPx(step) * cos + track.stepYPx(step) * sin;
            steps.values[ACROSS][step] = track.stepYPx(step) * cos - track.stepXPx(step) * sin;
            steps.values[TURN][step] = track.hasStep(step) ? axes[step + 1] - axes[step] : Double.NaN;
        }
        for (int point = 0; point < track.size(); point++) {
            RodFit rod = track.spot(point).rod();
            if (rod != null && !Double.isNaN(rod.alongErrorPx() + rod.acrossErrorPx() + rod.axisErrorRad())) {
                steps.errors[ALONG][point] = rod.alongErrorPx() * rod.alongErrorPx();
                steps.errors[ACROSS][point] = rod.acrossErrorPx() * rod.acrossErrorPx();
                steps.errors[TURN][point] = rod.axisErrorRad() * rod.axisErrorRad();
            }
        }
        return steps;
    }

    int count() {
        return values[ALONG].length;
    }

    boolean isKnown(int step) {
        return !Double.isNaN(values[ALONG][step]);
    }

    /** The variance that the errors at both its ends add to a step. */
    double stepError(int component, int step) {
        return errors[component][step] + errors[component][step + 1];
    }
}
