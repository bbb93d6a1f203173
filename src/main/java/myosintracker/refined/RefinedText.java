package myosintracker.refined;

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

/** The words of the refined method. */
final class RefinedText implements MethodText {
    @Override
    public String origin() {
        return " and its refined method, which builds on that of Mosby et al. [1]. ";
    }

    @Override
    public String tracking(SettingValues settings) {
        return "After subtraction of the background [2, 3], filaments were fitted as rods blurred by a Gaussian point-spread function whose width was learnt from the movie,"
                + " overlapping ones jointly, and accepted at a signal to noise of "
                + settings.text(Setting.SIGNIFICANCE)
                + ". They were linked by a global assignment on position, orientation,"
                + " length and contrast, with steps of up to " + settings.text(Setting.MAX_STEP)
                + " px and gaps of up to "
                + settings.text(Setting.MAX_GAP) + " frames. ";
    }

    @Override
    public String analysis(SettingValues settings, SelectionRules selection, double thresholdDiffusivityUm2S) {
        return "Tracks were included if they had at least " + settings.text(Setting.MIN_FRAMES)
                + " frames, a median area of at most " + Numbers.rounded(selection.maxAreaPx2(), 5)
                + " px² and at most "
                + settings.text(Setting.MAX_AREA_MULTIPLE)
                + " times the filaments' median integrated contrast, and were neither round specks nor faint streaks that stayed in place. Still, diffusive and processive states"
                + " were assigned by a hidden Markov model of the steps along and across the filament's axis and of its rotation, fitted to the movie."
                + " It lets filaments walk either way along the axis, at an angle to it, and each at its own speed; speeds are along the path. Diffusivities are those of the"
                + " diffusive state, from a covariance-based estimator [4] corrected for localisation errors that last several frames."
                + " Filaments stuck throughout were left out of the dwell time. Tracks cut by the ends of the movie or within "
                + settings.text(Setting.BORDER)
                + " px of its border were censored: the mean dwell time is the observed time per observed ending, and the survival curve is that of Kaplan and Meier [5]. ";
    }

    @Override
    public List<String> references() {
        return List.of(
                "Vestergaard CL, Blainey PC, Flyvbjerg H (2014). Optimal estimation of diffusion coefficients from single-particle trajectories. Phys. Rev. E 89, 022726.",
                "Kaplan EL, Meier P (1958). Nonparametric estimation from incomplete observations. J. Am. Stat. Assoc. 53, 457–481.");
    }

    @Override
    public String diffusivitiesOver() {
        return "diffusive state";
    }

    @Override
    public String shading() {
        return "Shaded where the hidden Markov model finds it walking (orange) or still (green).";
    }

    @Override
    public Message removed(Detections.Removed removed) {
        return Message.of(removed.belowMinArea() + " under ", Setting.MIN_AREA);
    }

    @Override
    public List<Map.Entry<Exclusion, String>> exclusions() {
        return List.of(
                Map.entry(Exclusion.TOO_SHORT, "too short"),
                Map.entry(Exclusion.ABOVE_MAX_AREA, "above A_max"),
                Map.entry(Exclusion.ABOVE_MAX_MASS, "too heavy"),
                Map.entry(Exclusion.SPECK, "specks"),
                Map.entry(Exclusion.ACTIN, "actin"));
    }
}
