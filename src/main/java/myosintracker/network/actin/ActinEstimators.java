package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Span;
import myosintracker.statistics.State;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.Walk;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.ExponentialFit;
import myosintracker.statistics.dwell.LandingRate;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Segment;

/** A method's figures, and those of the actin. A track is on actin if at least half of its spots are. */
record ActinEstimators(Estimators method, Actin actin, MovieInfo movie) implements Estimators {
    /** How well a fibre's length is known, in standard deviations of its profile: its two ends, and what crossings hide. */
    private static final double FIBRE_ERROR_SIGMAS = 4;

    private static final String FIBRES = "a traced fibre";

    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        Estimates own = method.estimate(tracks, rules);
        List<Measured> figures = new ArrayList<>(own.figures());
        String obstacle = ActinChecks.whyNoFibres(actin);
        if (obstacle.isEmpty()) {
            Map<Headline, Supplier<Evidence>> on = figuresOf(true, tracks, own.ofParts(), rules);
            Map<Headline, Supplier<Evidence>> off = figuresOf(false, tracks, own.ofParts(), rules);
            figures.addAll(List.of(
                    measured(Headline.ACTIN_LENGTH, lengthUm(rules)),
                    measured(
                            Headline.ACTIN_LANDING_RATE,
                            landingsPerUmS(tracks, own.survival().bleaching(), rules)),
                    like(Headline.DWELL_ON_ACTIN, on),
                    like(Headline.DWELL_OFF_ACTIN, off),
                    like(Headline.SPEED_ON_ACTIN, on),
                    like(Headline.SPEED_OFF_ACTIN, off)));
        } else {
            Headline.OF_ACTIN.forEach(headline -> figures.add(measured(headline, Evidence.none(0, obstacle, FIBRES))));
        }
        return new Estimates(figures, own.survival(), own.corrections(), own.ofParts());
    }

    private static Map<Headline, Supplier<Evidence>> figuresOf(
            boolean onActin, Descriptives tracks, Estimators estimators, StatisticsRules rules) {
        Bootstrap part = Bootstrap.ofPart(those(onActin, estimators.followed(tracks)), Span.ALL, rules.draws());
        return estimators.ofPart(part, rules, tracks.frameS());
    }

    private static List<Filament> those(boolean onActin, List<Filament> filaments) {
        return filaments.stream()
                .filter(filament -> {
                    double share = OnActin.share(filament.track());
                    return onActin ? share >= 0.5 : share < 0.5;
                })
                .toList();
    }

    private static Measured like(Headline headline, Map<Headline, Supplier<Evidence>> part) {
        return measured(
                headline, Objects.requireNonNull(part.get(headline.kin())).get());
    }

    private static Measured measured(Headline headline, Evidence evidence) {
        return new Measured(
                headline, headline.kin() == Headline.PROCESSIVE_SPEED ? State.PROCESSIVE : State.ALL, evidence);
    }

    /** It rests on fibres, of which one is enough, and not on tracks. */
    private Evidence lengthUm(StatisticsRules rules) {
        int fibres = actin.fibres().size();
        double errorPx = FIBRE_ERROR_SIGMAS * actin.get(Fact.SIGMA_PX) * Math.sqrt(fibres);
        SplittableRandom random = new SplittableRandom(rules.draws().seed() + fibres);
        double lengthPx = actin.get(Fact.LENGTH_PX);
        double[] resampled = DoubleStream.generate(() -> (lengthPx + errorPx * random.nextGaussian()) * pixelUm())
                .limit(Bootstrap.RESAMPLES)
                .toArray();
        return fibres == 0
                ? Evidence.none(0, "no fibre lies in the ROI", FIBRES)
                : Evidence.ofValues(
                        Math.max(Evidence.FEWEST_TRACKS, fibres), 1, lengthPx * pixelUm(), resampled, FIBRES);
    }

    /** With those that left too soon to be seen, and without those that land on the glass and happen to lie on a fibre. */
    private Evidence landingsPerUmS(Descriptives tracks, Bleaching bleaching, StatisticsRules given) {
        StatisticsRules rules = new StatisticsRules(
                given.fitLags(), given.draws(), given.minFrames(), actin.get(Fact.BORDER_PX), given.timeWindows());
        int firstFrame = Survival.firstFrameOf(tracks.withUnfinished());
        LandingRate on = new LandingRate(those(true, tracks.withUnfinished()), firstFrame, movie, rules);
        LandingRate off = new LandingRate(those(false, tracks.withUnfinished()), firstFrame, movie, rules);
        double covered = actin.get(Fact.COVERED_SHARE);
        double byChance = off.landedIn(Span.ALL).size() * covered / (1 - covered);
        int seen = on.landedIn(Span.ALL).size();
        double watchedUm = actin.get(Fact.WATCHED_LENGTH_PX) * pixelUm();
        if (!(seen > byChance && watchedUm > 0)) {
            return Evidence.none(seen, "no more filaments land on the actin than on as much glass", FIBRES);
        }
        List<Filament> bound = those(true, tracks.withUnfinished());
        ExponentialFit fit = new Survival(
                        bound, firstFrame, new Bootstrap(bound, rules.draws()), rules, tracks.frameS(), bleaching)
                .fit();
        return on.allPer(watchedUm, byChance, Span.ALL, fit.landingsPerEvent(fit.preferredComponents()));
    }

    private double pixelUm() {
        return movie.calibration().pixelWidthUm();
    }

    @Override
    public List<State> states() {
        return method.states();
    }

    @Override
    public Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules) {
        return method.meanDwellS(tracks, rules);
    }

    @Override
    public Walk walk(Filament filament, Segment segment, StatisticsRules rules) {
        return method.walk(filament, segment, rules);
    }

    @Override
    public List<Filament> followed(Descriptives tracks) {
        return method.followed(tracks);
    }

    @Override
    public Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS) {
        return method.ofPart(part, rules, frameS);
    }
}
