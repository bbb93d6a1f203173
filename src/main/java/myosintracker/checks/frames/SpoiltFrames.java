package myosintracker.checks.frames;

import java.util.List;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.movie.Gaps;
import myosintracker.movie.audit.FrameAudit;
import myosintracker.settings.Setting;

/** Whether any frame has one fault. A single one cuts every track, or adds a step of nothing to each. */
final class SpoiltFrames implements Check<FrameCensus> {
    static final List<Check<FrameCensus>> ALL = List.of(
            new SpoiltFrames(
                    FrameAudit.Fault.NOT_NUMBERS,
                    "masked_pixels",
                    "mostly_masked_frames",
                    "Most pixels are numbers",
                    "Many pixels are NaN or infinite in "),
            new SpoiltFrames(
                    FrameAudit.Fault.BLANK,
                    "constant_frames",
                    "constant_frames",
                    "No frame is blank",
                    "The picture is blank, constant or dark, in whole or in part, in "),
            new SpoiltFrames(
                    FrameAudit.Fault.SATURATED,
                    "saturated_frames",
                    "saturated_frames",
                    "No frame is saturated",
                    "The picture is saturated or far too bright in "),
            new SpoiltFrames(
                    FrameAudit.Fault.REPEATED,
                    "repeated_frames",
                    "repeated_frames",
                    "No frame repeats another",
                    "An earlier picture is repeated exactly in "));

    /** With more of the frames masked, the steps that remain are no longer a fair sample. */
    private static final double HARMLESS_MASKED_SHARE = 0.1;

    private final FrameAudit.Fault fault;
    private final String key;
    private final String measure;
    private final String claim;
    private final String opening;

    private SpoiltFrames(FrameAudit.Fault fault, String key, String measure, String claim, String opening) {
        this.fault = fault;
        this.key = key;
        this.measure = measure;
        this.claim = claim;
        this.opening = opening;
    }

    @Override
    public Finding examine(FrameCensus census) {
        FrameAudit audit = census.frames();
        List<Integer> spoilt = audit.framesWith(fault).stream()
                .map(frame -> census.firstFrame() + frame)
                .toList();
        Finding finding = Finding.of(key, claim);
        if (fault == FrameAudit.Fault.NOT_NUMBERS && spoilt.isEmpty() && audit.isMostlyMasked()) {
            return finding.atMost(measure, audit.frames(), 0)
                    .and("sampled_frames", audit.frames())
                    .orElse(
                            Message.of(
                                    "The frames are mostly NaN or infinite. Those pixels are masked, and nothing is found where they prevail."),
                            Message.NONE,
                            Doubts.DURATIONS);
        }
        boolean masked = census.masked() && audit.canMask(fault);
        return finding.atMost(measure, spoilt.size(), 0)
                .and("sampled_frames", audit.frames())
                .orElse(
                        Message.of(opening + Gaps.named(spoilt) + " of the movie, counted from 0. " + effect(masked)),
                        masked ? Message.NONE : remedy(audit),
                        masked && spoilt.size() <= HARMLESS_MASKED_SHARE * audit.frames()
                                ? Doubts.DURATIONS
                                : Doubts.ALL);
    }

    private String effect(boolean masked) {
        if (masked) {
            return "Such frames were masked: tracks cross up to " + Gaps.MOST_BRIDGED_FRAMES
                    + " in a row, and more cut them as the movie's end does.";
        }
        return fault == FrameAudit.Fault.REPEATED
                ? "Each adds a step of nothing to every track."
                : "Each cuts the tracks that cross it, which shortens the dwell time.";
    }

    private Message remedy(FrameAudit audit) {
        return audit.canMask(fault)
                ? Message.of(
                        "Track the movie with ",
                        Setting.MASK_BAD_FRAMES,
                        ", or leave them out by ",
                        Setting.FIRST_FRAME,
                        " and ",
                        Setting.LAST_FRAME,
                        ".")
                : Message.of("Track the frames as the camera recorded them.");
    }
}
