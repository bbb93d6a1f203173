package myosintracker.track;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.settings.Outline;
import org.jspecify.annotations.Nullable;

/**
 * The spots of a movie.
 *
 * @param removed how many candidates each rule removed
 * @param psfSigmaPx the width of the point-spread function, where it was learnt; else NaN
 * @param observations null under the published method
 */
public record Detections(
        List<Spot> spots,
        Removed removed,
        double psfSigmaPx,
        @Nullable Observations observations) {
    public Detections {
        spots = List.copyOf(spots);
    }

    public Detections(List<Spot> spots, Removed removed, double psfSigmaPx) {
        this(spots, removed, psfSigmaPx, null);
    }

    /**
     * Regions with too few pixels, objects that a brighter neighbour's wings explain, and those under A_min.
     *
     * @param smallExamples those under A_min, for the report's pictures; a stored result has none
     */
    public record Removed(long tooFewPixels, long cleaned, long belowMinArea, List<Spot> smallExamples) {
        public static final Removed NONE = new Removed(0, 0, 0);

        public Removed(long tooFewPixels, long cleaned, long belowMinArea) {
            this(tooFewPixels, cleaned, belowMinArea, List.of());
        }

        public Removed plus(Removed other) {
            return new Removed(
                    tooFewPixels + other.tooFewPixels,
                    cleaned + other.cleaned,
                    belowMinArea + other.belowMinArea,
                    Stream.concat(smallExamples.stream(), other.smallExamples.stream())
                            .toList());
        }
    }

    public static Detections concatenate(List<Detections> parts, double psfSigmaPx) {
        List<Spot> spots = new ArrayList<>();
        Removed removed = Removed.NONE;
        for (Detections part : parts) {
            spots.addAll(part.spots);
            removed = removed.plus(part.removed);
        }
        return new Detections(spots, removed, psfSigmaPx);
    }

    public Detections withSpots(List<Spot> others) {
        return new Detections(others, removed, psfSigmaPx, observations);
    }

    public Detections inside(Outline roi) {
        return roi.isAll()
                ? this
                : withSpots(spots.stream()
                        .filter(spot -> roi.contains(spot.xPx(), spot.yPx()))
                        .toList());
    }

    public Detections withoutAreasBelow(double minAreaPx2) {
        List<Spot> kept = new ArrayList<>(spots.size());
        List<Spot> small = new ArrayList<>();
        spots.forEach(spot -> (spot.areaPx2() < minAreaPx2 ? small : kept).add(spot));
        return new Detections(kept, removed.plus(new Removed(0, 0, small.size(), small)), psfSigmaPx, observations);
    }
}
