package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.common.Message;
import myosintracker.common.Samples;
import myosintracker.movie.audit.Levels;

/** Whether the noise was cut off at one value. */
public final class ClippedBackground implements Check<FrameCensus> {
    /** Cutting off this share of a Gaussian takes a fifth off its spread, and so off the threshold. */
    private static final double MUCH = 0.25;

    @Override
    public Finding examine(FrameCensus census) {
        double share = Samples.median(census.frames().usableLevels(), Levels::clippedShare);
        return Finding.of("clipped_background", "The background is not clipped")
                .atMost("clipped_share", share, MUCH)
                .failsIf(
                        share >= MUCH,
                        Message.of(
                                "Much of the background is clipped to one value, such as zero. Its noise is then not Gaussian, and a threshold in sigmas means little."),
                        Message.of("Check the overlay, or export the movie without clipping."),
                        Doubts.ALL);
    }
}
