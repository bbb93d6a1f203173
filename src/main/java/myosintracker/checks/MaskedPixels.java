package myosintracker.checks;

import myosintracker.common.Message;

/** Whether most pixels are numbers. */
final class MaskedPixels implements Check<FrameSample> {

    @Override
    public Finding examine(FrameSample sample) {
        long masked = sample.frames().stream()
                .filter(FrameSample.Levels::isMostlyMasked)
                .count();
        return Finding.of("masked_pixels", "Most pixels are numbers")
                .atMost("mostly_masked_frames", masked, 0)
                .and("sampled_frames", sample.frames().size())
                .orElse(
                        Message.of(
                                "Some frames are mostly NaN or infinite. Those pixels are masked, and nothing is found where they prevail."),
                        Message.NONE,
                        Doubts.DURATIONS);
    }
}
