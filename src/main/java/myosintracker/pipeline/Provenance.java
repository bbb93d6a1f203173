package myosintracker.pipeline;

import myosintracker.track.Detections;
import myosintracker.track.Observations;
import org.jspecify.annotations.Nullable;

/** What a {@link Footage} tells without its pixels, and a stored result hands on to its next analysis. A text is empty if unknown. */
public record Provenance(
        String fingerprint,
        String framesChecksum,
        Detections.@Nullable Removed removed,
        double psfSigmaPx,
        @Nullable Observations observations) {
    public static final Provenance UNKNOWN = new Provenance("", "", null, Double.NaN, null);
}
