package myosintracker.refined.states;

import java.util.Comparator;
import java.util.List;
import myosintracker.common.Workers;
import myosintracker.refined.model.Steps;
import myosintracker.track.Track;

/**
 * The test of whether anything walks, which needs no model. Walking makes the travel along the axis in one block of
 * frames agree with that in the next. Diffusion does not; noise and motion blur do not reach over the frame that is
 * left between the blocks; and drift shows across the axis too, which is subtracted. Blocks of several lengths are
 * tried, since a slow walk shows only in long ones.
 */
public final class Persistence {
    /** Chance passes this in fewer than one of 2,000 movies, even where noise ties neighbouring products together. */
    public static final double NEEDED_SIGMAS = 4.5;

    /** A small movie cannot reach that. Its shortest blocks need only this many, if most products have one sign. */
    private static final double SIGMAS_IF_PLAIN = 3;

    private static final double PLAIN_SHARE = 0.4;
    private static final List<Integer> BLOCKS_FRAMES = List.of(1, 2, 4, 8, 16, 32);

    /** The Gaussian's 1.645, times 1.22 for those ties. */
    private static final double SIGMAS_95 = 2;

    /** A briefer run leaves too few products. */
    private static final double SHORTEST_RUN_FRAMES = 4;

    /** A mean over fewer products has no standard error worth the name. */
    private static final int FEWEST_PRODUCTS = 20;

    /** Weighted by their size, the products of a spread of strides average about this times the median's square. */
    private static final double PRODUCT_OVER_SQUARED_STRIDE = 1.4;

    private static final double WIDEST_SKEW_RAD = 0.8;

    /** The products of the mean steps of neighbouring blocks, in px² per frame². */
    private static final class Products {
        final int blockFrames;
        int count;
        double along;
        double across;
        double squaredExcess;
        double alongSize;
        double alongSquared;
        double largest;

        Products(int blockFrames) {
            this.blockFrames = blockFrames;
        }

        void add(double alongProduct, double acrossProduct) {
            count++;
            along += alongProduct;
            across += acrossProduct;
            squaredExcess += (alongProduct - acrossProduct) * (alongProduct - acrossProduct);
            largest = Math.max(largest, alongProduct + acrossProduct);
            alongSize += Math.abs(alongProduct);
            alongSquared += alongProduct * alongProduct;
        }

        /** A tether across the axis makes those products negative, which is no sign of walking. */
        double excess() {
            return along - Math.max(0, across);
        }

        /** Without walking each product has the mean 0 whatever came before, so their squares give the variance. */
        double sigmas() {
            return squaredExcess > 0 ? excess() / Math.sqrt(squaredExcess) : 0;
        }

        /**
         * The upper 95% limit of the share of walking times the squared stride. That is the mean excess, over the share of a
         * run's steps whose partners in the next block lie in the run too.
         */
        double upperExcessPx2(double runFrames) {
            double partnered = 1 - (blockFrames + 1) / runFrames;
            return (Math.max(0, excess()) + SIGMAS_95 * Math.sqrt(squaredExcess)) / count / partnered;
        }
    }

    private final List<Products> byBlock;

    Persistence(List<Steps> tracks) {
        byBlock = Workers.spread(BLOCKS_FRAMES, blockFrames -> {
            Products products = new Products(blockFrames);
            for (Steps steps : tracks) {
                if (steps.hasAxis()) {
                    addProducts(steps, products);
                }
            }
            return products;
        });
    }

    /** Of the tracks with their common motion taken out, as the refined segmentation sees them. */
    public static Persistence of(List<Track> tracks) {
        return new Persistence(tracks.stream()
                .map(CommonMotion.remover(tracks))
                .map(track -> Steps.of(track, spot -> true))
                .toList());
    }

    /** By how many standard errors the travel persists, in the blocks that show it best. */
    public double sigmas() {
        return clearest().sigmas();
    }

    public boolean showsWalking() {
        Products shortest = byBlock.get(0);
        return sigmas() > NEEDED_SIGMAS
                || shortest.sigmas() > SIGMAS_IF_PLAIN && shortest.excess() > PLAIN_SHARE * shortest.alongSize;
    }

    /**
     * The upper 95% limit of the share of the time spent walking at a stride or faster, in runs of some length or
     * longer, and of four frames at least. It is 1 where the tracks are too few, too short or too round to tell.
     */
    public double upperShare(double stridePx, double runFrames) {
        double share = upperExcessPx2(runFrames) / (stridePx * stridePx);
        return share < 1 ? share : 1;
    }

    /** The stride under which even filaments that always walk might go unseen; infinite where nothing can be told. */
    public double slowestStridePx(double runFrames) {
        return Math.sqrt(upperExcessPx2(runFrames));
    }

    /** From the tightest of the blocks of which two fit into a run. */
    private double upperExcessPx2(double runFrames) {
        double frames = Math.max(SHORTEST_RUN_FRAMES, runFrames);
        return byBlock.stream()
                .filter(products -> products.count >= FEWEST_PRODUCTS)
                .filter(products -> 2 * products.blockFrames < frames)
                .mapToDouble(products -> products.upperExcessPx2(frames))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A first guess of the usual stride. */
    double stridePx() {
        return Math.sqrt(clearest().alongSquared / clearest().alongSize / PRODUCT_OVER_SQUARED_STRIDE);
    }

    /** The longest stride that a track keeps up, over blocks of two frames. */
    double fastestPx() {
        return Math.sqrt(byBlock.get(1).largest);
    }

    /** The deviation σ of the angle between path and axis, from (along − across) / (along + across) = exp(−2σ²). */
    double skewRad() {
        Products products = clearest();
        double across = Math.max(0, products.across);
        double skewRad = Math.sqrt(Math.log((products.along + across) / (products.along - across)) / 2);
        return skewRad < WIDEST_SKEW_RAD ? skewRad : WIDEST_SKEW_RAD;
    }

    private Products clearest() {
        return byBlock.stream()
                .max(Comparator.comparingDouble(Products::sigmas))
                .orElseThrow();
    }

    private static void addProducts(Steps steps, Products into) {
        int blockFrames = into.blockFrames;
        for (int first = 0; first + 2 * blockFrames < steps.count(); first += blockFrames) {
            int second = first + blockFrames + 1;
            into.add(
                    meanStep(steps, Steps.ALONG, first, blockFrames)
                            * meanStep(steps, Steps.ALONG, second, blockFrames),
                    meanStep(steps, Steps.ACROSS, first, blockFrames)
                            * meanStep(steps, Steps.ACROSS, second, blockFrames));
        }
    }

    private static double meanStep(Steps steps, int component, int first, int count) {
        double travelPx = 0;
        int frames = 0;
        for (int step = first; step < first + count; step++) {
            travelPx += steps.values()[component][step];
            frames += steps.frames()[step];
        }
        return travelPx / frames;
    }
}
