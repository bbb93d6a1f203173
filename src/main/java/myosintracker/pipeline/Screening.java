package myosintracker.pipeline;

import java.awt.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import myosintracker.checks.Checks;
import myosintracker.checks.Finding;
import myosintracker.checks.FrameCensus;
import myosintracker.checks.FrameSample;
import myosintracker.common.RunControl;
import myosintracker.detection.Spot;
import myosintracker.method.Extraction;
import myosintracker.method.Method;
import myosintracker.method.Methods;
import myosintracker.movie.Corrections;
import myosintracker.movie.FrameAudit;
import myosintracker.movie.FrameAverages;
import myosintracker.movie.FrameWatch;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.SpikeAudit;

/** Prepares a movie for the detector, and looks at every frame as the detector reads it. */
public final class Screening {
    private final Settings settings;
    private final FrameWatch<FrameAudit.Note> raw;
    private final FrameWatch<List<Point>> prepared;

    /** @param part the frames that the settings choose */
    Screening(Movie part, Settings settings) {
        this.settings = settings;
        raw = FrameAudit.watch(part);
        prepared = SpikeAudit.watch(Stages.prepared(raw, settings));
    }

    /** Of the frames that the settings choose. It tells a movie from every other. */
    public static String checksum(Movie part, RunControl control) {
        return audit(FrameAudit.watch(part), control).checksum();
    }

    Movie prepared() {
        return prepared;
    }

    /**
     * Call it after detection, which has then read every frame.
     *
     * @param movie calibrated
     * @param masks whether the spoilt frames become missing ones, without spots
     */
    FrameCensus census(List<Spot> spots, MovieInfo movie, boolean masks, RunControl control) {
        SpikeAudit spikes = SpikeAudit.of(prepared.notes(control), prepared.info());
        FrameAudit frames = audit(raw, control);
        Set<Integer> masked = new HashSet<>(masks ? spoiltAverages(frames) : List.of());
        return new FrameCensus(
                frames,
                spikes,
                masked.isEmpty()
                        ? spots
                        : spots.stream()
                                .filter(spot -> !masked.contains(spot.frame()))
                                .toList(),
                movie.withMissingFrames(Stream.concat(movie.missingFrames().stream(), masked.stream())
                        .toList()),
                Part.firstFrame(settings),
                masks);
    }

    List<Finding> findings(FrameCensus census) {
        Method method = Methods.of(settings);
        List<Finding> findings = new ArrayList<>(Checks.examineFrames(method.censusChecks(), census));
        Set<Integer> bad = new HashSet<>(census.movie().missingFrames());
        bad.addAll(spoiltAverages(census.frames()));
        findings.addAll(Checks.examineFrames(
                Checks.OF_SAMPLE, FrameSample.of(prepared, bad, Extraction.rules(settings), settings)));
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

    private static FrameAudit audit(FrameWatch<FrameAudit.Note> watch, RunControl control) {
        return new FrameAudit(watch.notes(control), watch.info().missingFrames());
    }
}
