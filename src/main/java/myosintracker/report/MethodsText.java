package myosintracker.report;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Setting;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.statistics.Bootstrap;

/** A paragraph for a paper's methods section, with the values of this run, and what it cites. */
final class MethodsText {
    private static final List<String> REFERENCES = List.of(
            "Mosby LS, Polin M, Köster DV (2020). A Python based automated tracking routine for myosin II filaments. arXiv:2001.10035.",
            "Bertin E, Arnouts S (1996). SExtractor: Software for source extraction. Astron. Astrophys. Suppl. Ser. 117, 393–404.",
            "Barbary K (2016). SEP: Source Extractor as a library. J. Open Source Softw. 1(6), 58.");
    private static final List<String> REFINED_REFERENCES = List.of(
            "Vestergaard CL, Blainey PC, Flyvbjerg H (2014). Optimal estimation of diffusion coefficients from single-particle trajectories. Phys. Rev. E 89, 022726.",
            "Kaplan EL, Meier P (1958). Nonparametric estimation from incomplete observations. J. Am. Stat. Assoc. 53, 457–481.");

    private final Result result;
    private final Settings settings;

    MethodsText(Result result) {
        this.result = result;
        settings = result.settings();
    }

    List<String> references() {
        return settings.isRefined()
                ? Stream.concat(REFERENCES.stream(), REFINED_REFERENCES.stream())
                        .toList()
                : REFERENCES;
    }

    String paragraph() {
        Footage footage = result.footage();
        boolean tracked = footage != null && footage.removed() != null;
        return "Movies (" + value(Setting.PIXEL_SIZE) + " µm per pixel, " + value(Setting.FRAME_INTERVAL)
                + " s per frame) were analysed with Myosin Tracker " + Summary.version()
                + (settings.isRefined()
                        ? " and its refined method, which builds on that of Mosby et al. [1]. "
                        : ", which implements the method of Mosby et al. [1]. ")
                + (tracked
                        ? corrections() + (settings.isRefined() ? refinedTracking() : publishedTracking())
                        : "[Describe here how the filaments were detected and linked.] ")
                + (settings.isOn(Setting.SUBTRACT_DRIFT)
                        ? "Drift was estimated from the steps across the filaments' axes and subtracted. "
                        : "")
                + (settings.isRefined() ? refinedAnalysis() : publishedAnalysis())
                + "Uncertainties are standard errors and 95% intervals from " + Bootstrap.RESAMPLES
                + " bootstrap resamples of the "
                + result.statistics().included().size() + " included tracks.";
    }

    private String corrections() {
        return (settings.integer(Setting.TEMPORAL_MEDIAN) > 0
                        ? "The temporal median of blocks of about " + value(Setting.TEMPORAL_MEDIAN)
                                + " frames was subtracted. "
                        : "")
                + (settings.isOn(Setting.FLAT_FIELD)
                        ? "Frames were divided by the blurred temporal median of the movie. "
                        : "")
                + (settings.isOn(Setting.DARK) ? "The contrast was inverted. " : "");
    }

    private String publishedTracking() {
        return "Filaments were detected with the SExtractor algorithm [2], as defined by SEP [3], as regions of at least "
                + value(Setting.MIN_PIXELS) + " pixels above "
                + value(Setting.THRESHOLD)
                + " times the background RMS, and described by the ellipse of their second moments. Detections with an area π·6a·6b under "
                + value(Setting.MIN_AREA)
                + " px² were dropped. Detections in consecutive frames were linked, the oldest track first, if they were at most "
                + value(Setting.MAX_STEP) + " px apart and differed in area by at most " + value(Setting.AVERAGE_AREA)
                + " px². ";
    }

    private String refinedTracking() {
        return "After subtraction of the background [2, 3], filaments were fitted as rods blurred by a Gaussian point-spread function whose width was learnt from the movie,"
                + " overlapping ones jointly, and accepted at a signal to noise of " + value(Setting.SIGNIFICANCE)
                + ". They were linked by a global assignment on position, orientation,"
                + " length and contrast, with steps of up to " + value(Setting.MAX_STEP) + " px and gaps of up to "
                + value(Setting.MAX_GAP) + " frames. ";
    }

    private String publishedAnalysis() {
        return "Tracks were included if they had at least " + value(Setting.MIN_FRAMES) + " frames, never exceeded "
                + maxArea() + " px² and ended before the last frame."
                + " With D = " + Numbers.rounded(result.analysis().thresholdDiffusivityUm2S(), 3)
                + " µm²/s, a track had to move a squared distance of more than " + value(Setting.GATE_FACTOR)
                + " D t within t = " + value(Setting.GATE_WINDOW)
                + " s to have processive stretches; these were runs of at least " + value(Setting.MIN_RUN)
                + " points at which the mean product of consecutive steps, forwards or backwards in time, exceeded "
                + Numbers.rounded(settings.number(Setting.CORRELATION_FACTOR), 3)
                + " D Δt. Orientations were unwrapped and pointed in the direction of travel. Diffusivities are from straight lines through lags 1 to "
                + value(Setting.FIT_LAGS)
                + " of the mean-squared displacement and angular displacement over whole tracks. ";
    }

    private String refinedAnalysis() {
        return "Tracks were included if they had at least " + value(Setting.MIN_FRAMES)
                + " frames, a median area of at most " + maxArea() + " px² and at most "
                + value(Setting.MAX_AREA_MULTIPLE)
                + " times the movie's median integrated contrast. Processive and diffusive states"
                + " were assigned by a hidden Markov model of the steps along and across the filament's axis and of its rotation, fitted to the movie. Diffusivities are those of the"
                + " diffusive state, from a covariance-based estimator that is free of localisation error [4]. Tracks cut by the ends of the movie or within "
                + value(Setting.BORDER)
                + " px of its border were censored: the mean dwell time is the observed time per observed ending, and the survival curve is that of Kaplan and Meier [5]. ";
    }

    private String maxArea() {
        return Numbers.rounded(result.analysis().selectionRules().maxAreaPx2(), 5);
    }

    private String value(Setting setting) {
        return settings.text(setting);
    }
}
