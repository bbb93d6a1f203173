package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.movie.Selections;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Outline;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** The region and the frames that were searched, between TrackMate's form, {@link Notes} and our settings. */
final class SearchedPart {
    /** The first frame of TrackMate's time range, and one more than its last. */
    static final String FIRST = "SEARCHED_FROM";

    static final String END = "SEARCHED_FRAMES";
    static final String IN_ROI = "IN_ROI";

    /** How many numbers the region's outline has. Each is noted under this name and its place. */
    static final String OUTLINE = "OUTLINE";

    private static final int RECTANGLE_NUMBERS = 4;

    private SearchedPart() {}

    /** The whole image where there is no ROI, or one that no outline describes. */
    static Outline outline(@Nullable Roi roi) {
        try {
            return Settings.defaults()
                    .with(Setting.ROI, Selections.outline(roi))
                    .roi();
        } catch (InputException hasHoles) {
            return Outline.ALL;
        }
    }

    static boolean coversAll(@Nullable Roi roi, int widthPx, int heightPx) {
        return roi == null
                || roi.getType() == Roi.RECTANGLE && roi.getBounds().contains(new Rectangle(widthPx, heightPx));
    }

    static Notes notes(Outline region) {
        double[] numbers = numbers(region);
        Notes notes = new Notes().with(OUTLINE, numbers.length);
        IntStream.range(0, numbers.length).forEach(place -> notes.with(OUTLINE + place, numbers[place]));
        return notes;
    }

    /** Makes TrackMate search what the settings choose. The wizard takes its ROI from the image's selection. */
    static void choose(Settings settings, fiji.plugin.trackmate.Settings own) {
        double[] numbers = numbers(settings.roi());
        if (numbers.length > 0) {
            own.imp.setRoi(
                    numbers.length == RECTANGLE_NUMBERS
                            ? new Roi(numbers[0], numbers[1], numbers[2], numbers[3])
                            : polygon(numbers));
            own.setRoi(own.imp.getRoi());
        }
        own.tstart = Part.firstFrame(settings);
        own.tend = Double.isNaN(settings.number(Setting.LAST_FRAME)) ? own.tend : settings.integer(Setting.LAST_FRAME);
    }

    /** A spot that was put beyond the range by hand widens it. One beyond the region leaves the whole image as the field. */
    static Settings applyTo(Settings settings, Notes notes, Iterable<Spot> spots) {
        Outline region = region(notes);
        int first = (int) notes.get(FIRST);
        int end = (int) notes.get(notes.has(END) ? END : Images.FRAMES);
        for (Spot spot : spots) {
            int frame = (int) Features.of(spot, Spot.FRAME);
            first = Math.min(first, frame);
            end = Math.max(end, frame + 1);
            region = region.contains(Spots.xPx(spot), Spots.yPx(spot)) ? region : Outline.ALL;
        }
        return settings.with(Setting.ROI, region)
                .with(Setting.FIRST_FRAME, first)
                .with(
                        Setting.LAST_FRAME,
                        end > 0 && end != notes.get(Images.FRAMES) ? end - 1 : Setting.LAST_FRAME.defaultText());
    }

    private static Outline region(Notes notes) {
        return Outline.parse(IntStream.range(0, notes.isOn(IN_ROI) ? (int) notes.get(OUTLINE) : 0)
                        .mapToObj(place -> Numbers.exact(notes.get(OUTLINE + place)))
                        .collect(Collectors.joining(",")))
                .orElse(Outline.ALL);
    }

    private static double[] numbers(Outline region) {
        return region.isAll()
                ? new double[0]
                : Pattern.compile(",")
                        .splitAsStream(region.toString())
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    private static Roi polygon(double[] numbers) {
        FloatPolygon corners = new FloatPolygon();
        for (int place = 0; place < numbers.length; place += 2) {
            corners.addPoint(numbers[place], numbers[place + 1]);
        }
        return new PolygonRoi(corners, Roi.POLYGON);
    }
}
