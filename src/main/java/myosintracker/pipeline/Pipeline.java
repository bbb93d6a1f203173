package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import myosintracker.checks.Finding;
import myosintracker.checks.frames.FrameCensus;
import myosintracker.checks.frames.FrameSample;
import myosintracker.common.Once;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.TracedActin;
import myosintracker.track.Detections;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/** Runs the stages. Every front end comes through here. */
public final class Pipeline {
    private Pipeline() {}

    public static Result track(Movie whole, Settings given, RunControl control) {
        return detect(whole, given, control).finish(control);
    }

    /** The first part of {@link #track}, which is the one that keeps all cores busy. */
    public static Detected detect(Movie whole, Settings given, RunControl control) {
        Movie raw = Part.of(whole, given);
        MovieInfo info = Stages.info(raw.info(), given);
        Part.requireAnalysable(info);
        Optional<ActinStage> actin = ActinStage.of(whole, given, control);
        // What another run learnt is given to this one.
        Screening screening = new Screening(raw, given.knowing(List.of()));
        Detections detections = screening.detect(control);
        return new Detected(info, detections, (found, later) -> finish(whole, info, actin, screening, found, later));
    }

    private static Result finish(
            Movie whole,
            MovieInfo info,
            Optional<ActinStage> actin,
            Screening screening,
            Detections detections,
            RunControl control) {
        FrameCensus census = screening.census(
                detections.spots(),
                info,
                Methods.of(screening.settings()).masksBadFrames(screening.settings()),
                control);
        control.progress().report("Linking", 0, 1);
        Settings settings = Settling.bySpots(screening.settings(), census.spots());
        List<Track> tracks = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        Once<Footage> footage = new Once<>(() -> new Footage(
                screening.wholeFrames(),
                Footage.fingerprint(whole),
                screening.checksum(control),
                detections.removed(),
                detections.psfSigmaPx(),
                detections.observations()));
        Workers.runAll(
                control.threads(),
                () -> tracks.addAll(
                        Stages.linker(settings, census.movie().gaps()).link(census.spots())),
                () -> findings.addAll(screening.findings(census)),
                footage::get);
        // Taken first, so that the spots as they were detected are let go.
        Footage seen = footage.get();
        List<Track> gathered = Workers.map(tracks, control.threads(), Track::gathered);
        return result(gathered, census.movie(), settings, actin, new Seen(seen, findings), control);
    }

    /** What the pixels have told. */
    private record Seen(Footage footage, List<Finding> findings) {}

    private static Result result(
            List<Track> linked,
            MovieInfo movie,
            Settings settings,
            Optional<ActinStage> stage,
            Seen seen,
            RunControl control) {
        Optional<TracedActin.Placed> placed = stage.map(actin -> actin.under(
                linked.stream().flatMap(track -> track.spots().stream()).toList(),
                movie,
                () -> Analysis.driftOf(linked, movie, settings, control)));
        List<Track> tracks = placed.map(
                        actin -> Workers.map(linked, control.threads(), track -> track.withEach(actin.measuring())))
                .orElse(linked);
        return new Result(
                Analysis.of(tracks, movie, settings, control),
                seen.footage,
                placed.map(TracedActin.Placed::actin).orElse(null),
                seen.findings,
                control);
    }

    /** The analysis alone, of tracks that exist. */
    public static Result analyse(List<Track> tracks, MovieInfo movie, Settings settings, RunControl control) {
        return analyse(tracks, movie, List.of(), settings, control);
    }

    /** @param ofMovie what the run that made the tracks found in the pixels */
    public static Result analyse(
            List<Track> tracks, MovieInfo movie, List<Finding> ofMovie, Settings settings, RunControl control) {
        return resume(tracks, movie, null, null, ofMovie, settings, control);
    }

    /** The analysis of a saved run's tracks, with all that the run knew of its movie. */
    public static Result resume(
            List<Track> tracks,
            MovieInfo movie,
            @Nullable Footage footage,
            @Nullable Actin actin,
            List<Finding> ofMovie,
            Settings settings,
            RunControl control) {
        return new Result(
                Analysis.of(tracks, Scales.calibrated(movie, settings), settings, control),
                footage,
                actin,
                ofMovie,
                control);
    }

    /** The result with these tracks excluded by hand, or taken back. All that is learnt from the tracks is learnt anew. */
    public static Result withExclusion(Result result, Set<Integer> trackIds, boolean excluded, RunControl control) {
        Analysis before = result.analysis();
        List<Track> tracks = before.filaments().stream()
                .map(filament -> filament.track().asLinked())
                .map(track -> trackIds.contains(track.id()) ? track.withExcludedByHand(excluded) : track)
                .toList();
        return new Result(
                Analysis.of(tracks, before.movie(), before.settings(), control),
                result.footage(),
                result.actin().orElse(null),
                result.findings().stream().filter(Finding::neededMovie).toList(),
                control);
    }

    /** The analysis of tracks that were made elsewhere from this movie, which the report then shows. */
    public static Result analyse(List<Track> tracks, Movie raw, Settings settings, RunControl control) {
        MovieInfo info = Stages.info(raw.info(), settings);
        Part.requireAnalysable(info);
        Screening screening = new Screening(raw, settings);
        List<Spot> spots =
                tracks.stream().flatMap(track -> track.spots().stream()).toList();
        FrameCensus census = screening.census(spots, info, false, control);
        Footage footage = new Footage(
                screening.wholeFrames(), Footage.fingerprint(raw), screening.checksum(control), null, Double.NaN, null);
        return result(
                tracks,
                census.movie(),
                screening.settings(),
                ActinStage.of(raw, settings, control),
                new Seen(footage, screening.findings(census, FrameSample.CHECKS)),
                control);
    }
}
