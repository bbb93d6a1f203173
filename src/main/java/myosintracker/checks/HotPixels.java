package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Frame;
import myosintracker.settings.Setting;

/** Whether single pixels stand out in every frame. They pull on the moments of any filament that touches them. */
public final class HotPixels implements Check<FrameSample> {
    /** Of the noise. A fainter pixel weighs little beside a filament. */
    private static final double HOT_SIGMAS = 20;

    /** About one filament in a hundred then covers one. */
    private static final double TOLERATED_PER_MEGAPIXEL = 60;

    private static final double MEGAPIXEL = 1e6;

    @Override
    public boolean appliesTo(FrameSample sample) {
        return sample.burst().size() > 1 && sample.noise() > 0;
    }

    @Override
    public Finding examine(FrameSample sample) {
        Frame first = sample.burst().get(0);
        double least = HOT_SIGMAS * sample.noise();
        int hot = 0;
        for (int y = 1; y + 1 < first.height(); y++) {
            for (int x = 1; x + 1 < first.width(); x++) {
                int frames = 0;
                while (frames < sample.burst().size()
                        && standsOut(sample.burst().get(frames), x, y, least)) {
                    frames++;
                }
                hot += frames == sample.burst().size() ? 1 : 0;
            }
        }
        double perMegapixel = MEGAPIXEL * hot / first.width() / first.height();
        return Finding.of("hot_pixels", "There are few hot pixels")
                .atMost("hot_pixels_per_megapixel", perMegapixel, TOLERATED_PER_MEGAPIXEL)
                .orElse(
                        Message.of("About " + Numbers.rounded(perMegapixel, 2)
                                + " pixels in a million are hot. They shift and turn the filaments that touch them."),
                        Message.of(
                                "Remove them, as by ",
                                Setting.TEMPORAL_MEDIAN,
                                ", or use ",
                                Setting.METHOD.at("refined"),
                                "."),
                        Doubts.ALL);
    }

    /** Far above its brightest neighbour, and by more than that one is above the dimmest, as no blurred object is. */
    private static boolean standsOut(Frame frame, int x, int y, double least) {
        float[] row = frame.row(y);
        if (!(row[x] - row[x - 1] > least)) {
            return false;
        }
        double highest = Math.max(Math.max(row[x - 1], row[x + 1]), Math.max(frame.row(y - 1)[x], frame.row(y + 1)[x]));
        double corner = Math.min(frame.row(y - 1)[x - 1], frame.row(y + 1)[x + 1]);
        return row[x] - highest > Math.max(least, HOT_SIGMAS / 2 * (highest - corner));
    }
}
