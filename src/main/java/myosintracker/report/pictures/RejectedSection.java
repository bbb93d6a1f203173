package myosintracker.report.pictures;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.overlay.Glyphs;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.PictureStrip;
import myosintracker.statistics.Filament;
import myosintracker.track.Detections;
import myosintracker.track.Exclusion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Pictures of what each rule rejected, beside those of included filaments, so that the thresholds can be judged by eye. */
public final class RejectedSection {
    /** A tile's side over √A_av, which leaves room for most aggregates. */
    private static final double SIDE_OVER_AVERAGE = 2.5;

    private static final Color REJECTED = new Color(0xff6f91);

    /** Spots of one fate, in order of time. */
    private record Kind(String name, String title, String caption, List<Spot> spots, Color colour) {}

    private RejectedSection() {}

    /** Adds nothing where only a table was analysed. */
    public static void addTo(Page page, Result result) {
        Footage footage = result.footage();
        List<Kind> kinds = footage == null ? List.of() : kinds(result, footage);
        if (footage == null || kinds.isEmpty()) {
            return;
        }
        page.subheading("What was kept, and what was rejected");
        page.paragraph("Examples spread evenly over the movie, all at one scale and in one range of greys.");
        PictureStrip strip = new PictureStrip(
                footage.movie(),
                kinds.get(0).spots.get(kinds.get(0).spots.size() / 2).frame(),
                result.analysis().movie().calibration().pixelWidthUm());
        double sidePx =
                SIDE_OVER_AVERAGE * Math.sqrt(result.analysis().selectionRules().averageAreaPx2());
        page.figures(1, kinds.stream().map(kind -> figure(kind, strip, sidePx)).toList());
    }

    private static List<Kind> kinds(Result result, Footage footage) {
        Detections.Removed removed = footage.removed();
        List<Kind> kinds = new ArrayList<>(List.of(
                ofTracks("included", "Included", "For comparison.", Set.of(Exclusion.NONE), result),
                new Kind(
                        "below-min-area",
                        "Below A_min",
                        "Detections that are too small for a filament.",
                        removed == null ? List.of() : removed.smallExamples(),
                        REJECTED),
                ofTracks(
                        "too-short",
                        "Too short",
                        "Seen in too few frames: brief landings, or noise.",
                        Set.of(Exclusion.TOO_SHORT),
                        result),
                ofTracks(
                        "aggregates",
                        "Aggregates",
                        "Tracks above the largest area or mass, each at its largest. Filaments that only touch count too.",
                        Set.of(Exclusion.ABOVE_MAX_AREA, Exclusion.ABOVE_MAX_MASS),
                        result),
                ofTracks("specks", "Specks", "Too round for a filament.", Set.of(Exclusion.SPECK), result),
                ofTracks("actin", "Actin", "Taken for pieces of actin.", Set.of(Exclusion.ACTIN), result)));
        kinds.removeIf(kind -> kind.spots.isEmpty());
        return kinds;
    }

    private static Kind ofTracks(String name, String title, String caption, Set<Exclusion> fates, Result result) {
        List<Filament> all = result.analysis().filaments().stream()
                .filter(filament -> fates.contains(filament.selection().exclusion()))
                .toList();
        List<Spot> spots = spread(all).stream()
                .map(filament -> telling(filament.track(), filament.selection().exclusion()))
                .sorted(Comparator.comparingInt(Spot::frame))
                .toList();
        return new Kind(
                name,
                title,
                caption + " " + spots.size() + " of " + all.size() + (all.size() == 1 ? " track." : " tracks."),
                spots,
                fates.contains(Exclusion.NONE) ? Palette.onImage(MotionState.DIFFUSIVE) : REJECTED);
    }

    private static Spot telling(Track track, Exclusion fate) {
        return fate == Exclusion.ABOVE_MAX_AREA || fate == Exclusion.ABOVE_MAX_MASS
                ? track.spots().stream()
                        .max(Comparator.comparingDouble(spot -> Double.isNaN(spot.areaPx2()) ? 0 : spot.areaPx2()))
                        .orElseThrow()
                : track.spot(track.size() / 2);
    }

    private static <T> List<T> spread(List<T> all) {
        int count = Math.min(PictureStrip.MOST_TILES, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
                .toList();
    }

    private static CaptionedPlot figure(Kind kind, PictureStrip strip, double sidePx) {
        List<PictureStrip.Tile> tiles = spread(kind.spots).stream()
                .map(spot -> new PictureStrip.Tile(
                        spot.frame(),
                        spot.xPx(),
                        spot.yPx(),
                        Double.isNaN(spot.areaPx2()) ? "–" : Numbers.rounded(spot.areaPx2(), 3),
                        (g, toScreen) -> {
                            g.setColor(kind.colour);
                            g.draw(toScreen.createTransformedShape(Glyphs.outline(spot)));
                        }))
                .toList();
        return new CaptionedPlot(
                "pictures-" + kind.name, kind.title, kind.caption, strip.of(tiles, sidePx, "Area (px²)"));
    }
}
