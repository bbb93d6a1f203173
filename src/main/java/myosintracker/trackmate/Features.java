package myosintracker.trackmate;

import fiji.plugin.trackmate.Dimension;
import fiji.plugin.trackmate.Spot;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.results.Column;
import myosintracker.results.SpotRow;
import myosintracker.results.SpotSheet;
import myosintracker.results.TrackTables;
import myosintracker.statistics.Filament;
import myosintracker.track.Measurement;

/** Our table columns as TrackMate features. They keep the tables' units, whatever the image's are. */
final class Features {
    /** A spot's, since TrackMate computes a track's features anew and numbers tracks as it likes. */
    static final String EXCLUDED_BY_HAND = "MYOSIN_EXCLUDED_BY_HAND";

    private static final List<Column<SpotRow>> OF_SPOTS = Stream.concat(
                    SpotRow.COLUMNS.stream(), SpotRow.ACTIN_COLUMNS.stream())
            .toList();

    static final List<Column<SpotRow>> ELLIPSE = named(
            OF_SPOTS,
            Stream.of(
                            Stream.of(
                                    "a_px",
                                    "b_px",
                                    "axis_rad",
                                    "area_px2",
                                    "contrast",
                                    "integrated_contrast_px2",
                                    "blended"),
                            SpotRow.MEASUREMENTS.stream().map(Measurement::key),
                            Stream.of("angle_to_actin_rad", "excluded_by_hand"))
                    .flatMap(names -> names)
                    .toArray(String[]::new));
    static final List<Column<SpotRow>> POINT = withState(named(
            SpotRow.COLUMNS,
            "processive",
            "processive_probability",
            "orientation_rad",
            "c_plus_um2",
            "c_minus_um2",
            "still_probability",
            "walking_direction",
            "flow_x_um_s",
            "flow_y_um_s"));
    static final List<Column<SpotRow>> STEP = withState(named(
            SpotRow.COLUMNS,
            "processive",
            "direction_rad",
            "angle_to_travel_rad",
            "parallel_step_um",
            "perpendicular_step_um"));
    static final List<Column<Filament>> TRACK = Stream.of(
                    named(
                            TrackTables.TRACK_COLUMNS,
                            "dwell_s",
                            "processive_fraction",
                            "processive_segments",
                            "mean_speed_um_s",
                            "processive_speed_um_s",
                            "largest_area_px2",
                            "head_probability",
                            "still_fraction",
                            "stuck",
                            "reversals",
                            "included")
                            .stream(),
                    Stream.of(Column.<Filament>whole(
                            "reason",
                            "Why excluded (1 short, 2 large, 3 at the end, 4 heavy, 5 speck, 6 actin, 7 by hand)",
                            filament -> filament.selection().exclusion().ordinal())),
                    TrackTables.FLOW_COLUMNS.stream(),
                    TrackTables.ACTIN_COLUMNS.stream())
            .flatMap(columns -> columns)
            .toList();

    /** Spelt once, so that all spots share them. */
    private static final Map<String, String> KEYS = Stream.concat(ELLIPSE.stream(), POINT.stream())
            .map(Column::name)
            .distinct()
            .collect(Collectors.toUnmodifiableMap(name -> name, Features::spelt));

    private Features() {}

    static String key(String columnName) {
        String shared = KEYS.get(columnName);
        return shared == null ? spelt(columnName).intern() : shared;
    }

    private static String spelt(String columnName) {
        return (SpotSheet.FEATURE_PREFIX + columnName).toUpperCase(Locale.ROOT);
    }

    /** TrackMate's plots and filters look a feature up by its key alone, so an edge's must differ from a spot's. */
    static String edgeKey(String columnName) {
        return key("edge_" + columnName);
    }

    /** NaN where the spot lacks it. */
    static double of(Spot spot, String key) {
        Double value = spot.getFeature(key);
        return value == null ? Double.NaN : value;
    }

    static Dimension dimension(String key) {
        return key.endsWith("_RAD") ? Dimension.ANGLE : Dimension.NONE;
    }

    /** A feature is a number, so the state goes by its position. */
    private static List<Column<SpotRow>> withState(List<Column<SpotRow>> columns) {
        Column<SpotRow> state = Column.whole(
                "state",
                "State (0 diffusive, 1 processive, 2 still)",
                row -> row.filament().motion().state(row.point()).ordinal());
        return Stream.concat(columns.stream(), Stream.of(state)).toList();
    }

    private static <R> List<Column<R>> named(List<Column<R>> columns, String... names) {
        return Arrays.stream(names)
                .map(name -> columns.stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
