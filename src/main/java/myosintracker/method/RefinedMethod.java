package myosintracker.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.checks.Check;
import myosintracker.checks.Checks;
import myosintracker.checks.Crowding;
import myosintracker.checks.ExcessScatter;
import myosintracker.checks.FrameCensus;
import myosintracker.checks.FreeDiffusion;
import myosintracker.checks.LastingErrors;
import myosintracker.checks.LowSignal;
import myosintracker.checks.MisfitSteps;
import myosintracker.checks.RoundObjects;
import myosintracker.checks.Run;
import myosintracker.checks.SharedMotion;
import myosintracker.checks.ShortMovie;
import myosintracker.checks.UnexplainedLight;
import myosintracker.checks.UnknownSize;
import myosintracker.checks.UnseenWalking;
import myosintracker.checks.WeakWalking;
import myosintracker.common.Samples;
import myosintracker.detection.Detector;
import myosintracker.detection.Population;
import myosintracker.detection.Spot;
import myosintracker.detection.rod.RodDetector;
import myosintracker.linking.Drift;
import myosintracker.linking.GlobalLinker;
import myosintracker.linking.Linker;
import myosintracker.linking.Selection;
import myosintracker.linking.SelectionRules;
import myosintracker.linking.Track;
import myosintracker.motion.CommonMotion;
import myosintracker.motion.HiddenMarkovSegmenter;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.RefinedEstimators;

/** Fits rods, links globally, learns the states from the movie, and censors cut tracks. */
final class RefinedMethod implements Method {

    @Override
    public Set<Setting> ownSettings() {
        return Set.of(Setting.SIGNIFICANCE, Setting.MAX_GAP);
    }

    @Override
    public Detector detector(SettingValues settings) {
        return new RodDetector(
                Extraction.rules(settings),
                settings.number(Setting.SIGNIFICANCE),
                settings.number(Setting.AVERAGE_AREA));
    }

    @Override
    public boolean couldHaveFound(Spot spot) {
        return spot.rod() != null;
    }

    @Override
    public boolean masksBadFrames(SettingValues settings) {
        return true;
    }

    @Override
    public Linker linker(SettingValues settings, Gaps gaps) {
        return new GlobalLinker(settings.number(Setting.MAX_STEP), settings.integer(Setting.MAX_GAP), gaps);
    }

    @Override
    public Drift drift(List<Track> tracks, int frames) {
        return CommonMotion.drift(tracks, frames);
    }

    @Override
    public SelectionRules selection(SettingValues settings, List<Track> tracks) {
        List<Spot> all = new ArrayList<>();
        tracks.forEach(track -> all.addAll(track.spots()));
        List<Spot> sample = Population.sample(all);
        Population population = Population.of(sample);
        List<Spot> spots = population.filamentsAmong(sample);
        double givenPx2 = settings.number(Setting.AVERAGE_AREA);
        double medianPx2 = Samples.median(spots, Spot::areaPx2);
        // A_av rises to the filaments' median area, so that wider filaments are not all aggregates.
        return new SelectionRules(
                settings.integer(Setting.MIN_FRAMES),
                medianPx2 > givenPx2 ? medianPx2 : givenPx2,
                Samples.median(spots, Spot::integratedContrast),
                settings.number(Setting.MAX_AREA_MULTIPLE),
                settings.number(Setting.BORDER),
                true,
                population);
    }

    @Override
    public Segmentation segmentation(
            SettingValues settings, List<Track> tracks, List<Selection> verdicts, MovieInfo movie) {
        List<Track> included = IntStream.range(0, tracks.size())
                .filter(index -> verdicts.get(index).included())
                .mapToObj(tracks::get)
                .toList();
        return new Segmentation(new HiddenMarkovSegmenter(included, movie), Double.NaN);
    }

    @Override
    public boolean learnsFromAllTracks(SettingValues settings) {
        return true;
    }

    @Override
    public Estimators estimators() {
        return new RefinedEstimators();
    }

    @Override
    public List<Check<Run>> checks() {
        List<Check<Run>> checks = new ArrayList<>(Checks.shared(Setting.SIGNIFICANCE));
        checks.addAll(List.of(
                new ShortMovie(),
                new UnknownSize(true),
                new SharedMotion(settings -> 2, true),
                new LastingErrors(),
                new ExcessScatter(),
                FreeDiffusion.ofPosition(),
                FreeDiffusion.ofAngle(),
                new RoundObjects(true),
                new LowSignal(),
                new Crowding(),
                new UnexplainedLight(),
                new MisfitSteps(),
                new UnseenWalking(),
                new WeakWalking()));
        return checks;
    }

    @Override
    public List<Check<FrameCensus>> censusChecks() {
        return Checks.OF_CENSUS;
    }

    @Override
    public MethodText text() {
        return new RefinedText();
    }
}
