package myosintracker.statistics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import myosintracker.common.Once;
import myosintracker.common.Workers;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.curves.Distribution;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.dwell.ExponentialFit;
import myosintracker.statistics.dwell.LandingRate;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Segment;

/** Every statistic of the included tracks of one movie. */
public final class Statistics {
    /** One line of the table of estimates. The quantity's name ends in its unit. */
    public record Row(String quantity, State state, Estimate estimate) {}

    /** The quantity of the landings that last long enough to count. */
    public static final String SEEN_LANDING_RATE = "seen_landing_rate_per_um2_s";

    public static final String MEAN_DWELL_WITHOUT_OVERLAPS = "mean_dwell_without_overlaps_s";

    public static final String BLEACH_TIME = "bleach_time_s";

    private final MovieInfo movie;

    private final LandingRate landings;
    private final Descriptives tracks;
    private final Map<Headline, Estimators.Measured> headlines = new EnumMap<>(Headline.class);
    private final Survival survival;
    private final StatisticsRules rules;
    private final Estimators ofParts;
    private final List<Correction> corrections;
    // Made when first asked for, since checks and comparisons do without them.
    private final Once<List<TimeWindow>> windows;
    private final Once<List<SizeClass>> sizeClasses;
    private final Once<Overlaps> overlaps;

    public Statistics(
            List<Filament> filaments, MovieInfo movie, StatisticsRules rules, Estimators estimators, int threads) {
        this.movie = movie;

        tracks = new Descriptives(
                filaments, estimators.states(), movie.calibration().frameIntervalS(), rules);
        Once<Estimators.Estimates> estimating = new Once<>(() -> estimators.estimate(tracks, rules));
        Once<LandingRate> counting = new Once<>(
                () -> new LandingRate(tracks.withUnfinished(), Survival.firstFrameOf(filaments), movie, rules));
        List<Once<?>> parts = new ArrayList<>(List.of(estimating, counting));
        parts.addAll(tracks.parts());
        Workers.map(parts, threads, Once::get);
        Estimators.Estimates estimates = estimating.get();
        estimates.figures().forEach(figure -> headlines.put(figure.headline(), figure));
        survival = estimates.survival();
        corrections = estimates.corrections();
        ofParts = estimates.ofParts();
        this.rules = rules;
        landings = counting.get();
        ExponentialFit fit = survival.fit();
        Map<Headline, Evidence> fitted = new EnumMap<>(fit.lifetimes());
        fitted.put(
                Headline.LANDING_RATE, landings.allPerUm2S(Span.ALL, fit.landingsPerEvent(fit.preferredComponents())));
        fitted.forEach((headline, evidence) ->
                headlines.put(headline, new Estimators.Measured(headline, State.ALL, evidence)));
        windows = new Once<>(() -> TimeWindow.of(tracks, movie.frames(), ofParts, landings, survival, rules));
        sizeClasses = new Once<>(() ->
                Workers.spread(List.of(Size.values()), size -> SizeClass.of(size, tracks, ofParts, rules)).stream()
                        .flatMap(List::stream)
                        .toList());
        overlaps = new Once<>(() -> Overlaps.of(tracks, ofParts, rules));
    }

    public List<Filament> included() {
        return tracks.included();
    }

    /** {@link State#ALL}, then the states that the method tells apart. */
    public List<State> states() {
        return tracks.states();
    }

    /** The figures that the method gives. */
    public List<Headline> headlines() {
        return List.copyOf(headlines.keySet());
    }

    /** Undefined unless it is one of {@link #headlines()}. */
    public Evidence evidence(Headline headline) {
        Estimators.Measured figure = headlines.get(headline);
        return figure == null ? Evidence.none(0, headline.whyAbsent(), "it") : figure.evidence();
    }

    /** Undefined for a figure that the method does not give. */
    public Estimate estimate(Headline headline) {
        return evidence(headline).estimate();
    }

    public PlainValues plain() {
        return new PlainValues(this);
    }

    /** The part of the tracks that one of {@link #headlines()} describes. */
    State stateOf(Headline headline) {
        return Objects.requireNonNull(headlines.get(headline), headline.key()).state();
    }

    public Walk walk(Filament filament, Segment segment) {
        return ofParts.walk(filament, segment, rules);
    }

    List<Walk> runsOf(Filament filament) {
        return filament.stretches(State.PROCESSIVE).stream()
                .map(run -> walk(filament, run))
                .toList();
    }

