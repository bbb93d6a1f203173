package myosintracker.results;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.method.MethodText;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Provenance;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.dwell.ExponentialFit;
import myosintracker.track.Detections;
import myosintracker.track.Exclusion;
import myosintracker.track.Flow;
import myosintracker.track.Observations;
import org.jspecify.annotations.Nullable;

/** A result in brief: summary.json for programs, and a few lines for people. */
public final class Summary {
    public static final String NAME = "summary.json";
    static final String FINGERPRINT_KEY = "movie_fingerprint";
    static final String CHECKSUM_KEY = "frames_checksum";
    static final String MISSING_KEY = "missing_frames";
    static final String PIXEL_SOURCE_KEY = "pixel_size_source";
    static final String INTERVAL_SOURCE_KEY = "frame_interval_source";

    private Summary() {}

    public static String version() {
        String version = Summary.class.getPackage().getImplementationVersion();
        return version == null ? "(development build)" : version;
    }

    public static void write(Result result, Path folder) throws IOException {
        Analysis analysis = result.analysis();
        MovieInfo movie = analysis.movie();
        Provenance origin = result.provenance();
        JsonObject summary = Json.versioned();
        summary.addProperty("program_version", version());
        summary.addProperty("method", result.settings().text(Setting.METHOD));
        summary.addProperty("movie", movie.name());
        summary.addProperty(FINGERPRINT_KEY, origin.fingerprint().isEmpty() ? null : origin.fingerprint());
        summary.addProperty(CHECKSUM_KEY, origin.framesChecksum().isEmpty() ? null : origin.framesChecksum());
        summary.addProperty("width_px", movie.hasSize() ? movie.width() : null);
        summary.addProperty("height_px", movie.hasSize() ? movie.height() : null);
        summary.addProperty("frames", movie.frames());
        summary.add(MISSING_KEY, Json.integers(movie.missingFrames()));
        summary.addProperty(Setting.FIRST_FRAME.key(), Part.firstFrame(result.settings()));
        summary.addProperty(Setting.AVERAGE_FRAMES.key(), Corrections.framesPerAverage(result.settings()));
        summary.addProperty(Setting.ROI.key(), movie.roi().toString());
        summary.add("pixel_size_um", Json.number(movie.calibration().pixelWidthUm()));
        summary.add("frame_interval_s", Json.number(movie.calibration().frameIntervalS()));
        summary.addProperty(PIXEL_SOURCE_KEY, movie.calibration().pixelSource().key());
        summary.addProperty(
                INTERVAL_SOURCE_KEY, movie.calibration().intervalSource().key());
        StoredLearnt.addTo(summary, result.settings());
        JsonObject estimates = new JsonObject();
        for (Headline headline : result.statistics().headlines()) {
            Estimate estimate = result.estimate(headline);
            summary.add(headline.key(), Json.number(estimate.value()));
            JsonObject entry = Json.estimate(estimate);
            entry.add("plain", Json.number(result.statistics().plain().of(headline)));
            entry.add("doubts", Json.texts(Warning.keys(result.doubts(headline))));
            estimates.add(headline.key(), entry);
        }
        summary.addProperty("diffusivities_over", analysis.method().text().diffusivitiesOver());
        summary.add("threshold_diffusivity_um2_s", Json.number(analysis.thresholdDiffusivityUm2S()));
        summary.add("max_area_px2", Json.number(analysis.selectionRules().maxAreaPx2()));
        summary.add("psf_sigma_px", Json.number(origin.psfSigmaPx()));
        Observations seen = origin.observations();
        summary.add("detection", seen == null ? JsonNull.INSTANCE : detection(seen, analysis));
        summary.add(
                "share_ending_at_border",
                Json.number(result.statistics().shareEndingAtBorder().estimate().value()));
        summary.add(
                "share_ending_in_overlap",
                Json.number(
                        result.statistics().shareEndingInOverlap().estimate().value()));
        Optional<ExponentialFit> fit = Optional.of(
                        result.statistics().survival().fit())
                .filter(dwell -> !Double.isNaN(dwell.bicAdvantageOfTwo()));
        summary.add(
                "dwell_exponentials",
                Json.number(
                        fit.map(dwell -> (double) dwell.preferredComponents()).orElse(Double.NaN)));
        summary.add(
                "dwell_bic_advantage_of_two",
                Json.number(fit.map(ExponentialFit::bicAdvantageOfTwo).orElse(Double.NaN)));
        summary.add("bleaching", BleachingSummary.json(result.statistics()));
        summary.add("estimates", estimates);
        JsonObject counts = new JsonObject();
        counts(result).forEach(counts::addProperty);
        summary.add("counts", counts);
        summary.addProperty(Result.TRACKS_EDITED, result.tracksEdited());
        summary.add(Exclusion.BY_HAND.key(), Json.integers(analysis.excludedByHand()));
        summary.add("warnings", Json.texts(result.warnings()));
        StoredFindings.addTo(summary, result);
        StoredMask.addTo(summary, movie.mask());
        Json.write(summary, folder.resolve(NAME));
    }

