package myosintracker.pipeline;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.compare.Names;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.settings.Setting;

/** Results of one movie are not replicates of each other. */
final class Repeats {
    private static final String KEY = "same_movie";

    private final Set<String> countedNames = new HashSet<>();
    /** The results that are no replicates, by the warning about them. */
    private final Map<String, List<String>> namesByEnding = new LinkedHashMap<>();

    /** Within a condition, separate parts of a movie all count, towards one movie. Of parts that overlap, the first does. */
    Repeats(List<Replicate> results) {
        Map<String, List<Replicate>> countedByMovie = new HashMap<>();
        for (Replicate result : results) {
            List<Replicate> ofMovie =
                    countedByMovie.computeIfAbsent(result.origin().movie(), movie -> new ArrayList<>());
            List<Replicate> ofCondition = ofMovie.stream()
                    .filter(earlier -> earlier.condition().equals(result.condition()))
                    .toList();
            Replicate repeated = ofCondition.stream()
                    .filter(earlier -> overlap(earlier.settings(), result.settings())
                            || !Mismatches.canPool(List.of(earlier, result)))
                    .findFirst()
                    .orElse(null);
            if (repeated != null) {
                warn(result, repeated, "Only the latter is used, so that the movie counts once.");
                continue;
            }
            if (!ofCondition.isEmpty()) {
                warn(result, ofCondition.get(0), "Its parts are pooled, and count as one movie.");
            } else if (!ofMovie.isEmpty()) {
                warn(
                        result,
                        ofMovie.get(0),
                        "They are not independent, so a test pairs them if other movies repeat likewise, and else leaves them out.");
            }
            ofMovie.add(result);
            countedNames.add(result.name());
        }
    }

    boolean counts(Replicate result) {
        return countedNames.contains(result.name());
    }

    List<Warning> warnings() {
        return namesByEnding.entrySet().stream()
                .map(entry -> new Warning(
                        KEY, Message.of(Names.listed(entry.getValue()) + entry.getKey()), Message.NONE, Set.of()))
                .toList();
    }

    private void warn(Replicate result, Replicate earlier, String outcome) {
        namesByEnding
                .computeIfAbsent(": the same movie as " + earlier.name() + ". " + outcome, ending -> new ArrayList<>())
                .add(result.name());
    }

    private static boolean overlap(Settings one, Settings other) {
        if (one.number(Setting.LAST_FRAME) < Part.firstFrame(other)
                || other.number(Setting.LAST_FRAME) < Part.firstFrame(one)) {
            return false;
        }
        Area shared = new Area(one.roi().path());
        shared.intersect(new Area(other.roi().path()));
        return one.roi().isAll() || other.roi().isAll() || !shared.isEmpty();
    }
}
