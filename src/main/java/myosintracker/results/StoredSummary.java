package myosintracker.results;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.movie.audit.FrameChecksum;
import myosintracker.pipeline.Provenance;
import myosintracker.pipeline.Result;
import myosintracker.statistics.Headline;
import myosintracker.track.Detections;
import myosintracker.track.Observations;
import org.jspecify.annotations.Nullable;

/** What a summary.json tells of the run that wrote it, beyond what its spots do. */
public final class StoredSummary {
    /** Well above the rounding of the tables. */
    private static final double RELATIVE_TOLERANCE = 1e-4;

    private static final int DIGITS = 5;

    private final JsonObject summary;

    private StoredSummary(JsonObject summary) {
        this.summary = summary;
    }

    public static StoredSummary in(Path folder) {
        return new StoredSummary(Json.read(folder.resolve(Summary.NAME)));
    }

    /** Of the spots in a table, as far as a summary beside it tells. */
    public static Provenance provenanceOf(Path spots) {
        Path file = spots.resolveSibling(Summary.NAME);
        StoredSummary own = new StoredSummary(Files.isRegularFile(file) ? Json.read(file) : new JsonObject());
        return new Provenance(
                own.fingerprint(), own.framesChecksum(), own.removed(), own.psfSigmaPx(), own.observations());
    }

    /** Empty if the spots came without a movie. */
    public String fingerprint() {
        return Json.textIn(summary, Summary.FINGERPRINT_KEY);
    }

    /** Whether it tells this movie from others of its size, as it does not where the last frame was NaN or zero. */
    public boolean fingerprintIsTelling() {
        Matcher size = Pattern.compile("(\\d{1,5})x(\\d{1,5})x(\\d{1,9}):.*").matcher(fingerprint());
        return size.matches()
                && Stream.of(0f, Float.NaN)
                        .noneMatch(value -> fingerprint()
                                .endsWith(":"
                                        + Long.toHexString(FrameChecksum.ofConstant(
                                                value,
                                                Integer.parseInt(size.group(1)),
                                                Integer.parseInt(size.group(2))))));
    }

    /** Empty if the spots came without a movie, and in folders of release 1.0. */
    public String framesChecksum() {
        return Json.textIn(summary, Summary.CHECKSUM_KEY);
    }

    public double psfSigmaPx() {
        return Json.numberIn(summary, "psf_sigma_px");
    }

    /** Null if the spots were detected elsewhere. */
    public Detections.@Nullable Removed removed() {
        return summary.get("counts") instanceof JsonObject counts && counts.has("regions_too_few_pixels")
                ? new Detections.Removed(
                        (long) Json.numberIn(counts, "regions_too_few_pixels"),
                        (long) Json.numberIn(counts, "detections_cleaned"),
                        (long) Json.numberIn(counts, "detections_below_min_area"))
                : null;
    }

    /** Null unless the refined detector ran. */
    public @Nullable Observations observations() {
        return summary.get("detection") instanceof JsonObject seen
                ? new Observations(
                        (int) Json.numberIn(seen, "hot_pixels"),
                        Json.numberIn(seen, "clipped_share"),
                        Json.numberIn(seen, "saturated_share"),
                        Json.numberIn(seen, "unexplained_share"),
                        Json.numberIn(seen, "usual_length_px"),
                        Json.numberIn(seen, "usual_width_px"),
                        Json.numberIn(seen, "usual_signal_to_noise"),
                        Json.numberIn(seen, "shot_noise"),
                        Json.numberIn(seen, "bare_zone_px"),
                        Json.numberIn(seen, "curved_share"))
                : null;
    }

    /** The stored figures that differ from a result's, each with both values. */
    public List<String> changesIn(Result result) {
        List<String> changes = new ArrayList<>();
        for (Headline headline : result.statistics().headlines()) {
            double before = Json.numberIn(summary, headline.key());
            double now = result.estimate(headline).value();
            boolean differs = Double.isNaN(before) != Double.isNaN(now)
                    || Math.abs(now - before) > RELATIVE_TOLERANCE * Math.abs(before);
            if (summary.has(headline.key()) && differs) {
                changes.add(headline.key() + " was " + text(before) + " and is " + text(now));
            }
        }
        return changes;
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "undefined" : Numbers.rounded(value, DIGITS);
    }
}
