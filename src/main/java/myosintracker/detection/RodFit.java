package myosintracker.detection;

/**
 * The length of a fitted rod, without the blur of the microscope, and the standard errors of its pose.
 *
 * @param alongErrorPx of the position along the axis
 * @param acrossErrorPx of the position across the axis
 */
public record RodFit(double lengthPx, double alongErrorPx, double acrossErrorPx, double axisErrorRad) {
    public RodFit {
        lengthPx = Spot.rounded(lengthPx);
        alongErrorPx = Spot.rounded(alongErrorPx);
        acrossErrorPx = Spot.rounded(acrossErrorPx);
        axisErrorRad = Spot.rounded(axisErrorRad);
    }
}
