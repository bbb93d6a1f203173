package myosintracker.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.method.MethodText;
import myosintracker.movie.Gaps;
import myosintracker.movie.correct.Corrections;
import myosintracker.movie.correct.RawCorrection;
import myosintracker.network.actin.Fact;
import myosintracker.network.flow.FlowField;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.FrameMap;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Bootstrap;

/** A paragraph for a paper's methods section, with the values of this run, and what it cites. */
public final class MethodsText {
    private static final List<String> REFERENCES = List.of(
            "Mosby LS, Polin M, Köster DV (2020). A Python based automated tracking routine for myosin II filaments. arXiv:2001.10035.",
            "Bertin E, Arnouts S (1996). SExtractor: Software for source extraction. Astron. Astrophys. Suppl. Ser. 117, 393–404.",
            "Barbary K (2016). SEP: Source Extractor as a library. J. Open Source Softw. 1(6), 58.");

    private final Result result;
    private final Settings settings;
    private final MethodText method;

    public MethodsText(Result result) {
        this.result = result;
        settings = result.settings();
        method = result.analysis().method().text();
    }

    public List<String> references() {
        return Stream.concat(REFERENCES.stream(), method.references().stream()).toList();
    }

    public String paragraph() {
        Footage footage = result.footage();
        boolean tracked = footage != null && footage.removed() != null;
        return "Movies (" + value(Setting.PIXEL_SIZE) + " µm per pixel, " + value(Setting.FRAME_INTERVAL)
                + " s per frame) were analysed with Myosin Tracker " + Summary.version()
                + method.origin()
                + averaging()
                + (tracked
                        ? corrections() + method.tracking(settings)
                        : "[Describe here how the filaments were detected and linked.] ")
                + part() + missingFrames()
                + (result.tracksEdited() ? "The tracks were then edited or filtered [say by which criteria]. " : "")
                + (settings.isOn(Setting.SUBTRACT_DRIFT)
                        ? "Drift was estimated from the steps across the filaments' axes and subtracted. "
                        : "")
                + flow()
                + learnt()
                + method.analysis(
                        settings,
                        result.analysis().selectionRules(),
                        result.analysis().thresholdDiffusivityUm2S())
                + lifetimes() + BleachingSection.method(result.statistics()) + actin() + exclusionsByHand()
                + "Uncertainties are standard errors and 95% intervals from "
                + Bootstrap.RESAMPLES
                + " bootstrap resamples of the "
                + result.statistics().included().size() + " included tracks.";
    }

    private String actin() {
        return result.actin()
                .filter(actin -> !actin.fibres().isEmpty())
                .map(actin ->
                        "Actin fibres were traced as Gaussian ridges in the mean actin image, which was aligned to the detections. Filaments within "
                                + Numbers.rounded(
                                        actin.get(Fact.REACH_PX)
                                                * result.analysis()
                                                        .movie()
                                                        .calibration()
                                                        .pixelWidthUm(),
                                        2)
                                + " µm of a centre line counted as on actin"
                                + (result.statistics().included().stream()
                                                .anyMatch(filament ->
                                                        filament.motion().inference() != null)
                                        ? ", and runs were censored near the ends of fibres and where filaments met. "
                                        : ". "))
                .orElse("");
    }

    private String flow() {
        return FlowField.under(result.analysis().filaments()).isEmpty()
                ? ""
                : "The flow of the network was estimated from the steps of filaments that were not walking, as a Gaussian"
                        + " process whose smoothness was chosen by cross-validation, and subtracted from all but the stuck filaments. ";
    }

    private String learnt() {
        List<String> learnt = new ArrayList<>();
        if (settings.wasLearnt(Setting.DARK)) {
            learnt.add("the sign of the contrast");
        }
        if (settings.wasLearnt(Setting.MAX_STEP)) {
            learnt.add("the longest step");
        }
        if (settings.wasLearnt(Setting.SUBTRACT_DRIFT)) {
            learnt.add("whether to subtract drift");
        }
        return learnt.isEmpty() ? "" : "The program chose from the movie: " + String.join(", ", learnt) + ". ";
    }

    private String lifetimes() {
        return result.estimate(Headline.MEAN_LIFETIME).isDefined()
                ? "Lifetimes were fitted by maximum likelihood as "
                        + (result.statistics().survival().fit().preferredComponents() == 2
                                ? "two exponentials"
                                : "one exponential")
                        + ", chosen by BIC, with cut tracks censored and allowing for landings too brief to be seen. "
                : "";
    }

    private String exclusionsByHand() {
        int count = result.analysis().excludedByHand().size();
        return count == 0
                ? ""
                : (count == 1 ? "One track was" : count + " tracks were") + " excluded by hand [say why]. ";
    }

    private String part() {
        int first = Part.firstFrame(settings);
        return (Part.hasRange(settings)
                        ? "Frames " + first + " to "
                                + (FrameMap.of(settings)
                                                .firstInMovie(result.analysis()
                                                        .movie()
                                                        .frames())
                                        - 1) + ", counted from 0, were used. "
                        : "")
                + (settings.roi().isAll()
                        ? ""
                        : (result.analysis().method().seesRoiAlone()
                                        ? "Only the pixels within a region of interest were used"
                                        : "Only filaments within a region of interest were kept")
                                + ", and its edge was treated as that of the field. ");
    }

    private String missingFrames() {
        int count = result.analysis().movie().missingFrames().size();
        return count == 0
                ? ""
                : (count == 1 ? "One dropped or spoilt frame was" : count + " dropped or spoilt frames were")
                        + " left out, and tracks were linked across up to " + Gaps.MOST_BRIDGED_FRAMES + " in a row. ";
    }

    private String averaging() {
        return Corrections.framesPerAverage(settings) > 1
                ? "Frames were averaged in blocks of " + value(Setting.AVERAGE_FRAMES) + ", to "
                        + Numbers.exact(result.analysis().movie().calibration().frameIntervalS()) + " s per frame. "
                : "";
    }

    private String corrections() {
        int window = RawCorrection.window(
                settings.integer(Setting.SLIDING_MEDIAN),
                result.analysis().movie().frames());
        return (settings.number(Setting.CAMERA_OFFSET) != 0
                        ? "A camera offset of " + value(Setting.CAMERA_OFFSET) + " counts was subtracted. "
                        : "")
                + (settings.isOn(Setting.NORMALISE_POWER) ? "Each frame was divided by its mean. " : "")
                + (settings.isOn(Setting.SLIDING_MEDIAN)
                        ? "Contrast was taken against each pixel's median in a sliding window of " + window
                                + " frames. "
                        : "")
                + (settings.integer(Setting.TEMPORAL_MEDIAN) > 0
                        ? "The temporal median of blocks of about " + value(Setting.TEMPORAL_MEDIAN)
                                + " frames was subtracted. "
                        : "")
                + (settings.isOn(Setting.FLAT_FIELD)
                        ? "Frames were divided by the blurred temporal median of the movie. "
                        : "")
                + (settings.isOn(Setting.DARK) ? "The contrast was inverted. " : "");
    }

    private String value(Setting setting) {
        return settings.text(setting);
    }
}
