package myosintracker.refined.states;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Once;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.movie.MovieInfo;
import myosintracker.network.flow.ContractionRate;
import myosintracker.network.flow.FlowSearch;
import myosintracker.network.flow.Witness;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Drift;
import myosintracker.track.Flow;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/**
 * The flow, from the steps of filaments that are not walking. Which those are can be told only once the flow is out, so a
 * first guess comes from the steps across the axes. Round objects have no say: they may all be walking along one fibre.
 */
public final class NetworkFlow {
    /** Steps to each side. */
    private static final int AROUND = 2;

    private final MovieInfo movie;
    private final List<Track> rods;
    private final List<Witness> across;
    private final Once<FlowSearch> search;

    public NetworkFlow(List<Track> included, MovieInfo movie) {
        this.movie = movie;
        rods = Workers.where(included, track -> track.size() > 1 && DriftEvidence.hasAxis(track));
        double usualPx = Samples.median(rods, rod -> rod.stepPx(rod.size() / 2 - 1));
        across = rods.stream()
                .map(rod -> witness(rod, true, point -> slowness(rod, point, usualPx)))
                .toList();
        search = new Once<>(() -> new FlowSearch(rods, movie.frames()));
    }

    /** Of filaments whose flow has been sought. */
    public static Evidence contractionPerS(List<Filament> included) {
        List<Track> tracks = included.stream().map(Filament::track).toList();
        return ContractionRate.perS(
                included,
                included.isEmpty()
                        ? List.of()
                        : new NetworkFlow(tracks, included.get(0).movie()).across);
    }

    /** By the steps across the axes alone, which is quick. */
    public boolean isSuggested() {
        return search.get().isShownBy(across);
    }

    /** {@link Flow#NONE} unless the steps that do not walk show it too. */
    public Flow measured(long seed, RunControl control) {
        if (!isSuggested()) {
            return Flow.NONE;
        }
        Flow guess = search.get().fitted(across, Flow.NONE, seed);
        Drift flowing = Drift.NONE.with(guess);
        List<Track> carried = Workers.spread(rods, rod -> rod.without(flowing));
        List<Motion> motions = new HiddenMarkovSegmenter(carried, movie).segment(carried, control);
        List<Witness> resting = IntStream.range(0, rods.size())
                .mapToObj(index -> witness(rods.get(index), false, point -> notWalking(motions.get(index), point)))
                .toList();
        return search.get().isShownBy(resting) ? search.get().fitted(resting, guess, seed) : Flow.NONE;
    }

    /**
     * A filament that walks at an angle to its axis drowns a flow across it. So steps count less where the travel along
     * the axis is fast, which does not depend on their own sign.
     */
    private static double slowness(Track rod, int point, double usualPx) {
        int from = Math.max(0, point - AROUND);
        int to = Math.min(rod.size() - 1, point + 1 + AROUND);
        double axisRad = rod.spot(point).axisRad();
        double alongPx =
                (rod.xPx(to) - rod.xPx(from)) * Math.cos(axisRad) + (rod.yPx(to) - rod.yPx(from)) * Math.sin(axisRad);
        return 1 / (1 + Math.pow(2 * alongPx / (to - from) / usualPx, 2));
    }

    private static double notWalking(Motion motion, int point) {
        return motion.isProcessive(point) ? 0 : 1 - motion.probability(MotionState.PROCESSIVE, point);
    }

    /** At the border a spot's centre lags. */
    private Witness witness(Track rod, boolean acrossOnly, IntToDoubleFunction weight) {
        return Witness.of(
                rod,
                acrossOnly,
                point -> rod.spot(point).isCutBy(movie) || rod.spot(point + 1).isCutBy(movie)
                        ? 0
                        : weight.applyAsDouble(point));
    }
}
