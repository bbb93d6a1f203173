package myosintracker.refined.checks;

import java.util.Set;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.refined.estimate.DiffusionEstimator.Coordinate;
import myosintracker.statistics.Headline;

/** Whether the MSD or the MSAD of the diffusive state is straight, so that one diffusivity describes it. */
public final class FreeDiffusion implements Check<Run> {
    private static final int LAGS = 6;

    /** The later slope over the first, under a tether that lowers the first by about 10%. */
    private static final double LEAST_RATIO = 0.8;

    /** The same, under a flow that raises the first by a quarter. */
    private static final double MOST_RATIO = 1.35;

    /** Up to this, the ratio comes from the few walking steps that any segmentation misses. */
    private static final double USUAL_RATIO = 1.1;

    private final Coordinate coordinate;

    private FreeDiffusion(Coordinate coordinate) {
        this.coordinate = coordinate;
    }

    public static Check<Run> ofPosition() {
        return new FreeDiffusion(Coordinate.POSITION);
    }

    public static Check<Run> ofAngle() {
        return new FreeDiffusion(Coordinate.ANGLE);
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(isAngle() ? Headline.ANGULAR_DIFFUSIVITY : Headline.DIFFUSIVITY) > 0;
    }

    @Override
    public Finding examine(Run run) {
        FreeMotion free = new FreeMotion(run, coordinate, LAGS);
        double firstSlope = free.firstSlope().value();
        // Where noise hides the slope, a ratio to it means nothing.
        Effect bend = free.bend().over(free.firstSlope().exceeds(0) ? firstSlope : Double.NaN);
        Effect ratio = new Effect(1 + bend.value(), bend.error());
        String curve = isAngle() ? "MSAD" : "MSD";
        boolean flattens = ratio.value() < 1;
        String cause = flattens
                ? isAngle()
                        ? "the filaments are held to an orientation"
                        : "the filaments are tethered or confined, or the errors last for several frames"
                : isAngle()
                        ? "the filaments turn steadily"
                        : "the sample flows or drifts, or filaments walk unrecognised";
        // Unless a drift explains it, a rise may be walking that was missed.
        boolean drifts = run.stage().steadyPx2().value() * LAGS > free.bend().value() / 2;
        double scale = isAngle() ? 1 : run.pixelUm() * run.pixelUm();
        return Finding.of(isAngle() ? "msad_bend" : "msd_bend", "The " + curve + " of the diffusive state is straight")
                .within(
                        "later_over_first_slope",
                        ratio.value(),
                        ratio.lowerLimit(1, LEAST_RATIO),
                        ratio.upperLimit(USUAL_RATIO, MOST_RATIO))
                .shownBy(new Chart(
                        curve + " of the diffusive state",
                        "Over stretches of " + LAGS
                                + " steps. The line continues the slope on which the diffusivity rests.",
                        "Lag (s)",
                        isAngle() ? "MSAD (rad²)" : "MSD (µm²)",
                        Chart.Series.of(
                                "measured",
                                Chart.Role.POINTS,
                                1,
                                LAGS + 1,
                                lag -> free.meanSquare(lag).over(1 / scale).at(lag * run.frameS())),
                        Chart.Series.of(
                                "free diffusion",
                                Chart.Role.REFERENCE,
                                1,
                                LAGS + 1,
                                lag -> new Chart.Point(
                                        lag * run.frameS(),
                                        scale * (free.meanSquare(1).value() + (lag - 1) * firstSlope)))))
                .orElse(
                        Message.of(
                                "The " + curve + " of the diffusive state bends " + (flattens ? "down" : "up") + ", to "
                                        + Numbers.rounded(ratio.value(), 2) + " times its first slope: " + cause + "."),
                        Message.of(
                                flattens
                                        ? "Report the curve in msd.csv in place of one diffusivity, or film faster."
                                        : "Look at the overlay, and report the curve in msd.csv in place of one diffusivity."),
                        isAngle()
                                ? Doubts.ROTATION
                                : flattens
                                        ? Doubts.DIFFUSION
                                        : drifts ? Set.of(Headline.DIFFUSIVITY) : Doubts.TRANSLATION);
    }

    private boolean isAngle() {
        return coordinate == Coordinate.ANGLE;
    }
}
