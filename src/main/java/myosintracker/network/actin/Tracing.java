package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.network.actin.Follower.Trace;
import myosintracker.network.actin.Ridges.Crest;

/**
 * The fibres of a picture, which is taken to be a sum of lines with one Gaussian profile. Each fibre that is found is taken out
 * of the picture, which frees those that it crosses. Then each is put back and followed once more, now without the others.
 *
 * @param sigmaPx the standard deviation across a fibre
 * @param signalToNoise of the usual fibre, at one place
 * @param crowdedShare of the traces, what is too near another one to be resolved from it
 */
record Tracing(List<Fibre> fibres, FibreMap map, double sigmaPx, double signalToNoise, double crowdedShare) {
    /** Fainter ridges, as a share of the usual one, are taken for the rings of the blur and for dirt. */
    private static final double FAINTEST_SHARE = 0.15;
    /** Of the ridge that it lies on, or of a usual fibre if that is less. */
    private static final double LEAST_OWN_SHARE = 0.6;

    /** A fibre that ends on another changes the ridge by half or more, and one that ends just short of it makes a dip. */
    private static final double LEAST_SEAM_CHANGE = 0.3;
    /** Over the median change, which noise and uneven labelling make. */
    private static final double SEAM_OVER_USUAL = 5;

    static Tracing of(Frame picture) {
        Ridges ridges = Ridges.of(picture);

        List<Crest> seeds = new ArrayList<>();
        List<Trace> traces = new ArrayList<>();
        BitSet tried = new BitSet();
        for (Crest crest : cleanestFirst(ridges)) {
            double left = ridges.height(crest.xPx(), crest.yPx(), Math.cos(crest.axisRad()), Math.sin(crest.axisRad()));
            if (!tried.get((int) crest.yPx() * picture.width() + (int) crest.xPx()) && left > crest.height() / 2) {
                Follower.from(crest, ridges).ifPresent(trace -> {
                    seeds.add(crest);
                    traces.add(trace);
                    lay(trace, -1, ridges);
                    trace.fibre().points().forEach(point -> mark(point, ridges, tried));
                });
            }
        }

        // The latest first, since they are the likeliest to be echoes, whose light then goes back to the earlier ones.
        for (int i = traces.size() - 1; i >= 0; i--) {
            lay(traces.get(i), 1, ridges);
            if (isEcho(traces.get(i), ridges)) {
                traces.remove(i);
                continue;
            }
            Optional<Trace> again = Follower.from(seeds.get(i), ridges);
            // A second look that loses much of the fibre has stumbled.
            double leastPx = traces.get(i).fibre().lengthPx() - 10 * ridges.widthPx;
            Trace kept =
                    again.filter(trace -> trace.fibre().lengthPx() > leastPx).orElse(traces.get(i));
            lay(kept, -1, ridges);
            traces.set(i, kept);
        }
        List<Fibre> fibres = traces.stream().map(Trace::fibre).toList();
        FibreMap map = new FibreMap(fibres, seams(traces));
        return new Tracing(
                fibres,
                map,
                ridges.sigmaPx,
                ridges.usualHeight / ridges.noise,
                map.shareNearAnother(2 * ridges.sigmaPx));
    }

    /** For each trace, the points at which its brightness changes so suddenly that a fibre may end there, hidden in it. */
    private static List<BitSet> seams(List<Trace> traces) {
        double usual = Samples.median(traces.stream()
                .flatMapToDouble(trace -> Arrays.stream(trace.changes()))
                .filter(change -> change > 0)
                .toArray());
        List<BitSet> seams = new ArrayList<>();
        for (Trace trace : traces) {
            double[] changes = trace.changes();
            BitSet own = new BitSet();
            for (int i = 1; i + 1 < changes.length; i++) {
                own.set(
                        i,
                        changes[i] > Math.max(LEAST_SEAM_CHANGE, SEAM_OVER_USUAL * usual)
                                && changes[i] >= Math.max(changes[i - 1], changes[i + 1]));
            }
            seams.add(own);
        }
        return seams;
    }

    /** Whether it has only followed what the trace of another fibre left behind. */
    private static boolean isEcho(Trace trace, Ridges ridges) {
        double[] shares = new double[trace.heights().length];
        Arrays.setAll(shares, i -> {
            Fibre.Point point = trace.fibre().points().get(i);
            double whole = ridges.wholeHeight(
                    new Crest(point.xPx(), point.yPx(), trace.fibre().axisRad(i), 0));
            return trace.heights()[i] / Math.max(ridges.noise, Math.min(whole, ridges.usualHeight));
        });
        return Samples.median(shares) < LEAST_OWN_SHARE;
    }

    /** A crest of the usual height is on one fibre, and on no crossing. */
    private static List<Crest> cleanestFirst(Ridges ridges) {
        return ridges.crests.stream()
                .filter(crest -> crest.height() > FAINTEST_SHARE * ridges.usualHeight)
                .sorted(Comparator.comparingDouble(crest -> Math.abs(Math.log(crest.height() / ridges.usualHeight))))
                .toList();
    }

    private static void lay(Trace trace, int sign, Ridges ridges) {
        ridges.relief.lay(
                trace.fibre(),
                Arrays.stream(trace.heights()).map(height -> sign * height).toArray(),
                ridges.widthPx);
    }

    /** What uneven labelling leaves of a fibre must start no second trace. */
    private static void mark(Fibre.Point point, Ridges ridges, BitSet tried) {
        int width = ridges.relief.width();
        int left = (int) Math.max(0, Math.ceil(point.xPx() - ridges.widthPx));
        int end = (int) Math.min(width, point.xPx() + ridges.widthPx + 1);
        for (int y = (int) Math.max(0, Math.ceil(point.yPx() - ridges.widthPx));
                y <= point.yPx() + ridges.widthPx;
                y++) {
            tried.set(y * width + left, y * width + Math.max(left, end));
        }
    }
}
