package myosintracker.checks.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.checks.Check;
import myosintracker.extraction.ExtractionRules;
import myosintracker.extraction.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.SettingValues;
import myosintracker.track.Spot;

/**
 * What the checks see of the pixels: a few frames searched with either sign, and the
 * centre of some consecutive ones.
 *
 * @param asGiven what is found with the sign that the user chose
 * @param opposite what is found with the other sign
 * @param noise the background's root mean square, as the detector sees it
 * @param burst the centre of consecutive frames, as the detector sees them
 */
public record FrameSample(
        List<Spot> asGiven, List<Spot> opposite, double noise, List<Frame> burst, SettingValues settings) {
    public static final List<Check<FrameSample>> CHECKS =
            List.of(new Polarity(), new MixedPolarity(), new AveragedFrames());

    static final int BURST_FRAMES = 6;

    private static final int BURST_SIDE_PX = 384;

    /** Small frames are searched until they hold this many pixels together. */
    private static final long SEARCHED_PIXELS = 1 << 20;

    /** At most one frame in this many is searched. */
    private static final int SEARCH_SPACING = 25;

    /** @param bad the frames to avoid */
    public static FrameSample of(Movie prepared, Set<Integer> bad, ExtractionRules rules, SettingValues settings) {
        MovieInfo info = prepared.info();
        Frame frame = Frame.sizedFor(prepared);
        Extractor extractor = new Extractor(rules, info.width(), info.height());
        Movie.FrameReader corrected = prepared.reader();
        int searches = (int)
                Math.max(1, Math.min(SEARCHED_PIXELS / info.width() / info.height(), info.frames() / SEARCH_SPACING));
        List<Spot> asGiven = new ArrayList<>();
        List<Spot> opposite = new ArrayList<>();
        for (int search = 0; search < searches; search++) {
            int index = soundFrom((int) ((search + 0.5) * info.frames() / searches), 1, bad, info.frames());
            corrected.read(index, frame);
            asGiven.addAll(extractor.extract(frame, index).spots());
            frame.scale(-1);
            opposite.addAll(extractor.extract(frame, index).spots());
        }
        List<Frame> burst = new ArrayList<>();
        int first = soundFrom(Math.max(0, (info.frames() - BURST_FRAMES) / 2), BURST_FRAMES, bad, info.frames());
        for (int index = first; index < Math.min(info.frames(), first + BURST_FRAMES); index++) {
            corrected.read(index, frame);
            burst.add(centre(frame));
        }
        return new FrameSample(asGiven, opposite, extractor.rms(), burst, settings);
    }

    /** The start of so many sound frames in a row that is nearest to the wanted one, or else that one. */
    private static int soundFrom(int wanted, int count, Set<Integer> bad, int frames) {
        return IntStream.range(0, 2 * frames)
                .map(step -> wanted + (step % 2 == 0 ? step / 2 : -(step + 1) / 2))
                .filter(first -> first >= 0
                        && first + count <= frames
                        && IntStream.range(first, first + count).noneMatch(bad::contains))
                .findFirst()
                .orElse(wanted);
    }

    private static Frame centre(Frame frame) {
        Frame centre = new Frame(Math.min(BURST_SIDE_PX, frame.width()), Math.min(BURST_SIDE_PX, frame.height()));
        for (int y = 0; y < centre.height(); y++) {
            System.arraycopy(
                    frame.row(y + (frame.height() - centre.height()) / 2),
                    (frame.width() - centre.width()) / 2,
                    centre.row(y),
                    0,
                    centre.width());
        }
        return centre;
    }
}
