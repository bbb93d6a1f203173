package myosintracker.pipeline;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import myosintracker.compare.Profile;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.resampling.Evidence;

/** A result's figures, with the sums by which they pool. The sums are large, so a comparison lets each go once it is added. */
public record Reading(Replicate replicate, Map<Headline, Evidence> evidence) {
    /** @param movies how many the comparison holds */
    public static Reading of(Replicate listed, Result result, int movies) {
        Map<Headline, Evidence> evidence = new EnumMap<>(Headline.class);
        result.statistics()
                .headlines()
                .forEach(headline -> evidence.put(headline, result.statistics().evidence(headline)));
        Map<Headline, Estimate> figures = estimates(evidence);
        if (!result.estimate(Headline.ACTIN_LENGTH).isDefined()) {
            // Without fibres these are blanks, whose sums are not laid out as those of other movies.
            Headline.OF_ACTIN.forEach(evidence::remove);
        }
        Profile profile = new Profile(
                result.statistics(),
                Observable.AREA.sample(result.analysis().filaments(), State.ALL),
                result.analysis().movie().calibration().frameIntervalS(),
                movies);
        return new Reading(
                new Replicate(
                        listed.name(),
                        listed.condition(),
                        listed.origin(),
                        result.settings(),
                        figures,
                        List.of(profile),
                        result.warningValues()),
                evidence);
    }

    /** With another part of the same movie. */
    Reading plus(Reading other) {
        Map<Headline, Evidence> sums = new EnumMap<>(Headline.class);
        addTo(sums);
        other.addTo(sums);
        Replicate more = other.replicate;
        return new Reading(
                new Replicate(
                        replicate.name() + " + " + more.name(),
                        replicate.condition(),
                        replicate.origin(),
                        replicate.settings(),
                        estimates(sums),
                        Stream.concat(replicate.profiles().stream(), more.profiles().stream())
                                .toList(),
                        Stream.concat(replicate.warnings().stream(), more.warnings().stream())
                                .toList()),
                sums);
    }

    void addTo(Map<Headline, Evidence> sums) {
        evidence.forEach((headline, more) -> sums.merge(headline, more, Evidence::plus));
    }

    static Map<Headline, Estimate> estimates(Map<Headline, Evidence> evidence) {
        Map<Headline, Estimate> estimates = new EnumMap<>(Headline.class);
        evidence.forEach((headline, sums) -> estimates.put(headline, sums.estimate()));
        return estimates;
    }
}
