package myosintracker.refined.states;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.method.Segmenter;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.Steps;
import myosintracker.settings.Setting;
import myosintracker.track.Motion;
import myosintracker.track.Track;

/**
 * The refined segmentation: fits a {@code MotionModel} to the movie's filaments, and applies it to every track.
 *
 * @param included the tracks to learn from, so that specks and aggregates teach it nothing
 */
public record HiddenMarkovSegmenter(List<Track> included, MovieInfo movie) implements Segmenter {
    @Override
    public List<Motion> segment(List<Track> tracks, RunControl control) {
        requireAxes(tracks);
        UnaryOperator<Track> steadied = CommonMotion.remover(included);
        List<Track> steady = Workers.map(tracks, control.threads(), steadied);
        StateSpace space = new StateSpace(MotionFit.of(
                Workers.map(included, control.threads(), steadied.andThen(this::steps)),
                ErrorMemory.of(included),
                control));
        List<Posterior> posteriors = Workers.map(
                steady, control.threads(), track -> new Posterior(new ForwardBackward(space, steps(track))));
        Set<Track> counted = new HashSet<>(included);
        double margin = RunCount.margin(IntStream.range(0, tracks.size())
                .filter(index -> counted.contains(tracks.get(index)))
                .mapToObj(posteriors::get)
                .toList());
        List<Motion> motions = Workers.map(tracks.size(), control.threads(), 0, () -> index -> {
            Posterior posterior = posteriors.get(index);
            return Motion.inferred(tracks.get(index), posterior, point -> posterior.state(point, margin));
        });
        return StuckFilaments.marked(motions, steady, movie.frames());
    }

    private Steps steps(Track track) {
        return Steps.of(track, spot -> !spot.blended() && !spot.isCutBy(movie));
    }

    private static void requireAxes(List<Track> tracks) {
        boolean anyStep = tracks.stream().anyMatch(track -> track.size() > 1);
        if (anyStep
                && tracks.stream()
                        .flatMap(track -> track.spots().stream())
                        .allMatch(spot -> Double.isNaN(spot.axisRad()))) {
            throw new InputException(Message.of(
                    "The refined method needs each spot's axis, and these spots have none. Use ",
                    Setting.METHOD.at("paper"),
                    ", or detect them with Myosin Tracker."));
        }
    }
}
