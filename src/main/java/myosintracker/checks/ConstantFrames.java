package myosintracker.checks;

import myosintracker.common.Message;

/** Whether the frames have any noise. */
final class ConstantFrames implements Check<FrameSample> {

    @Override
    public Finding examine(FrameSample sample) {
        long constant = sample.frames().stream()
                .filter(frame -> !frame.isMostlyMasked() && frame.constant())
                .count();
        return Finding.of("constant_frames", "Every frame has noise")
                .atMost("constant_frames", constant, 0)
                .and("sampled_frames", sample.frames().size())
                .orElse(
                        Message.of(
                                "Some frames are constant, or nearly: they have no noise by which to set a threshold."),
                        Message.NONE,
                        Doubts.DURATIONS);
    }
}
