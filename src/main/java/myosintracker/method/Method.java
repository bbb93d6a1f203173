package myosintracker.method;

import java.util.List;
import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.checks.frames.FrameSample;
import myosintracker.checks.tracks.Run;
import myosintracker.common.RunControl;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Estimators;
import myosintracker.track.Drift;
import myosintracker.track.Flow;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** One way from a movie to its figures. {@code Methods} lists them. */
public interface Method {
    /** @param thresholdDiffusivityUm2S the D that the segmenter assumes; NaN if it assumes none */
    record Segmentation(Segmenter segmenter, double thresholdDiffusivityUm2S) {}

    /** The settings that it uses and that not every method does. */
    Set<Setting> ownSettings();

    Settler settler();

    /** Whether it sees a ROI's pixels and no others. If not, it searches whole frames, and the ROI chooses among the spots. */
    boolean seesRoiAlone();

    /** Without the cut at A_min. */
    Detector detector(SettingValues settings);

    /** Whether its detector gives spots of this kind. */
    boolean couldHaveFound(Spot spot);

    /** Whether spoilt frames and hot pixels are kept out of the tracks. */
    boolean masksBadFrames(SettingValues settings);

    Linker linker(SettingValues settings, Gaps gaps);

    /** What carries the included tracks. It is subtracted from all. */
    default Flow flow(SettingValues settings, List<Track> included, MovieInfo movie, RunControl control) {
        return Flow.NONE;
    }

    /** What is subtracted, where the settings say so. */
    Drift drift(List<Track> tracks, int frames);

    SelectionRules selection(SettingValues settings, List<Track> tracks);

    /** {@code verdicts} has one for each track. */
    Segmentation segmentation(SettingValues settings, List<Track> tracks, List<Selection> verdicts, MovieInfo movie);

    /** Whether a change to one track can change the selection or the states of another. */
    boolean learnsFromAllTracks(SettingValues settings);

    Estimators estimators(SettingValues settings);

    /** The shared checks and its own. */
    List<Check<Run>> checks();

    /** Those on every frame. */
    List<Check<FrameCensus>> censusChecks();

    /** Those on a few frames, knowing what the detector found in all. */
    default List<Check<FrameSample>> sampleChecks(FrameCensus census) {
        return FrameSample.CHECKS;
    }

    MethodText text();
}
