package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.track.Spot;
import myosintracker.validation.learn.AppearanceModel;

/**
 * Pictures of single filaments, as the detector sees them.
 *
 * @param real and {@code planted} are chosen alike, among those that the refined method found
 * @param missed planted ones that the user's method did not find
 */
public record Gallery(Row real, Row planted, Row missed) {
    /** More in a row would be too small in print. */
    public static final int PICTURES = 8;

    private static final double SIDE_LENGTHS = 1.8;
    private static final double SIDE_WIDTHS = 10;

    /** From faint to bright, at even steps of rank. Each is square, centred on its filament, and has a median of 0. */
    public record Row(List<Frame> pictures) {
        public static Row of(Movie movie, List<Spot> spots, int sidePx) {
            List<Spot> whole = spots.stream()
                    .filter(spot -> movie.info().borderDistancePx(spot.xPx(), spot.yPx()) >= sidePx / 2.0)
                    .toList();
            List<Spot> ranked = (whole.size() < PICTURES ? spots : whole)
                    .stream().sorted(Comparator.comparingDouble(Spot::contrast)).toList();
            Movie.FrameReader reader = movie.reader();
            Frame frame = Frame.sizedFor(movie);
            List<Frame> pictures = new ArrayList<>();
            int count = Math.min(PICTURES, ranked.size());
            for (int rank = 0; rank < count; rank++) {
                Spot spot = ranked.get((int) ((rank + 0.5) * ranked.size() / count));
                reader.read(spot.frame(), frame);
                pictures.add(cut(frame, spot, sidePx));
            }
            return new Row(List.copyOf(pictures));
        }

        private static Frame cut(Frame frame, Spot spot, int sidePx) {
            int reachPx = sidePx / 2;
            double[] values = new double[sidePx * sidePx];
            Arrays.setAll(
                    values,
                    at -> frame.valueNear(
                            spot.xPx() + at % sidePx - reachPx, spot.yPx() + Math.floorDiv(at, sidePx) - reachPx));
            double level = Samples.median(
                    Arrays.stream(values).filter(Double::isFinite).toArray());
            Frame picture = new Frame(sidePx, sidePx);
            for (int at = 0; at < values.length; at++) {
                picture.row(at / sidePx)[at % sidePx] = (float) (values[at] - level);
            }
            return picture;
        }
    }

    /** Odd, so that a filament's centre has a pixel. */
    public static int sidePx(AppearanceModel appearance) {
        return (int) (SIDE_LENGTHS * appearance.usual(AppearanceModel.Trait.LENGTH)
                        + SIDE_WIDTHS * appearance.usual(AppearanceModel.Trait.WIDTH))
                | 1;
    }
}
