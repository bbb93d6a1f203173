package myosintracker.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.checks.Finding;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Wording;
import myosintracker.movie.Caveat;
import myosintracker.pipeline.Result;
import myosintracker.statistics.Headline;

/** The checks and the movie's own warnings in summary.json. What the spots cannot tell again is read back from there. */
final class StoredFindings {
    private static final String CHECKS = "checks";
    private static final String CAVEATS = "movie_warnings";

    /** A summary without checks has only the texts of the warnings. These begin those that needed the movie. */
    private static final List<Caveat> KNOWN_BY_TEXT = List.of(
            new Caveat("clipped_background", Caveat.Affects.EVERYTHING, "Much of the background is clipped"),
            new Caveat("polarity", Caveat.Affects.EVERYTHING, "The objects look"),
            new Caveat("small_detections", Caveat.Affects.EVERYTHING, "Nearly all detections are smaller"),
            new Caveat("few_detections", Caveat.Affects.EVERYTHING, "Almost nothing was found"),
            new Caveat("constant_frames", Caveat.Affects.TRACK_ENDS, "Some frames are constant"),
            new Caveat("masked_pixels", Caveat.Affects.TRACK_ENDS, "Some frames are mostly NaN"));

    private StoredFindings() {}

    static void addTo(JsonObject summary, Result result) {
        JsonArray checks = new JsonArray();
        result.findings().forEach(finding -> checks.add(json(finding)));
        summary.add(CHECKS, checks);
        JsonArray caveats = new JsonArray();
        for (Caveat caveat : result.analysis().movie().warnings()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("key", caveat.key());
            entry.addProperty("affects", caveat.affects().name().toLowerCase(Locale.ROOT));
            entry.addProperty("cause", caveat.measured().in(Wording.FLAGS));
            entry.addProperty("remedy", caveat.remedy().in(Wording.FLAGS));
            caveats.add(entry);
        }
        summary.add(CAVEATS, caveats);
    }

    /** Those that needed the movie, without their charts. */
    static List<Finding> findingsIn(JsonObject summary) {
        return Json.objectsIn(summary, CHECKS).stream()
                .filter(entry -> Json.textIn(entry, "needed_movie").equals("true"))
                .map(StoredFindings::finding)
                .toList();
    }

    static List<Caveat> caveatsIn(JsonObject summary) {
        List<Caveat> caveats = new ArrayList<>();
        for (JsonObject entry : Json.objectsIn(summary, CAVEATS)) {
            Caveat.Affects affects = Arrays.stream(Caveat.Affects.values())
                    .filter(value -> value.name().equalsIgnoreCase(Json.textIn(entry, "affects")))
                    .findFirst()
                    .orElse(Caveat.Affects.EVERYTHING);
            caveats.add(
                    new Caveat(Json.textIn(entry, "key"), affects, message(entry, "cause"), message(entry, "remedy")));
        }
        if (!summary.has(CHECKS)) {
            for (String text : Json.textsIn(summary, "warnings")) {
                KNOWN_BY_TEXT.stream()
                        .filter(known -> text.startsWith(known.measured().in(Wording.FLAGS)))
                        .forEach(known -> caveats.add(new Caveat(known.key(), known.affects(), text)));
            }
        }
        return caveats;
    }

    private static JsonObject json(Finding finding) {
        JsonObject entry = new JsonObject();
        entry.addProperty("key", finding.key());
        entry.addProperty("claim", finding.claim());
        entry.addProperty("passed", finding.passed());
        JsonObject measured = new JsonObject();
        JsonObject atLeast = new JsonObject();
        JsonObject atMost = new JsonObject();
        for (Finding.Measure measure : finding.measures()) {
            measured.add(measure.name(), Json.number(measure.value()));
            if (Double.isFinite(measure.atLeast())) {
                atLeast.add(measure.name(), Json.number(measure.atLeast()));
            }
            if (Double.isFinite(measure.atMost())) {
                atMost.add(measure.name(), Json.number(measure.atMost()));
            }
        }
        entry.add("measured", measured);
        entry.add("at_least", atLeast);
        entry.add("at_most", atMost);
        Optional<Warning> warning = finding.warning();
        entry.add(
                "doubts",
                Json.texts(warning.stream()
                        .flatMap(own -> own.doubts().stream())
                        .sorted()
                        .map(Headline::key)
                        .toList()));
        entry.addProperty(
                "cause", warning.map(own -> own.measured().in(Wording.FLAGS)).orElse(null));
        entry.addProperty(
                "remedy", warning.map(own -> own.remedy().in(Wording.FLAGS)).orElse(null));
        entry.addProperty("needed_movie", finding.neededMovie());
        return entry;
    }

    private static Finding finding(JsonObject entry) {
        String key = Json.textIn(entry, "key");
        JsonObject measured = Json.objectIn(entry, "measured");
        List<Finding.Measure> measures = measured.keySet().stream()
                .map(name -> new Finding.Measure(
                        name,
                        Json.numberIn(measured, name),
                        Json.numberIn(Json.objectIn(entry, "at_least"), name),
                        Json.numberIn(Json.objectIn(entry, "at_most"), name)))
                .toList();
        Set<Headline> doubts = Arrays.stream(Headline.values())
                .filter(headline -> Json.textsIn(entry, "doubts").contains(headline.key()))
                .collect(Collectors.toSet());
        Optional<Warning> warning = Json.textIn(entry, "passed").equals("true")
                ? Optional.empty()
                : Optional.of(new Warning(key, message(entry, "cause"), message(entry, "remedy"), doubts));
        return new Finding(key, Json.textIn(entry, "claim"), measures, List.of(), warning, true);
    }

    private static Message message(JsonObject entry, String key) {
        String text = Json.textIn(entry, key);
        return text.isEmpty() ? Message.NONE : Message.of(text);
    }
}