    public List<RunSurvival.Step> runSurvival() {
        return RunSurvival.of(tracks.bootstrap(), this::runsOf);
    }

    Estimate seenLandingsPerUm2S() {
        return landings.seenPerUm2S(Span.ALL);
    }

    /** For some of the filaments. */
    public Bootstrap bootstrapOf(List<Filament> some) {
        return Bootstrap.ofPart(some, Span.ALL, rules.draws());
    }

    /** The figures that they give alone, each made when it is asked for. */
    public Map<Headline, Supplier<Evidence>> figuresOf(List<Filament> some) {
        return ofParts.ofPart(bootstrapOf(some), rules, tracks.frameS());
    }

    public LagCurves curves(State state) {
        return tracks.curves(state);
    }

    public List<Distribution> distributions() {
        return tracks.distributions();
    }

    public Distribution distribution(Observable observable, State state) {
        return tracks.distribution(observable, state);
    }

    public Survival survival() {
        return survival;
    }

    /** Empty unless the figures allow for bleaching. */
    public List<Correction> corrections() {
        return corrections;
    }

    public List<TimeWindow> windows() {
        return windows.get();
    }

    /** The classes by length come before those by mass. */
    public List<SizeClass> sizeClasses() {
        return sizeClasses.get();
    }

    public Overlaps overlaps() {
        return overlaps.get();
    }

    public Evidence shareEndingAtBorder() {
        return tracks.bootstrap()
                .ratio(
                        filament -> filament.selection().endsAtBorder() ? 1 : 0,
                        filament -> movie.hasSize() ? 1 : 0,
                        "a known image size")
                .ifNoneAtMost(rareShare());
    }

    public Evidence shareEndingInOverlap() {
        return tracks.bootstrap()
                .ratio(filament -> filament.selection().endsInOverlap() ? 1 : 0, filament -> 1, "an end")
                .ifNoneAtMost(rareShare());
    }

    private double rareShare() {
        return Evidence.rareShareAmong(included().size());
    }

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        rows.addAll(headlineRows(headline -> !headline.restsOnDwellTimes() && !headline.isOfNetwork()));
        for (Distribution distribution : distributions()) {
            if (distribution.observable() != Observable.ORIENTATION) {
                rows.add(new Row(
                        "sample_mean_" + distribution.observable().key(),
                        distribution.state(),
                        distribution.mean().estimate()));
            }
        }
        for (State state : states()) {
            LagCurves curve = curves(state);
            rows.add(new Row(
                    "msd_diffusivity_um2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.MSD).estimate()));
            rows.add(new Row(
                    "msad_angular_diffusivity_rad2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.MSAD).estimate()));
            rows.add(new Row(
                    "msad_decorrelation_time_s",
                    state,
                    Descriptives.decorrelationTimeS(curve.diffusivity(LagCurves.Curve.MSAD))
                            .estimate()));
            rows.add(new Row(
                    "spread_angular_diffusivity_rad2_s",
                    state,
                    curve.diffusivity(LagCurves.Curve.SPREAD).estimate()));
        }
        rows.add(new Row(
                "share_ending_at_border", State.ALL, shareEndingAtBorder().estimate()));
        rows.add(new Row(
                "share_ending_in_overlap", State.ALL, shareEndingInOverlap().estimate()));
        survival.fit().estimates().forEach((quantity, estimate) -> rows.add(new Row(quantity, State.ALL, estimate)));
        // Last, because macros read the other rows by their numbers.
        rows.addAll(headlineRows(Headline::restsOnDwellTimes));
        rows.add(new Row(SEEN_LANDING_RATE, State.ALL, seenLandingsPerUm2S()));
        rows.add(new Row(MEAN_DWELL_WITHOUT_OVERLAPS, State.ALL, overlaps().meanDwellWithoutS()));
        if (!corrections.isEmpty()) {
            rows.add(new Row(BLEACH_TIME, State.ALL, survival.bleaching().measuredTimeS()));
        }
        corrections.forEach(correction -> rows.add(
                new Row(Correction.quantity(correction.figure()), stateOf(correction.figure()), correction.raw())));
        rows.addAll(headlineRows(Headline::isOfNetwork));
        return rows;
    }

    private List<Row> headlineRows(Predicate<Headline> chosen) {
        return headlines.values().stream()
                .filter(figure -> chosen.test(figure.headline()))
                .map(figure -> new Row(
                        figure.headline().key(),
                        figure.state(),
                        figure.evidence().estimate()))
                .toList();
    }
}
