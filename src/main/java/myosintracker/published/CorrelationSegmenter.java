package myosintracker.published;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.method.Segmenter;
import myosintracker.track.Motion;
import myosintracker.track.Track;

/**
 * Section 2.4: a gate on the displacement within a window, then a threshold on the step correlation.
 *
 * @param diffusivityPx2PerFrame D·Δt
 * @param gateFactor a window passes with a squared displacement above this times D times its duration
 * @param correlationFactor a point is processive with C⁺ or C⁻ above this times D·Δt. The paper's 2√2 makes
 *     that the standard deviation of the product of two diffusive steps (Eq. 2)
 */
public record CorrelationSegmenter(
        double diffusivityPx2PerFrame, int gateSteps, double gateFactor, double correlationFactor, int minRunPoints)
        implements Segmenter {
    @Override
    public List<Motion> segment(List<Track> tracks, RunControl control) {
        return Workers.map(tracks, control.threads(), track -> Motion.fromFlags(track, flags(track)));
    }

    /** The signal b, without its runs of fewer than {@code minRunPoints}. C⁺ at a point is C⁻ three points later. */
    private boolean[] flags(Track track) {
        boolean[] flags = new boolean[track.size()];
        if (!passesGate(track)) {
            return flags;
        }
        for (int point = 0; point + 3 < flags.length; point++) {
            if (StepCorrelation.forwardPx2(track, point) > correlationFactor * diffusivityPx2PerFrame) {
                flags[point] = true;
                flags[point + 3] = true;
            }
        }
        int start = 0;
        for (int end = 1; end <= flags.length; end++) {
            if (end == flags.length || flags[end] != flags[start] || !track.hasStep(end - 1)) {
                if (end - start < minRunPoints) {
                    Arrays.fill(flags, start, end, false);
                }
                start = end;
            }
        }
        return flags;
    }

    /** Whether some window is displaced by more than diffusion, with its mean square of 4 D t, would explain. */
    private boolean passesGate(Track track) {
        int from = 0;
        for (int to = 1; to < track.size(); to++) {
            while (track.frame(to) - track.frame(from) > gateSteps) {
                from++;
            }
            if (track.frame(to) - track.frame(from) == gateSteps
                    && track.squaredDistancePx2(from, to) > gateFactor * diffusivityPx2PerFrame * gateSteps) {
                return true;
            }
        }
        return false;
    }
}
