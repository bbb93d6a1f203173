package myosintracker.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import myosintracker.detection.Detections;
import myosintracker.linking.Exclusion;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Setting;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Survival;
import org.jspecify.annotations.Nullable;

/** A result in brief: summary.json for programs, and a few lines for people. */
public final class Summary {
    public static final String NAME = "summary.json";
    public static final String FINGERPRINT_KEY = "movie_fingerprint";

    private Summary() {}

    public static String version() {
        String version = Summary.class.getPackage().getImplementationVersion();
        return version == null ? "(development build)" : version;
    }

    public static void write(Result result, Path folder) throws IOException {
        Analysis analysis = result.analysis();
        MovieInfo movie = analysis.movie();
        Footage footage = result.footage();
        JsonObject summary = Json.versioned();
        summary.addProperty("program_version", version());
        summary.addProperty("method", result.settings().text(Setting.METHOD));
        summary.addProperty("movie", movie.name());
        summary.addProperty(FINGERPRINT_KEY, footage == null ? null : footage.fingerprint());
        summary.addProperty("width_px", movie.hasSize() ? movie.width() : null);
        summary.addProperty("height_px", movie.hasSize() ? movie.height() : null);
        summary.addProperty("frames", movie.frames());
        summary.add("pixel_size_um", Json.number(movie.calibration().pixelWidthUm()));
        summary.add("frame_interval_s", Json.number(movie.calibration().frameIntervalS()));
        JsonObject estimates = new JsonObject();
        for (Headline headline : Headline.values()) {
            Estimate estimate = result.estimate(headline);
            summary.add(headline.key(), Json.number(estimate.value()));
            estimates.add(headline.key(), Json.estimate(estimate));
        }
        summary.addProperty("diffusivities_over", result.settings().isRefined() ? "diffusive state" : "whole tracks");
        summary.add("threshold_diffusivity_um2_s", Json.number(analysis.thresholdDiffusivityUm2S()));
        summary.add("max_area_px2", Json.number(analysis.selectionRules().maxAreaPx2()));
        summary.add("psf_sigma_px", Json.number(footage == null ? Double.NaN : footage.psfSigmaPx()));
        summary.add(
                "share_ending_at_border",
                Json.number(result.statistics().shareEndingAtBorder().estimate().value()));
        summary.add(
                "share_ending_in_overlap",
                Json.number(
                        result.statistics().shareEndingInOverlap().estimate().value()));
        Survival survival = result.statistics().survival();
        double bicAdvantage = survival == null ? Double.NaN : survival.fit().bicAdvantageOfTwo();
        summary.add(
                "dwell_exponentials",
                Json.number(
                        survival == null || Double.isNaN(bicAdvantage)
                                ? Double.NaN
                                : survival.fit().preferredComponents()));
        summary.add("dwell_bic_advantage_of_two", Json.number(bicAdvantage));
        summary.add("estimates", estimates);
        JsonObject counts = new JsonObject();
        counts(result).forEach(counts::addProperty);
        summary.add("counts", counts);
        summary.add("warnings", Json.texts(result.warnings()));
        Json.write(summary, folder.resolve(NAME));
    }

    /** What was kept, and what each rule removed. */
    public static List<String> countLines(Result result) {
        Analysis analysis = result.analysis();
        Detections.Removed removed = removed(result);
        String spots = analysis.spots() + " spots";
        if (removed != null) {
            spots += "; removed: "
                    + (result.settings().isRefined()
                            ? ""
                            : removed.tooFewPixels() + " regions under --min-pixels, " + removed.cleaned()
                                    + " by cleaning, ")
                    + removed.belowMinArea() + " under --min-area";
        }
        return List.of(
                spots,
                analysis.filaments().size() + " tracks, " + analysis.tracksWith(Exclusion.NONE)
                        + " included; excluded: "
                        + analysis.tracksWith(Exclusion.TOO_SHORT) + " too short, "
                        + analysis.tracksWith(Exclusion.ABOVE_MAX_AREA) + " above A_max"
                        + (result.settings().isRefined()
                                ? ", " + analysis.tracksWith(Exclusion.ABOVE_MAX_MASS) + " too heavy"
                                : ", " + analysis.tracksWith(Exclusion.REACHES_LAST_FRAME)
                                        + " reaching the last frame"));
    }

    public static String movieLine(Result result) {
        MovieInfo movie = result.analysis().movie();
        return (movie.hasSize() ? movie.width() + " x " + movie.height() + " px, " : "") + movie.frames()
                + (movie.frames() == 1 ? " frame, " : " frames, ")
                + result.settings().text(Setting.PIXEL_SIZE) + " µm per pixel, "
                + result.settings().text(Setting.FRAME_INTERVAL) + " s per frame, method "
                + result.settings().text(Setting.METHOD);
    }

    /** Without the warnings. */
    public static String text(Result result) {
        StringBuilder text = new StringBuilder(result.analysis().movie().name())
                .append(": ")
                .append(movieLine(result))
                .append('\n');
        countLines(result).forEach(line -> text.append("  ").append(line).append('\n'));
        return text + headlineLines(result::estimate, result.settings());
    }

    static String headlineLines(Function<Headline, Estimate> estimates, Settings settings) {
        StringBuilder text = new StringBuilder();
        for (Headline headline : Headline.values()) {
            Estimate estimate = estimates.apply(headline);
            text.append(line(
                    headline.label(),
                    estimate + (estimate.isDefined() ? " " + headline.unit() + scope(headline, settings) : "")));
        }
        return text.toString();
    }

    /** A label and its value, aligned with other such lines. */
    static String line(String label, String value) {
        return "  " + label + " ".repeat(Math.max(1, 24 - label.length())) + value.strip() + "\n";
    }

    /** Says, in brackets, what a diffusivity is taken over; empty for the other figures. */
    public static String scope(Headline headline, Settings settings) {
        if (headline != Headline.DIFFUSIVITY && headline != Headline.ANGULAR_DIFFUSIVITY) {
            return "";
        }
        return settings.isRefined() ? " (diffusive state)" : " (whole tracks)";
    }

    private static Map<String, Long> counts(Result result) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Detections.Removed removed = removed(result);
        if (removed != null) {
            counts.put("regions_too_few_pixels", removed.tooFewPixels());
            counts.put("detections_cleaned", removed.cleaned());
            counts.put("detections_below_min_area", removed.belowMinArea());
        }
        counts.put("spots", result.analysis().spots());
        counts.put("tracks", (long) result.analysis().filaments().size());
        for (Exclusion exclusion : Exclusion.values()) {
            counts.put(
                    "tracks_" + (exclusion == Exclusion.NONE ? "included" : exclusion.key()),
                    result.analysis().tracksWith(exclusion));
        }
        return counts;
    }

    private static Detections.@Nullable Removed removed(Result result) {
        Footage footage = result.footage();
        return footage == null ? null : footage.removed();
    }
}
