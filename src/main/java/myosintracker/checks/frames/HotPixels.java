package myosintracker.checks.frames;

import java.awt.Point;
import java.util.List;
import java.util.stream.Collectors;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.PointGrid;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import org.scijava.util.IntArray;

/** Whether single pixels stand out again and again. They pull on the moments of any filament that touches them. */
final class HotPixels implements Check<FrameCensus> {
    /** About one filament in a hundred then covers one. */
    private static final double HARMLESS_PER_MEGAPIXEL = 60;

    private static final double HARMLESS_SHARE_OF_SPOTS = 0.01;
    private static final double MEGAPIXEL = 1e6;
    private static final int MOST_NAMED = 5;

    @Override
    public Finding examine(FrameCensus census) {
        List<Point> hot = census.spikes().hotPixels();
        double perMegapixel =
                MEGAPIXEL * hot.size() / census.movie().width() / census.movie().height();
        double touched = touchedShare(hot, census.spots());
        String named = hot.stream()
                        .limit(MOST_NAMED)
                        .map(pixel -> "(" + pixel.x + ", " + pixel.y + ")")
                        .collect(Collectors.joining(", "))
                + (hot.size() > MOST_NAMED ? " and " + (hot.size() - MOST_NAMED) + " more" : "");
        return Finding.of("hot_pixels", "No pixel is hot or dead")
                .atMost("hot_pixels", hot.size(), 0)
                .and("hot_pixels_per_megapixel", perMegapixel)
                .and("share_of_spots_touched", touched)
                .orElse(
                        Message.of((hot.size() == 1 ? "One pixel is" : hot.size() + " pixels are")
                                + " hot or dead, at x, y = "
                                + named + ". "
                                + (census.masked()
                                        ? "Neighbouring pixels stood in."
                                        : "Such a pixel shifts, turns or hides a filament that touches it.")),
                        census.masked()
                                ? Message.NONE
                                : Message.of(
                                        "Track the movie with ", Setting.MASK_BAD_FRAMES, ", which mends them too."),
                        Doubts.when(
                                !census.masked()
                                        && (perMegapixel > HARMLESS_PER_MEGAPIXEL || touched > HARMLESS_SHARE_OF_SPOTS),
                                Doubts.ALL));
    }

    private static double touchedShare(List<Point> hot, List<Spot> spots) {
        if (hot.isEmpty()) {
            return 0;
        }
        PointGrid grid = new PointGrid(hot, Point::getX, Point::getY);
        IntArray near = new IntArray();
        double touched = 0;
        for (Spot spot : spots) {
            if (spot.aPx() > 0) {
                grid.findWithin(spot.xPx(), spot.yPx(), Spot.OUTLINE_SCALE * spot.aPx(), near);
                touched += near.isEmpty() ? 0 : 1;
            }
        }
        return touched / spots.size();
    }
}
