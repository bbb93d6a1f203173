package myosintracker.pipeline;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Looks at a few frames for what makes a threshold in sigmas misleading. */
final class FrameChecks {
    private static final int SAMPLED_FRAMES = 3;
    private static final int SAMPLED_ROWS = 64;
    private static final int FEWEST_FOR_POLARITY = 3;

    private FrameChecks() {}

    static List<String> warnings(Movie raw, Movie prepared, Settings settings) {
        int frames = raw.info().frames();
        int samples = Math.min(SAMPLED_FRAMES, frames);
        Frame frame = Frame.sizedFor(raw);
        Movie.FrameReader reader = raw.reader();
        Set<String> warnings = new LinkedHashSet<>();
        for (int sample = 0; sample < samples; sample++) {
            reader.read((int) ((sample + 0.5) * frames / samples), frame);
            checkValues(frame).ifPresent(warnings::add);
        }
        if (hasOppositeSign(prepared, frame, settings)) {
            warnings.add(
                    settings.isOn(Setting.DARK)
                            ? "The objects look bright, not dark: try without --dark."
                            : "The objects look darker than the background: try --dark.");
        }
        return List.copyOf(warnings);
    }

    private static Optional<String> checkValues(Frame frame) {
        long sampled = 0;
        long finite = 0;
        long atLowest = 0;
        long atHighest = 0;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / SAMPLED_ROWS) {
            sampled += frame.width();
            for (float value : frame.row(y)) {
                if (Float.isFinite(value)) {
                    finite++;
                    atLowest = value < lowest ? 1 : value == lowest ? atLowest + 1 : atLowest;
                    atHighest = value > highest ? 1 : value == highest ? atHighest + 1 : atHighest;
                    lowest = Math.min(lowest, value);
                    highest = Math.max(highest, value);
                }
            }
        }
        if (2 * finite < sampled) {
            return Optional.of(
                    "Some frames are mostly NaN or infinite. Those pixels are masked, and nothing is found where they prevail.");
        }
        if (lowest == highest) {
            return Optional.of("Some frames are constant, or nearly: they have no noise by which to set a threshold.");
        }
        return Math.max(atLowest, atHighest) < 0.4 * finite
                ? Optional.empty()
                : Optional.of(
                        "Much of the background is clipped to one value, such as zero. Its noise is then not Gaussian, and a threshold in sigmas"
                                + " means little: check the overlay, or export the movie without clipping.");
    }

    private static boolean hasOppositeSign(Movie prepared, Frame frame, Settings settings) {
        MovieInfo info = prepared.info();
        Extractor extractor = new Extractor(Stages.extractionRules(settings), info.width(), info.height());
        prepared.reader().read(info.frames() / 2, frame);
        List<Spot> asGiven = extractor.extract(frame, 0).spots();
        frame.scale(-1);
        List<Spot> opposite = extractor.extract(frame, 0).spots();
        return opposite.size() >= FEWEST_FOR_POLARITY && flux(opposite) > 3 * flux(asGiven);
    }

    private static double flux(List<Spot> spots) {
        return spots.stream().mapToDouble(Spot::integratedContrast).sum();
    }
}
