package myosintracker.results;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myosintracker.checks.Finding;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunOption;
import myosintracker.io.planes.FileNames;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;
import myosintracker.network.actin.Actin;
import myosintracker.settings.Outline;
import myosintracker.settings.Setting;
import myosintracker.track.Exclusion;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/** Tracks from a spots.csv: ours, one edited in a spreadsheet, or TrackMate's export of spots. */
public final class SpotSheet {
    /** Our features in TrackMate are our columns with this in front, in capitals. */
    public static final String FEATURE_PREFIX = "myosin_";

    private static final String UNKNOWN_LENGTH = "unknown_length";
    private static final Set<String> FLAGS = Set.of("blended", Exclusion.BY_HAND.key());
    private static final int MOST_FRAMES = MovieInfo.MOST_ANALYSED_FRAMES;
    private static final int TRACKMATE_HEADER_ROWS = 3;

    /** Tracks, with the movie, the findings in its pixels and its actin, as far as the files tell of them. */
    public record Loaded(
            List<Track> tracks,
            MovieInfo movie,
            List<Finding> findings,
            @Nullable Actin actin,
            TimeColumn times) {}

    private final Path file;
    private final Sheet sheet;
    private final boolean fromTrackMate;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Caveat> warnings = new ArrayList<>();
    private final TimeColumn times = new TimeColumn();
    private double pixelsPerUnit = 1;
    private double secondsPerUnit = Double.NaN;
    private double statedIntervalS = Double.NaN;

    private SpotSheet(Path file) {
        this.file = file;
        sheet = Sheet.open(
                file,
                Set.of("x_px", "position_x", "track_id"),
                "track_id, frame, x_px and y_px, or TrackMate's POSITION_X");
        fromTrackMate = sheet.column("x_px") < 0 && sheet.column("position_x") >= 0;
    }

    /**
     * The movie's size, length and warnings come from a summary.json beside the table, if there is one.
     *
     * @param pixelSizeUm needed for TrackMate's calibrated positions; NaN if unknown
     * @param frames the movie's length, or 0 if unknown
     */
    public static Loaded read(Path file, double pixelSizeUm, int frames) {
        SpotSheet spots = new SpotSheet(file);
        List<Track> tracks = spots.tracks(pixelSizeUm);
        Path beside = file.resolveSibling(Summary.NAME);
        JsonObject summary = Files.isRegularFile(beside) ? Json.read(beside) : new JsonObject();
        return new Loaded(
                tracks,
                spots.movie(tracks, frames, summary),
                StoredFindings.findingsIn(summary),
                ActinFiles.beside(file),
                spots.times);
    }