    /** What was kept, and what each rule removed. */
    public static List<String> countLines(Result result, Wording wording) {
        Analysis analysis = result.analysis();
        MethodText words = analysis.method().text();
        long stuck = stuckTracks(result);
        long byHand = analysis.tracksWith(Exclusion.BY_HAND);
        Detections.Removed removed = removed(result);
        return List.of(
                analysis.spots() + " spots"
                        + (removed == null
                                ? ""
                                : "; removed: " + words.removed(removed).in(wording)) + hotPixels(result),
                analysis.filaments().size() + " tracks, " + analysis.tracksWith(Exclusion.NONE)
                        + " included" + (stuck > 0 ? " (" + stuck + " stuck, and left out of the dwell time)" : "")
                        + "; excluded: "
                        + words.exclusions().stream()
                                .map(reason -> analysis.tracksWith(reason.getKey()) + " " + reason.getValue())
                                .collect(Collectors.joining(", "))
                        + (byHand > 0 ? ", " + byHand + " by hand" : ""));
    }

    private static String hotPixels(Result result) {
        Footage footage = result.footage();
        Observations seen = footage == null ? null : footage.observations();
        return seen == null || seen.hotPixels() == 0 ? "" : "; hot pixels masked: " + seen.hotPixels();
    }

    public static String movieLine(Result result) {
        MovieInfo movie = result.analysis().movie();
        int first = Part.firstFrame(result.settings());
        int averaged = Corrections.framesPerAverage(result.settings());
        return (movie.hasSize() ? movie.width() + " x " + movie.height() + " px, " : "") + movie.frames()
                + (movie.frames() == 1 ? " frame" : " frames")
                + (averaged > 1 ? " (means of " + averaged + ")" : "")
                + (first > 0 ? " from the movie's frame " + first + ", which counts as 0" : "")
                + (movie.mask().isEmpty()
                        ? ""
                        : ", " + Numbers.rounded(100 * movie.mask().areaPx2() / movie.width() / movie.height(), 2)
                                + "% of each masked")
                + (movie.roi().isAll() ? ", " : ", in a ROI, ")
                + result.settings().text(Setting.PIXEL_SIZE) + " µm per pixel, "
                + Numbers.exact(movie.calibration().frameIntervalS()) + " s per frame, method "
                + result.settings().text(Setting.METHOD)
                + (result.tracksEdited() ? ", tracks edited" : "");
    }

    /** The movie, its counts and the key figures, without the warnings. */
    public static String text(Result result, Wording wording) {
        return opening(result, wording) + "\n" + figureLines(result);
    }

    /** What was tracked, and how. The evidence for what was learnt is on the page and in summary.json. */
    public static String opening(Result result, Wording wording) {
        MovieInfo movie = result.analysis().movie();
        List<String> lines = new ArrayList<>(List.of(
                Message.printable(movie.name()) + ": " + movieLine(result), Scales.sources(movie.calibration())));
        lines.addAll(details(result, wording));
        return String.join("\n  ", lines) + "\n";
    }

    /** What was learnt and counted, and what is known of the network. */
    public static List<String> details(Result result, Wording wording) {
        List<String> lines = new ArrayList<>();
        List<Learnt> learnt = result.settings().learnt();
        if (!learnt.isEmpty()) {
            lines.add(learnt.stream()
                    .map(one -> one.setting().at(one.valueText()).in(wording))
                    .collect(Collectors.joining(", ", "learnt ", "")));
        }
        lines.addAll(countLines(result, wording));
        if (result.analysis().drift().flow() != Flow.NONE) {
            lines.add("the network flows, and its flow is subtracted; contraction rate "
                    + value(Headline.CONTRACTION_RATE, result));
        }
        if (result.actin().isPresent()) {
            Stream.of(Headline.ACTIN_LENGTH, Headline.ACTIN_LANDING_RATE)
                    .forEach(
                            figure -> lines.add(figure.label().toLowerCase(Locale.ROOT) + " " + value(figure, result)));
        }
        return lines;
    }

