package myosintracker.statistics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import myosintracker.common.Workers;
import myosintracker.statistics.dwell.ExponentialFit;
import myosintracker.statistics.dwell.LandingRate;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.resampling.Bootstrap;

/**
 * The figures in a part of the movie. No track is given to one window, which would leave the long ones out of the last
 * or the first: each spot, step and ending counts where it happens. Only the lifetime, and the landings that it adds,
 * are those of the filaments that land in the window, however long they stay.
 *
 * @param seenLandingsPerS of the landings that last long enough to count, in the whole field
 */
public record TimeWindow(
        double startS,
        double endS,
        Map<Headline, Estimate> figures,
        Estimate seenLandingsPerS,
        Estimate seenLandingsPerUm2S) {
    /** The movie in equal parts, to the frame. */
    static List<TimeWindow> of(
            Descriptives tracks,
            int frames,
            Estimators estimators,
            LandingRate landings,
            Survival whole,
            StatisticsRules rules) {
        List<Filament> followed = estimators.followed(tracks);
        List<Span> spans = new Span(0, frames).parts(rules.timeWindows());
        List<ExponentialFit> fits = Workers.spread(spans, span -> {
            List<Filament> landed = landings.landedIn(span);
            return new Survival(
                            landed,
                            -1,
                            Bootstrap.ofPart(landed, Span.ALL, rules.draws()),
                            rules,
                            tracks.frameS(),
                            whole.bleaching())
                    .fit();
        });
        int components = whole.fit().componentsOfParts(fits);
        return List.copyOf(Workers.spread(spans.size(), 0, () -> window -> {
            Span span = spans.get(window);
            ExponentialFit fit = fits.get(window);
            Map<Headline, Estimate> figures = new EnumMap<>(Headline.class);
            estimators
                    .ofPart(Bootstrap.ofPart(followed, span, rules.draws()), rules, tracks.frameS())
                    .forEach((headline, evidence) ->
                            figures.put(headline, evidence.get().estimate().boundedAs(headline)));
            figures.put(Headline.MEAN_LIFETIME, fit.meanLifetimeS(components).estimate());
            figures.put(
                    Headline.LANDING_RATE,
                    landings.allPerUm2S(span, fit.landingsPerEvent(components)).estimate());
            return new TimeWindow(
                    span.first() * tracks.frameS(),
                    span.end() * tracks.frameS(),
                    figures,
                    landings.seenPerS(span),
                    landings.seenPerUm2S(span));
        }));
    }
}
