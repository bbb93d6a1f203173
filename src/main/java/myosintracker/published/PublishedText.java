package myosintracker.published;

import java.util.List;
import java.util.Map;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.method.MethodText;
import myosintracker.method.SelectionRules;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Detections;
import myosintracker.track.Exclusion;

/** The words of the published method. */
final class PublishedText implements MethodText {
    @Override
    public String origin() {
        return ", which implements the method of Mosby et al. [1]. ";
    }

    @Override
    public String tracking(SettingValues settings) {
        return "Filaments were detected with the SExtractor algorithm [2], as defined by SEP [3], as regions of at least "
                + settings.text(Setting.MIN_PIXELS) + " pixels above "
                + settings.text(Setting.THRESHOLD)
                + " times the background RMS, and described by the ellipse of their second moments. Detections with an area π·6a·6b under "
                + settings.text(Setting.MIN_AREA)
                + " px² were dropped. Detections in consecutive frames were linked, the oldest track first, if they were at most "
                + settings.text(Setting.MAX_STEP) + " px apart and differed in area by at most "
                + settings.text(Setting.AVERAGE_AREA)
                + " px². ";
    }

    @Override
    public String analysis(SettingValues settings, SelectionRules selection, double thresholdDiffusivityUm2S) {
        return "Tracks were included if they had at least " + settings.text(Setting.MIN_FRAMES)
                + " frames, never exceeded "
                + Numbers.rounded(selection.maxAreaPx2(), 5) + " px² and ended before the last frame."
                + " With D = " + Numbers.rounded(thresholdDiffusivityUm2S, 3)
                + " µm²/s, a track had to move a squared distance of more than " + settings.text(Setting.GATE_FACTOR)
                + " D t within t = " + settings.text(Setting.GATE_WINDOW)
                + " s to have processive stretches; these were runs of at least " + settings.text(Setting.MIN_RUN)
                + " points at which the mean product of consecutive steps, forwards or backwards in time, exceeded "
                + Numbers.rounded(settings.number(Setting.CORRELATION_FACTOR), 3)
                + " D Δt. Orientations were unwrapped and pointed in the direction of travel. Diffusivities are from straight lines through lags 1 to "
                + settings.text(Setting.FIT_LAGS)
                + " of the mean-squared displacement and angular displacement over whole tracks. ";
    }

    @Override
    public List<String> references() {
        return List.of();
    }

    @Override
    public String diffusivitiesOver() {
        return "whole tracks";
    }

    @Override
    public String shading() {
        return "Processive stretches are shaded.";
    }

    @Override
    public Message removed(Detections.Removed removed) {
        return Message.of(
                removed.tooFewPixels() + " regions under ",
                Setting.MIN_PIXELS,
                ", " + removed.cleaned() + " by cleaning, " + removed.belowMinArea() + " under ",
                Setting.MIN_AREA);
    }

    @Override
    public List<Map.Entry<Exclusion, String>> exclusions() {
        return List.of(
                Map.entry(Exclusion.TOO_SHORT, "too short"),
                Map.entry(Exclusion.ABOVE_MAX_AREA, "above A_max"),
                Map.entry(Exclusion.REACHES_LAST_FRAME, "reaching the last frame"));
    }
}
