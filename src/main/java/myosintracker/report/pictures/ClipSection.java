package myosintracker.report.pictures;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.report.Page;
import myosintracker.report.overlay.Glyphs;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.Palette;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** The clip's player. The overlay goes into the page as numbers, and clip.js draws it. */
final class ClipSection {
    /** Half of the page. A noisy or crowded clip ends early. */
    static final int MOST_BYTES = 4_800_000;
    /** A spot this far outside may still reach in, with its outline or its trail. */
    private static final int MARGIN_PX = 40;
    /** The page holds lengths and angles as whole numbers of these parts of a pixel or a radian. */
    private static final int PARTS = 100;

    private static final int MOST_ROI_CORNERS = 2000;

    private ClipSection() {}

    static void addTo(Page page, Analysis analysis, ClipWindow window, ClipFrames pictures) {
        List<StringBuilder> spots = spotsByFrame(analysis.filaments(), window);
        int frames = 1;
        for (long bytes = pictures.address(0).length() + spots.get(0).length(); frames < window.frames(); frames++) {
            bytes += pictures.address(frames).length() + spots.get(frames).length();
            if (bytes > MOST_BYTES) {
                break;
            }
        }
        Rectangle region = window.region();
        MovieInfo movie = analysis.movie();
        page.markup(Page.resource("clip.html")
                .replace("{width}", Integer.toString(movie.width()))
                .replace("{height}", Integer.toString(movie.height()))
                .replace("{share}", window.crops(movie) ? "part" : "whole")
                .replace(
                        "{region}",
                        "M" + region.x + " " + region.y + "h" + region.width + "v" + region.height + "h-" + region.width
                                + "z")
                .replace("{legend}", legend(analysis))
                .replace("{caption}", Page.escaped(caption(analysis, window, frames))));
        page.markup("<div id=\"clip-frames\" hidden>\n");
        for (int position = 0; position < frames; position++) {
            page.markup("<img alt=\"\" src=\"" + pictures.address(position) + "\">\n");
        }
        page.markup("</div>\n<script type=\"application/json\" id=\"clip-data\">{\"clip\":"
                + description(movie, window) + ",\n\"spots\":[["
                + String.join("],\n[", spots.subList(0, frames)) + "]]}</script>\n");
        page.markup("<script>\n" + Page.resource("clip.js") + "</script>\n");
    }

    /** Numbers and colours alone: no text of the user's goes into a script. */
    private static JsonObject description(MovieInfo movie, ClipWindow window) {
        JsonObject clip = new JsonObject();
        clip.addProperty("firstFrame", window.firstFrame());
        clip.addProperty("leftPx", window.region().x);
        clip.addProperty("topPx", window.region().y);
        clip.addProperty("widthPx", window.region().width);
        clip.addProperty("heightPx", window.region().height);
        clip.addProperty("pixelUm", movie.calibration().pixelWidthUm());
        clip.addProperty("frameS", movie.calibration().frameIntervalS());
        clip.addProperty("parts", PARTS);
        clip.addProperty("trailSteps", OverlayPainter.TRAIL_STEPS);
        JsonArray colours = new JsonArray();
        for (MotionState state : MotionState.values()) {
            colours.add(css(Palette.onImage(state)));
        }
        clip.add("colours", colours);
        clip.add(
                "roi",
                movie.roi().isAll() ? new JsonArray() : corners(movie.roi().path()));
        return clip;
    }

    /** As x, y, x, y and so on; at most so many, evenly spread, that a traced outline cannot fill the page. */
    private static JsonArray corners(Shape roi) {
        List<double[]> corners = new ArrayList<>();
        for (PathIterator path = roi.getPathIterator(null, 1); !path.isDone(); path.next()) {
            double[] corner = new double[6];
            if (path.currentSegment(corner) != PathIterator.SEG_CLOSE) {
                corners.add(corner);
            }
        }
        JsonArray json = new JsonArray();
        for (int index = 0; index < corners.size(); index += 1 + corners.size() / MOST_ROI_CORNERS) {
            json.add(corners.get(index)[0]);
            json.add(corners.get(index)[1]);
        }
        return json;
    }

    /** Each spot as [track, state, included, x, y, major, minor, axis, head], with null for no head. */
    private static List<StringBuilder> spotsByFrame(List<Filament> filaments, ClipWindow window) {
        List<StringBuilder> byFrame =
                Stream.generate(StringBuilder::new).limit(window.frames()).toList();
        Rectangle near = new Rectangle(window.region());
        near.grow(MARGIN_PX * window.binning(), MARGIN_PX * window.binning());
        for (Filament filament : filaments) {
            Track track = filament.track();
            for (int point = 0; point < track.size(); point++) {
                Spot spot = track.spot(point);
                int position = spot.frame() - window.firstFrame();
                if (position >= 0 && position < window.frames() && near.contains(spot.xPx(), spot.yPx())) {
                    append(filament, point, byFrame.get(position));
                }
            }
        }
        return byFrame;
    }

    private static void append(Filament filament, int point, StringBuilder json) {
        Spot spot = filament.track().spot(point);
        Glyphs.Ellipse ellipse = Glyphs.ellipse(spot);
        json.append(json.isEmpty() ? "[" : ",[")
                .append(filament.track().id())
                .append(',')
                .append(filament.motion().state(point).ordinal())
                .append(filament.selection().included() ? ",1" : ",0");
        for (double value : new double[] {
            spot.xPx(),
            spot.yPx(),
            ellipse.majorPx(),
            ellipse.minorPx(),
            ellipse.axisRad(),
            OverlayPainter.headRad(filament.motion(), point)
        }) {
            json.append(',').append(Double.isNaN(value) ? null : Long.toString(Math.round(PARTS * value)));
        }
        json.append(']');
    }

    private static String legend(Analysis analysis) {
        return Palette.legendOf(analysis.filaments()).stream()
                .map(state -> "<span><i style=\"border-color: " + css(Palette.onImage(state)) + "\"></i>" + state.key()
                        + "</span>")
                .collect(Collectors.joining());
    }

    private static String caption(Analysis analysis, ClipWindow window, int frames) {
        MovieInfo movie = analysis.movie();
        Rectangle region = window.region();
        boolean cropped = window.crops(movie);
        return (frames == 1
                        ? "Frame " + window.firstFrame()
                        : "Frames " + window.firstFrame() + " to " + (window.firstFrame() + frames - 1))
                + (cropped
                        ? ", " + region.width + " x " + region.height + " px from x = " + region.x + ", y = " + region.y
                        : ", the whole field")
                + (window.binning() > 1 ? ", binned by " + window.binning() : "")
                + (analysis.spots() == 0
                        ? ". Nothing was detected in this movie. "
                        : cropped || window.frames() < movie.frames() ? ". This is the movie's busiest part. " : ". ")
                + (analysis.settings().isOn(Setting.DARK) ? "The contrast is inverted. " : "")
                + (movie.roi().isAll() ? "" : "Only filaments inside the white outline were kept. ")
                + "The pictures are compressed and set to one background, and masked pixels are black.";
    }

    private static String css(Color colour) {
        return "#" + Integer.toHexString(colour.getRGB()).substring(2);
    }
}
