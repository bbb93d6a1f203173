package myosintracker.simulation;

/**
 * How filaments move from one frame to the next.
 *
 * @param walking the diffusion that comes on top of a stride
 * @param skewSigmaRad of the angle between axis and path, which is drawn for each run
 * @param reversalChance in each frame of walking
 * @param finalSpeedRatio the speed in the last frame over that in the first
 */
public record StepModel(
        Diffusion diffusive, Diffusion walking, double skewSigmaRad, double reversalChance, double finalSpeedRatio) {
    /**
     * The standard deviations of a step along and across the axis, and of a turn.
     *
     * @param pull the share of the way back to where the state began that a tether covers in a step
     */
    public record Diffusion(double alongPx, double acrossPx, double turnRad, double pull) {}
}
