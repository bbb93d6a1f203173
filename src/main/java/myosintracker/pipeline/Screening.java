package myosintracker.pipeline;

import java.awt.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import myosintracker.checks.Check;
import myosintracker.checks.Checks;
import myosintracker.checks.Finding;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.checks.frames.FrameSample;
import myosintracker.common.RunControl;
import myosintracker.extraction.ExtractionRules;
import myosintracker.method.Method;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.audit.FrameAudit;
import myosintracker.movie.audit.FrameWatch;
import myosintracker.movie.audit.MaskSearch;
import myosintracker.movie.audit.SpikeAudit;
import myosintracker.movie.correct.Corrections;
import myosintracker.movie.correct.FrameAverages;
import myosintracker.track.Detections;
import myosintracker.track.Spot;

/** Prepares the pixels that the method sees, and looks at every frame of them as the detector reads it. */
public final class Screening {
    private final Settings settings;
    private final View view;
    private final FrameWatch<FrameAudit.Note> whole;
    private final FrameWatch<FrameAudit.Note> raw;
    private final MaskSearch rawMask;
    private final FrameWatch<List<Point>> prepared;

    /** @param part the frames that the settings choose */
    Screening(Movie part, Settings given) {
        view = View.of(part.info(), given);
        whole = FrameAudit.watch(part);
        raw = view.isWhole() ? whole : FrameAudit.watch(view.cut(whole));
        rawMask = new MaskSearch(raw);
        Movie contrast = Corrections.contrast(rawMask, given);
        settings = Settling.byContrast(given, () -> contrast);
        prepared = SpikeAudit.watch(Stages.bright(contrast, settings));
    }

    /** Of the frames that the settings choose. It tells a movie from every other. */
    public static String checksum(Movie part, RunControl control) {
        return FrameAudit.checksum(FrameAudit.watch(part).notes(control));
    }

    /** Call it after detection, which has then read every frame. */
    String checksum(RunControl control) {
        return FrameAudit.checksum(whole.notes(control));
    }

    /** Settled for detection. */
    Settings settings() {
        return settings;
    }

    /** Prepared, with what lies around a ROI, for the pictures. */
    Movie wholeFrames() {
        return view.isWhole() ? prepared : Stages.prepared(whole, settings);
    }

    Detections detect(RunControl control) {
        return Stages.detect(prepared, view, settings, control);
    }

    /**
     * Call it after detection, which has then read every frame.
     *
     * @param movie calibrated
     * @param masks whether the spoilt frames become missing ones, without spots
     */
    FrameCensus census(List<Spot> spots, MovieInfo movie, boolean masks, RunControl control) {
        SpikeAudit spikes = new SpikeAudit(SpikeAudit.of(prepared.notes(control), prepared.info()).hotPixels().stream()
                .map(view::inFrame)
                .toList());
        FrameAudit frames = new FrameAudit(raw.notes(control), raw.info().missingFrames(), view.insideShare());
        Set<Integer> masked = new HashSet<>(masks ? spoiltAverages(frames) : List.of());
        MaskSearch wholeMask = view.isWhole() ? rawMask : new MaskSearch(whole);

        return new FrameCensus(
                frames,
                spikes,
                masked.isEmpty()
                        ? spots
                        : spots.stream()
                                .filter(spot -> !masked.contains(spot.frame()))
                                .toList(),
                movie.withMask(wholeMask.in(settings.roi()))
                        .withMissingFrames(Stream.concat(movie.missingFrames().stream(), masked.stream())
                                .toList()),
                Part.firstFrame(settings),
                masks);
    }

    /** Where the method's own detector found the spots. */
    List<Finding> findings(FrameCensus census) {
        return findings(census, Methods.of(settings).sampleChecks(census));
    }

    List<Finding> findings(FrameCensus census, List<Check<FrameSample>> sampleChecks) {
        Method method = Methods.of(settings);
        List<Finding> findings = new ArrayList<>(Checks.examineFrames(method.censusChecks(), census));
        Set<Integer> bad = new HashSet<>(census.movie().missingFrames());
        bad.addAll(spoiltAverages(census.frames()));
        findings.addAll(Checks.examineFrames(
                sampleChecks, FrameSample.of(prepared, bad, ExtractionRules.of(settings), settings)));
        findings.addAll(Stages.checkCorrections(raw, prepared, settings));
        return findings;
    }

    /** Without averaging, the frames to mask. One wrong picture spoils a mean; a NaN or a repeated one does not. */
    private List<Integer> spoiltAverages(FrameAudit frames) {
        int step = Corrections.framesPerAverage(settings);
        Set<Integer> useless = new HashSet<>(frames.maskable());
        useless.addAll(raw.info().missingFrames());
        return Stream.concat(
                        Stream.of(FrameAudit.Fault.BLANK, FrameAudit.Fault.SATURATED)
                                .filter(frames::canMask)
                                .flatMap(fault -> frames.framesWith(fault).stream())
                                .map(frame -> frame / step),
                        FrameAverages.blocksWithin(useless, step).stream())
                .toList();
    }
}
