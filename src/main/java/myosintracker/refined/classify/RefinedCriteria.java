package myosintracker.refined.classify;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Samples;
import myosintracker.method.SelectionRules;
import myosintracker.movie.Gaps;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Exclusion;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Leaves out what is no single filament, by the medians of a track's spots, so that a brief overlap excludes nothing. A
 * track that the movie's end cuts is kept, and censored later.
 *
 * @param usualMass the integrated contrast of one filament
 */
public record RefinedCriteria(double usualMass, ObjectClassifier classifier) implements SelectionRules.Criteria {
    /** A_av rises to the filaments' median area, so that wider filaments are not all aggregates. */
    public static SelectionRules learnt(SettingValues settings, List<Track> tracks) {
        List<Spot> all = new ArrayList<>();
        tracks.forEach(track -> all.addAll(ObjectClassifier.withUsualSize(track.spots())));
        List<Spot> sample = ObjectClassifier.sample(all);
        ObjectClassifier classifier = ObjectClassifier.of(settings.isOn(Setting.ROUND) ? List.of() : sample);
        List<Spot> filaments = classifier.filamentsAmong(sample);
        double givenPx2 = settings.number(Setting.AVERAGE_AREA);
        double medianPx2 = Samples.median(filaments, Spot::areaPx2);
        return SelectionRules.of(
                settings,
                medianPx2 > givenPx2 ? medianPx2 : givenPx2,
                new RefinedCriteria(Samples.median(filaments, Spot::integratedContrast), classifier));
    }

    /** Its own, since A_av may be another microscope's. */
    @Override
    public double overlapAreaPx2(Spot end, SelectionRules rules) {
        return end.areaPx2() > 0 ? end.areaPx2() : rules.averageAreaPx2();
    }

    @Override
    public Exclusion exclusion(Track track, SelectionRules rules, Gaps gaps) {
        if (Samples.median(track.spots(), Spot::areaPx2) > rules.maxAreaPx2()) {
            return Exclusion.ABOVE_MAX_AREA;
        }
        if (Samples.median(track.spots(), Spot::integratedContrast) > rules.maxAreaMultiple() * usualMass) {
            return Exclusion.ABOVE_MAX_MASS;
        }
        return switch (classifier.kindOf(track.spots())) {
            case FILAMENT -> Exclusion.NONE;
            case SPECK -> Exclusion.SPECK;
            case ACTIN -> Exclusion.ACTIN;
        };
    }
}
