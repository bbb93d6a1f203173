package myosintracker.method;

import java.util.List;
import java.util.Map;
import myosintracker.common.Message;
import myosintracker.settings.SettingValues;
import myosintracker.track.Detections;
import myosintracker.track.Exclusion;

/** How a method describes itself in summaries and reports. References [1] to [3] are those that every report has. */
public interface MethodText {
    /** Completes "were analysed with Myosin Tracker". */
    String origin();

    String tracking(SettingValues settings);

    String analysis(SettingValues settings, SelectionRules selection, double thresholdDiffusivityUm2S);

    /** From [4] on. */
    List<String> references();

    /** What its diffusivities are taken over. */
    String diffusivitiesOver();

    /** The caption of a plot in which walking is shaded. */
    String shading();

    /** What its detector removed. */
    Message removed(Detections.Removed removed);

    /** The reasons for which it excludes a track, in order, each as it reads after a count. */
    List<Map.Entry<Exclusion, String>> exclusions();
}