    /** The counts of tracks and the key figures, for a window. */
    public static String brief(Result result, Wording wording) {
        List<String> counts = countLines(result, wording);
        return counts.get(counts.size() - 1) + "\n"
                + unaligned(figureLines(result))
                        .replaceAll("(?m)^ +", "")
                        .replace(" [", "\n    [")
                        .stripTrailing();
    }

    private static String figureLines(Result result) {
        return KeyFigures.ALL.stream()
                        .map(figure -> line(figure.label(), value(figure, result)))
                        .collect(Collectors.joining())
                + BleachingSummary.line(result.statistics());
    }

    private static String value(Headline figure, Result result) {
        Estimate estimate = result.estimate(figure);
        return (estimate + (estimate.isDefined() ? " " + figure.unit() + scope(figure, result.settings()) : "")).strip()
                + BleachingSummary.uncorrected(figure, result.statistics())
                        .map(plain -> " (uncorrected " + plain + ")")
                        .orElse("")
                + DoubtMarks.after(estimate, result.doubts(figure));
    }

    /** A label and its value, aligned with other such lines. */
    static String line(String label, String value) {
        return "  " + label + " ".repeat(Math.max(2, 25 - label.length())) + value.strip() + "\n";
    }

    /** For a log in a proportional font: a colon in place of the padding of each {@link #line}. */
    public static String unaligned(String text) {
        return text.replaceAll("(?m)^(  \\S.*?)  +", "$1: ");
    }

    /** Says, in brackets, what a diffusivity is taken over; empty for the other figures. */
    public static String scope(Headline headline, Settings settings) {
        if (headline != Headline.DIFFUSIVITY && headline != Headline.ANGULAR_DIFFUSIVITY) {
            return "";
        }
        return " (" + Methods.of(settings).text().diffusivitiesOver() + ")";
    }

    private static JsonObject detection(Observations seen, Analysis analysis) {
        JsonObject detection = new JsonObject();
        detection.addProperty("hot_pixels", seen.hotPixels());
        detection.addProperty("speck_tracks", analysis.tracksWith(Exclusion.SPECK));
        detection.addProperty("actin_tracks", analysis.tracksWith(Exclusion.ACTIN));
        detection.add("clipped_share", Json.number(seen.clippedShare()));
        detection.add("saturated_share", Json.number(seen.saturatedShare()));
        detection.add("unexplained_share", Json.number(seen.unexplainedShare()));
        detection.add("usual_length_px", Json.number(seen.lengthPx()));
        detection.add("usual_width_px", Json.number(seen.widthPx()));
        detection.add("usual_signal_to_noise", Json.number(seen.signalToNoise()));
        detection.add("shot_noise", Json.number(seen.shotNoise()));
        detection.add("bare_zone_px", Json.number(seen.bareZonePx()));
        detection.add("curved_share", Json.number(seen.curvedShare()));
        return detection;
    }

    private static Map<String, Long> counts(Result result) {
        Map<String, Long> counts = new LinkedHashMap<>();
        Detections.Removed removed = result.provenance().removed();
        if (removed != null) {
            counts.put("regions_too_few_pixels", removed.tooFewPixels());
            counts.put("detections_cleaned", removed.cleaned());
            counts.put("detections_below_min_area", removed.belowMinArea());
        }
        counts.put("spots", result.analysis().spots());
        counts.put("tracks", (long) result.analysis().filaments().size());
        if (result.statistics().states().contains(State.STILL)) {
            counts.put("tracks_stuck", stuckTracks(result));
        }
        for (Exclusion exclusion : Exclusion.values()) {
            counts.put(
                    "tracks_" + (exclusion == Exclusion.NONE ? "included" : exclusion.key()),
                    result.analysis().tracksWith(exclusion));
        }
        return counts;
    }

    private static long stuckTracks(Result result) {
        return result.statistics().included().stream()
                .filter(filament -> filament.motion().isStuck())
                .count();
    }

    private static Detections.@Nullable Removed removed(Result result) {
        Footage footage = result.footage();
        return footage == null ? null : footage.removed();
    }
}
