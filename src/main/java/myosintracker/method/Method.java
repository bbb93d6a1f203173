package myosintracker.method;

import java.util.List;
import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.FrameCensus;
import myosintracker.checks.Run;
import myosintracker.detection.Detector;
import myosintracker.detection.Spot;
import myosintracker.linking.Drift;
import myosintracker.linking.Linker;
import myosintracker.linking.Selection;
import myosintracker.linking.SelectionRules;
import myosintracker.linking.Track;
import myosintracker.motion.Segmenter;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Estimators;

/** One way from a movie to its figures. {@link Methods} lists them. */
public interface Method {
    /** @param thresholdDiffusivityUm2S the D that the segmenter assumes; NaN if it assumes none */
    record Segmentation(Segmenter segmenter, double thresholdDiffusivityUm2S) {}

    /** The settings that it uses and that not every method does. */
    Set<Setting> ownSettings();

    /** Without the cut at A_min. */
    Detector detector(SettingValues settings);

    /** Whether its detector gives spots of this kind. */
    boolean couldHaveFound(Spot spot);

    /** Whether spoilt frames and hot pixels are kept out of the tracks. */
    boolean masksBadFrames(SettingValues settings);

    Linker linker(SettingValues settings, Gaps gaps);

    /** What is subtracted when the user asks for it. */
    Drift drift(List<Track> tracks, int frames);

    SelectionRules selection(SettingValues settings, List<Track> tracks);

    /** {@code verdicts} has one for each track. */
    Segmentation segmentation(SettingValues settings, List<Track> tracks, List<Selection> verdicts, MovieInfo movie);

    /** Whether a change to one track can change the selection or the states of another. */
    boolean learnsFromAllTracks(SettingValues settings);

    Estimators estimators();

    /** The shared checks and its own. */
    List<Check<Run>> checks();

    /** Those on every frame. */
    List<Check<FrameCensus>> censusChecks();

    MethodText text();
}