    private List<Track> tracks(double pixelSizeUm) {
        int id = sheet.requiredColumn("track_id");
        int frame = sheet.requiredColumn("frame");
        int x = sheet.requiredColumn(fromTrackMate ? "position_x" : "x_px");
        int y = sheet.requiredColumn(fromTrackMate ? "position_y" : "y_px");
        boolean more = fromTrackMate ? skipTrackMateHeader(x, pixelSizeUm) : sheet.next();
        int lastNeeded = IntStream.of(id, frame, x, y, column("a_px"), column("b_px"), column("axis_rad"))
                .max()
                .orElseThrow();
        SortedMap<Integer, SortedMap<Integer, Spot>> byTrack = new TreeMap<>();
        Map<Integer, Integer> trackMateIds = new HashMap<>();
        Set<Integer> excludedByHand = new HashSet<>();
        List<Spot> loners = new ArrayList<>();
        Set<Double> depths = new HashSet<>();
        for (; more; more = sheet.next()) {
            sheet.checkWidth(lastNeeded);
            Spot spot = spot(
                    sheet.count(frame, MOST_FRAMES - 1),
                    sheet.requiredNumber(x) * pixelsPerUnit,
                    sheet.requiredNumber(y) * pixelsPerUnit);
            if (fromTrackMate && depths.add(number("position_z")) && depths.size() > 1) {
                throw sheet.problem(
                        "POSITION_Z varies, but the analysis is in 2D. Track a single slice or a projection");
            }
            times.add(spot.frame(), sheet.text(column(TimeColumn.NAME)));
            if (fromTrackMate && spot.frame() > 0) {
                statedIntervalS = number("position_t") * secondsPerUnit / spot.frame();
            }
            if (spotValue(Exclusion.BY_HAND.key()) > 0 && !Double.isNaN(sheet.number(id))) {
                excludedByHand.add((int) sheet.number(id));
            }
            if (Double.isNaN(sheet.number(id))) {
                loners.add(spot);
            } else if (byTrack.computeIfAbsent(sheet.count(id, Integer.MAX_VALUE / 2), key -> new TreeMap<>())
                            .put(spot.frame(), spot)
                    != null) {
                throw sheet.problem("track " + sheet.text(id) + " has a second spot in frame " + spot.frame()
                        + ". Remove the duplicate, or give each branch of a split or merge its own id");
            } else if (!Double.isNaN(number(TrackTables.TRACKMATE_ID))) {
                trackMateIds.putIfAbsent(
                        (int) sheet.number(id), sheet.count(column(TrackTables.TRACKMATE_ID), Integer.MAX_VALUE));
            }
        }
        List<Track> tracks = new ArrayList<>();
        byTrack.forEach((trackId, spots) -> tracks.add(new Track(trackId, new ArrayList<>(spots.values()))
                .knownInTrackMateAs(trackMateIds.get(trackId))
                .withExcludedByHand(excludedByHand.contains(trackId))));
        loners.sort(Comparator.comparingInt(Spot::frame)
                .thenComparingDouble(Spot::yPx)
                .thenComparingDouble(Spot::xPx));
        for (Spot loner : loners) {
            tracks.add(new Track(
                    tracks.isEmpty() ? 0 : tracks.get(tracks.size() - 1).id() + 1, List.of(loner)));
        }
        warnOfEmptyCells(tracks, loners);
        return tracks;
    }

    private void warnOfEmptyCells(List<Track> tracks, List<Spot> loners) {
        if (!loners.isEmpty() && !fromTrackMate) {
            warnings.add(new Caveat(
                    "spots_without_track",
                    Caveat.Affects.NOTHING,
                    loners.size() + " spots have no track_id, and count as tracks of one frame."));
        }
        if (tracks.stream()
                .flatMap(track -> track.spots().stream())
                .anyMatch(spot -> Double.isNaN(spot.areaPx2() + spot.axisRad()))) {
            warnings.add(
                    new Caveat(
                            "spots_without_shape",
                            Caveat.Affects.NOTHING,
                            "Some or all spots lack a_px, b_px or axis_rad. They have no orientation or area, and A_max cannot exclude them."));
        }
    }

    /** TrackMate puts up to three rows under the header: names, short names and units. */
    private boolean skipTrackMateHeader(int x, double pixelSizeUm) {
        String lengthUnit = "";
        boolean more = sheet.next();
        for (int row = 0; more && row < TRACKMATE_HEADER_ROWS && !sheet.isNumber(x); row++) {
            lengthUnit = sheet.text(x).replaceAll("[()]", "");
            secondsPerUnit = Units.secondsPer(sheet.text(column("position_t")).replaceAll("[()]", ""));
            more = sheet.next();
        }
        if (lengthUnit.toLowerCase(Locale.ROOT).matches("pixels?|px")) {
            // TrackMate says "sec" for an uncalibrated image too, with a frame lasting 1.
            secondsPerUnit = Double.NaN;
        } else if (Double.isNaN(Units.micrometresPer(lengthUnit))) {
            throw new InputException(
                    file
                            + " does not say in which unit POSITION_X is. Keep TrackMate's row of units, or give positions in pixels as x_px and y_px.");
        } else if (Double.isNaN(pixelSizeUm)) {
            throw new InputException(Message.of(
                    file + " has positions in " + lengthUnit
                            + " but no pixel size, which the rules in pixels need. Give ",
                    Setting.PIXEL_SIZE,
                    " in µm."));
        } else {
            pixelsPerUnit = Units.micrometresPer(lengthUnit) / pixelSizeUm;
        }
        return more;
    }

