package myosintracker.refined.learn;

import java.awt.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.extraction.Background;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.audit.Spikes;
import myosintracker.refined.search.Clipping;
import org.jspecify.annotations.Nullable;

/**
 * What the camera and the export did to a movie, judged by frames from all over it.
 *
 * @param noise of one pixel, before any clipping; NaN for a movie without noise
 * @param levelling added to each frame in units of that noise, against a steep illumination; null if there is none
 */
public record PixelSurvey(
        double noise,
        List<Point> hotPixels,
        double clippedShare,
        double saturatedShare,
        @Nullable Frame levelling) {
    private static final int SAMPLED_FRAMES = 8;
    /** Levelling must take the seeming noise below this share. A gentler slope is better left to finer tiles. */
    private static final double WORTH_LEVELLING = 0.85;

    /** Every other frame of the sample. A hot pixel shows in the sums of both halves, and a cosmic ray in one. */
    private record Half(Frame sum, List<Double> noises, double clippedShares, double saturatedShares) {}

    public static PixelSurvey of(Movie movie, int meshPx, int threads) {
        int count = Math.min(SAMPLED_FRAMES, movie.info().frames());
        List<Half> halves = Workers.map(
                2, threads, 2 * movie.info().frameBytes(), () -> first -> half(movie, meshPx, first, count));
        double noise = Samples.median(
                halves.stream().flatMap(half -> half.noises.stream()).toList(), Double::doubleValue);
        double noiseOfSum = noise * Math.sqrt(count / 2.0);
        List<Point> hot = Spikes.find(halves.get(0).sum, noiseOfSum);
        hot.retainAll(new HashSet<>(Spikes.find(halves.get(1).sum, noiseOfSum)));
        PixelSurvey plain = new PixelSurvey(
                noise,
                List.copyOf(hot),
                halves.stream().mapToDouble(Half::clippedShares).sum() / count,
                halves.stream().mapToDouble(Half::saturatedShares).sum() / count,
                null);
        Frame mean = halves.get(0).sum;
        mean.add(halves.get(1).sum, 1);
        mean.scale(1f / count);
        return plain.isLinear() ? plain.levelled(mean, movie.frame(movie.info().frames() / 2), meshPx) : plain;
    }

    /** A slope within a tile passes for noise and blurs the tile's level, the more so the coarser the pixels. */
    private PixelSurvey levelled(Frame mean, Frame probe, int meshPx) {
        Background background = Background.coarse(mean.width(), mean.height(), meshPx);
        background.estimate(mean);
        Frame against = new Frame(mean.width(), mean.height());
        background.subtractFrom(against);

        background.estimate(probe);
        double before = background.rms();
        probe.add(against, 1);
        background.estimate(probe);
        double share = background.rms() / before;
        against.scale((float) (1 / (share * noise)));
        return share > 0 && share < WORTH_LEVELLING ? new PixelSurvey(share * noise, hotPixels, 0, 0, against) : this;
    }

    private static Half half(Movie movie, int meshPx, int first, int count) {
        Frame frame = Frame.sizedFor(movie);
        Frame sum = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        Background background = Background.coarse(frame.width(), frame.height(), meshPx);
        List<Double> noises = new ArrayList<>();
        double clipped = 0;
        double saturated = 0;
        for (int sample = first; sample < count; sample += 2) {
            reader.read((int) ((sample + 0.5) * movie.info().frames() / count), frame);
            sum.add(frame, 1);
            background.estimate(frame);
            Clipping clipping = Clipping.of(frame);
            double noise = Math.max(background.rms(), clipping.hasFloor() ? clipping.noiseOverFloor(frame) : 0);
            if (noise > 0) {
                noises.add(noise);
                Spikes.fill(frame, Spikes.find(frame, noise));
            }
            clipped += clipping.floorShare();
            saturated += Clipping.of(frame).ceilingShare();
        }
        return new Half(sum, noises, clipped, saturated);
    }

    /** Whether nothing was cut off at either end of the range. */
    public boolean isLinear() {
        return clippedShare == 0 && saturatedShare == 0;
    }

    /** The movie in units of the noise, levelled, and without its hot pixels and the spikes of single frames. */
    public Movie mended(Movie movie) {
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                reader.read(index, into);
                into.scale((float) (1 / noise));
                // What is cut off in a single frame must stay level.
                if (levelling != null && Clipping.of(into).equals(Clipping.NONE)) {
                    into.add(levelling, 1);
                }
                Spikes.fill(into, hotPixels);
                Spikes.fill(into, Spikes.find(into, 1));
            };
        });
    }
}
