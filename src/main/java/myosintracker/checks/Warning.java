package myosintracker.checks;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.Message;
import myosintracker.common.Wording;
import myosintracker.movie.Caveat;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Headline;

/**
 * Why some figures may mislead, and what to do about it.
 *
 * @param key stays the same from release to release
 * @param measured what was seen, in whole sentences
 * @param remedy {@link Message#NONE} where there is none
 * @param doubts the figures that it may bias. With the mean dwell time go all that are fitted to the dwell times
 */
public record Warning(String key, Message measured, Message remedy, Set<Headline> doubts) {
    public Warning {
        Set<Headline> named = doubts;
        doubts = Stream.of(Headline.values())
                .filter(figure ->
                        named.contains(figure) || figure.restsOnDwellTimes() && named.contains(Headline.MEAN_DWELL))
                .collect(Collectors.toUnmodifiableSet());
    }

    public static Warning of(Caveat caveat) {
        return new Warning(caveat.key(), caveat.measured(), caveat.remedy(), Doubts.of(caveat.affects()));
    }

    /** Those of the movie's source, then those of the failed checks. */
    public static List<Warning> all(MovieInfo movie, List<Finding> findings) {
        return Stream.concat(
                        movie.warnings().stream().map(Warning::of),
                        findings.stream().flatMap(finding -> finding.warning().stream()))
                .toList();
    }

    public static List<String> texts(List<Warning> warnings, Wording wording) {
        return warnings.stream().map(warning -> warning.in(wording)).toList();
    }

    /** Those that may bias a figure. */
    public static List<Warning> about(Headline headline, List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.doubts.contains(headline) || warning.doubts.contains(headline.kin()))
                .toList();
    }

    public static List<String> keys(List<Warning> warnings) {
        return warnings.stream().map(Warning::key).distinct().toList();
    }

    /** With the key by which the figures that it doubts refer to it. */
    public String labelled(Wording wording) {
        return in(wording) + (doubts.isEmpty() ? "" : " [" + key + "]");
    }

    public String in(Wording wording) {
        return measured.in(wording) + (remedy.equals(Message.NONE) ? "" : " " + remedy.in(wording));
    }
}