    private Spot spot(int frame, double xPx, double yPx) {
        double aPx = number("a_px");
        double bPx = number("b_px");
        double axisRad = spotValue("axis_rad");
        if (aPx < 0 || bPx < 0 || Double.isInfinite(aPx + bPx) || Math.abs(axisRad) > 2 * Math.PI + 1e-3) {
            throw sheet.problem(
                    "a_px and b_px must not be negative, and axis_rad must be in radians, between -2π and 2π");
        }
        return SpotRow.spotFrom(frame, xPx, yPx, this::spotValue);
    }

    private double spotValue(String name) {
        String text = sheet.text(column(name));
        if (FLAGS.contains(name) && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
            return Column.flag(Boolean.parseBoolean(text));
        }
        double value = number(name);
        return fromTrackMate && name.equals("axis_rad") && Double.isNaN(value) ? number("ellipse_theta") : value;
    }

    private MovieInfo movie(List<Track> tracks, int givenFrames, JsonObject summary) {
        Path beside = file.resolveSibling(Summary.NAME);
        int needed = 1
                + tracks.stream().mapToInt(track -> track.last().frame()).max().orElse(0);
        int frames = givenFrames > 0 ? givenFrames : (int) Json.numberIn(summary, "frames");
        if (frames > MOST_FRAMES) {
            throw new InputException(Message.of(
                    givenFrames > 0 ? RunOption.FRAMES : beside,
                    " gives the movie " + frames + " frames, and the limit is " + MOST_FRAMES
                            + ". Give the right number with ",
                    RunOption.FRAMES,
                    ", or analyse the movie in parts."));
        }
        if (frames > 0 && frames < needed) {
            throw new InputException(Message.of(
                    file + " has spots up to frame " + (needed - 1) + ", but ",
                    givenFrames > 0 ? RunOption.FRAMES : beside,
                    " gives the movie " + frames + " frames, counted from 0. Give the right number with ",
                    RunOption.FRAMES,
                    "."));
        }
        if (frames <= 0) {
            warnings.add(new Caveat(
                    UNKNOWN_LENGTH,
                    Caveat.Affects.TRACK_ENDS,
                    Message.of("The movie's length is unknown, so it is taken to end with the last spot, in frame "
                            + (needed - 1) + "."),
                    Message.of("If it ran on, give ", RunOption.FRAMES, ".")));
        }
        List<String> ownKeys = warnings.stream().map(Caveat::key).toList();
        StoredFindings.caveatsIn(summary).stream()
                .filter(stored -> !ownKeys.contains(stored.key())
                        && !(givenFrames > 0 && stored.key().equals(UNKNOWN_LENGTH)))
                .forEach(warnings::add);
        String name = Json.textIn(summary, "movie");
        // An interval of exactly 1 is what TrackMate writes for an image that states none.
        Calibration stated = Calibration.of(
                        Json.numberIn(summary, "pixel_size_um"), Json.numberIn(summary, "frame_interval_s"))
                .from(
                        ScaleSource.stored(Json.textIn(summary, Summary.PIXEL_SOURCE_KEY)),
                        ScaleSource.stored(Json.textIn(summary, Summary.INTERVAL_SOURCE_KEY)))
                .or(Calibration.of(Double.NaN, statedIntervalS == 1 ? Double.NaN : statedIntervalS));
        return new MovieInfo(
                        name.isEmpty() ? FileNames.fileName(file) : name,
                        (int) Json.numberIn(summary, "width_px"),
                        (int) Json.numberIn(summary, "height_px"),
                        Math.max(frames, needed),
                        stated,
                        warnings,
                        roi(summary, beside))
                .withMissingFrames(Json.integersIn(summary, Summary.MISSING_KEY))
                .withMask(StoredMask.in(summary, beside));
    }

    private static Outline roi(JsonObject summary, Path beside) {
        String text = Json.textIn(summary, Setting.ROI.key());
        return text.isEmpty()
                ? Outline.ALL
                : Outline.parse(text)
                        .orElseThrow(() -> new InputException(
                                "The roi in " + beside + " is no outline. Copy it from the settings.json beside it."));
    }

    private int column(String name) {
        return columns.computeIfAbsent(name, key -> sheet.column(key, FEATURE_PREFIX + key));
    }

    private double number(String name) {
        return sheet.number(column(name));
    }
}
