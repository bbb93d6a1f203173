package myosintracker.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Optional;
import myosintracker.common.Numbers;
import myosintracker.statistics.Correction;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.dwell.Bleaching;

/** The bleaching that a result allows for, and its figures without that allowance. */
public final class BleachingSummary {
    private BleachingSummary() {}

    /** Null where nothing was corrected. */
    static JsonElement json(Statistics statistics) {
        if (statistics.corrections().isEmpty()) {
            return JsonNull.INSTANCE;
        }
        Bleaching bleaching = statistics.survival().bleaching();
        JsonObject uncorrected = new JsonObject();
        JsonObject unseen = new JsonObject();
        for (Correction correction : statistics.corrections()) {
            uncorrected.add(correction.figure().key(), Json.estimate(correction.raw()));
            if (!Double.isNaN(correction.unseenShare())) {
                unseen.add(correction.figure().key(), Json.number(correction.unseenShare()));
            }
        }
        JsonObject json = new JsonObject();
        json.addProperty("kind", bleaching.kind().key());
        json.add("time_s", Json.number(bleaching.timeS()));
        json.add("measured_time_s", Json.estimate(bleaching.measuredTimeS()));
        json.add("uncorrected", uncorrected);
        json.add("unseen_share", unseen);
        return json;
    }

    /** A figure as it was before the correction, with its unit; empty if it was not corrected. */
    public static Optional<String> uncorrected(Headline figure, Statistics statistics) {
        return statistics.corrections().stream()
                .filter(correction ->
                        correction.figure() == figure && correction.raw().isDefined())
                .map(correction -> (correction.raw() + " " + figure.unit()).strip())
                .findFirst();
    }

    /** To follow the figures; empty where nothing was corrected. */
    static String line(Statistics statistics) {
        return statistics.corrections().isEmpty()
                ? ""
                : Summary.line(
                        "Corrected for bleaching",
                        "filaments " + manner(statistics.survival().bleaching()));
    }

    /** To follow the word "filaments". */
    public static String manner(Bleaching bleaching) {
        Estimate measuredS = bleaching.measuredTimeS();
        String measured = measuredS + (measuredS.low() == 0 ? " s or less" : " s");
        if (Double.isNaN(bleaching.givenTimeS())) {
            return "fade to 1/e in " + measured;
        }
        return (bleaching.kind() == Bleaching.Kind.GRADUAL
                        ? "fade to 1/e in "
                        : "go out in one step, on average after ")
                + Numbers.exact(bleaching.givenTimeS()) + " s (given"
                + (measuredS.isDefined() ? "; measured: " + measured + ")" : ")");
    }
}
