package myosintracker.checks.raw;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.LongStays;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.extraction.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.RawCorrection;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;

/**
 * Whether the sliding median takes filaments for background. Those that vanish leave no track, so a few frames are
 * searched again, against a background that takes far longer to cover: a quartile of the whole movie.
 */
final class HiddenFilaments implements Check<RawSample> {
    /** Of the contrast. The loss is uneven and shifts the centres, so D rises by about twice as much. */
    private static final double TOLERATED_LOSS = 0.04;

    /** Fewer than other checks need, since some loss is certain, and only its size is in question. */
    private static final double NEEDED_SIGMAS = 2;

    private static final double QUARTILE = 0.25;
    /** A frame that is so much noisier against the quartile has drifted off it, and tells nothing. */
    private static final double MOST_RELATIVE_NOISE = 1.1;

    private static final int SIDE_PX = 512;
    private static final int SEARCHED_PIXELS = 1 << 20;
    private static final int MOST_SEARCHES = 16;

    /** Noise alone gives no patch with such a peak, and nor does speckle that has drifted. */
    private static final double LEAST_PEAK_SIGMAS = 4.5;

    /** Of the usual object's peak. Fainter patches are rings and halos. */
    private static final double LEAST_RELATIVE_PEAK = 0.5;

    /** An object of the other sign is a ghost if less of it shows against the quartile. */
    private static final double LEAST_CONFIRMED = 0.5;

    /** @param lost the share of its contrast; 1 for a ghost */
    private record Sighting(double peak, double lost) {}

    @Override
    public boolean appliesTo(RawSample sample) {
        return sample.settings().isOn(Setting.SLIDING_MEDIAN);
    }

    @Override
    public Finding examine(RawSample sample) {
        List<Sighting> all = sightings(sample);
        double least = LEAST_RELATIVE_PEAK * Samples.median(all, Sighting::peak);
        double[] losses =
                Samples.defined(all.stream().filter(seen -> seen.peak >= least).toList(), Sighting::lost);
        double loss = Samples.mean(losses);
        double error = losses.length < 2 ? 1 : Samples.standardDeviation(losses) / Math.sqrt(losses.length);
        return Finding.of("hidden_filaments", "The sliding median hides no filaments")
                .atMost("share_of_contrast_lost", loss, Math.max(TOLERATED_LOSS, NEEDED_SIGMAS * error))
                .and("sampled_objects", losses.length)
                .orElse(
                        Message.of(
                                "The filaments lose " + Numbers.percent(loss) + " of their contrast to ",
                                sample.settings().stated(Setting.SLIDING_MEDIAN),
                                ". Those that stay in one place fade, vanish or leave ghosts of the other sign,"
                                        + " which shortens the dwell time and raises D."),
                        LongStays.REMEDY,
                        Doubts.ALL);
    }

    private static List<Sighting> sightings(RawSample sample) {
        MovieInfo info = sample.prepared().info();
        int window = RawCorrection.window(sample.settings().integer(Setting.SLIDING_MEDIAN), info.frames());
        Rectangle centre = new Rectangle(Math.min(SIDE_PX, info.width()), Math.min(SIDE_PX, info.height()));
        centre.setLocation((info.width() - centre.width) / 2, (info.height() - centre.height) / 2);
        boolean dark = sample.settings().isOn(Setting.DARK);
        Movie overAll =
                RawCorrection.divideByQuantile(sample.levelled().cropped(centre), dark ? 1 - QUARTILE : QUARTILE);
        Movie.FrameReader reference = (dark ? overAll.negated() : overAll).reader();
        Movie.FrameReader sliding = sample.prepared().cropped(centre).reader();
        Extractor extractor = new Extractor(sample.rules(), centre.width, centre.height);
        // Where the window is most of the movie, the longest stays cover both backgrounds, and only their ghosts tell.
        boolean hasReference = info.frames() >= 2 * window;
        int searches = Math.min(Math.min(MOST_SEARCHES, info.frames()), SEARCHED_PIXELS / centre.width / centre.height);
        // A frame is part of its own window, which hides some of its noise.
        double mostRelativeNoise = MOST_RELATIVE_NOISE + 1.0 / window;
        Frame wide = Frame.sizedFor(overAll);
        Frame own = Frame.sizedFor(overAll);
        List<Sighting> sightings = new ArrayList<>();
        for (int search = 0; search < searches; search++) {
            int index = (int) ((search + 0.5) * info.frames() / searches);
            reference.read(index, wide);
            sliding.read(index, own);
            List<Spot> filaments = clearSpots(extractor, wide);
            double wideNoise = extractor.rms();
            own.scale(-1);
            List<Spot> opposite = clearSpots(extractor, own);
            if (wideNoise > mostRelativeNoise * extractor.rms()) {
                continue;
            }
            for (Spot spot : filaments) {
                sightings.add(new Sighting(
                        spot.contrast(), Math.max(-1, Math.min(1, 1 + core(own, spot) / core(wide, spot)))));
            }
            for (Spot spot : opposite) {
                if (!hasReference || -core(wide, spot) < LEAST_CONFIRMED * core(own, spot)) {
                    sightings.add(new Sighting(spot.contrast(), 1));
                }
            }
        }
        return sightings;
    }

    private static List<Spot> clearSpots(Extractor extractor, Frame frame) {
        return extractor.extract(frame, 0).spots().stream()
                .filter(spot -> spot.contrast() > LEAST_PEAK_SIGMAS * extractor.rms())
                .toList();
    }

    /** The sum of the nine pixels at its centre. */
    private static double core(Frame frame, Spot spot) {
        return IntStream.range(0, 9)
                .mapToDouble(near -> frame.valueNear(spot.xPx() + near % 3 - 1, spot.yPx() + near / 3 - 1))
                .sum();
    }
}
