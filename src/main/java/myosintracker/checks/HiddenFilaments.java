package myosintracker.checks;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.RawCorrection;
import myosintracker.settings.Setting;

/**
 * Whether the sliding median takes filaments for background. They leave no track, so a few frames are searched again,
 * divided by the median of the whole movie.
 */
final class HiddenFilaments implements Check<RawSample> {
    /** Those that vanish are the longest lived, and the mean dwell time falls by about their share. */
    private static final double TOLERATED_SHARE = 0.05;

    private static final int SIDE_PX = 512;
    private static final int SEARCHED_PIXELS = 1 << 20;
    private static final int MOST_SEARCHES = 16;

    /** Noise alone gives no patch with such a peak, and nor does speckle that has drifted. */
    private static final double LEAST_PEAK_SIGMAS = 4.5;

    /** Of the usual object's peak. Fainter patches are rings and halos. */
    private static final double LEAST_RELATIVE_PEAK = 0.5;

    /** An object with less of its contrast left is lost. */
    private static final double LEAST_KEPT = 0.5;

    private record Sighting(double peak, boolean spoilt) {}

    @Override
    public boolean appliesTo(RawSample sample) {
        return sample.settings().isOn(Setting.SLIDING_MEDIAN);
    }

    @Override
    public Finding examine(RawSample sample) {
        List<Sighting> all = sightings(sample);
        double least = LEAST_RELATIVE_PEAK * Samples.median(all, Sighting::peak);
        List<Sighting> clear = all.stream().filter(seen -> seen.peak >= least).toList();
        double share = (double) clear.stream().filter(Sighting::spoilt).count() / clear.size();
        return Finding.of("hidden_filaments", "The sliding median hides no filaments")
                .atMost("share_hidden", share, Math.max(TOLERATED_SHARE, 1.0 / Math.max(1, clear.size())))
                .and("sampled_objects", clear.size())
                .orElse(
                        Message.of(
                                Numbers.percent(share) + " of the objects stay in one place for over half of ",
                                sample.settings().stated(Setting.SLIDING_MEDIAN),
                                ". They count as background, and vanish or leave ghosts of the other sign."),
                        LongStays.REMEDY,
                        LongStays.DOUBTS);
    }

    private static List<Sighting> sightings(RawSample sample) {
        MovieInfo info = sample.prepared().info();
        Rectangle centre = new Rectangle(Math.min(SIDE_PX, info.width()), Math.min(SIDE_PX, info.height()));
        centre.setLocation((info.width() - centre.width) / 2, (info.height() - centre.height) / 2);
        Movie overAll = RawCorrection.divideByOneMedian(sample.levelled().cropped(centre));
        Movie.FrameReader reference = (sample.settings().isOn(Setting.DARK) ? overAll.negated() : overAll).reader();
        Movie.FrameReader sliding = sample.prepared().cropped(centre).reader();
        Extractor extractor = new Extractor(sample.rules(), centre.width, centre.height);
        // Where the window is most of the movie, both medians hide the same filaments, and only their ghosts tell.
        boolean hasReference = info.frames() >= 2L * sample.settings().integer(Setting.SLIDING_MEDIAN);
        int searches = Math.min(Math.min(MOST_SEARCHES, info.frames()), SEARCHED_PIXELS / centre.width / centre.height);
        Frame wide = Frame.sizedFor(overAll);
        Frame own = Frame.sizedFor(overAll);
        List<Sighting> sightings = new ArrayList<>();
        for (int search = 0; search < searches; search++) {
            int index = (int) ((search + 0.5) * info.frames() / searches);
            reference.read(index, wide);
            sliding.read(index, own);
            List<Spot> filaments = clearSpots(extractor, wide);
            own.scale(-1);
            List<Spot> opposite = clearSpots(extractor, own);
            for (Spot spot : filaments) {
                sightings.add(new Sighting(spot.contrast(), -core(own, spot) < LEAST_KEPT * core(wide, spot)));
            }
            for (Spot spot : opposite) {
                if (!hasReference || -core(wide, spot) < LEAST_KEPT * core(own, spot)) {
                    sightings.add(new Sighting(spot.contrast(), true));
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
