package myosintracker.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import myosintracker.network.actin.OnActin;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Size;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.Walk;
import myosintracker.track.Flow;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import myosintracker.track.Track;

/** The columns of tracks.csv and segments.csv. */
public final class TrackTables {
    public static final List<Column<Filament>> TRACK_COLUMNS = List.of(
            Column.whole("track_id", "Track", row -> row.track().id()),
            Column.whole(
                    "included", "Included", row -> Column.flag(row.selection().included())),
            Column.words(
                    "reason", "Why excluded", row -> row.selection().exclusion().key()),
            Column.whole("first_frame", "First frame", row -> row.track().frame(0)),
            Column.whole("last_frame", "Last frame", row -> row.track().last().frame()),
            Column.whole("spots", "Spots", row -> row.track().size()),
            Column.real("dwell_s", "Dwell time (s)", Filament::dwellS),
            Column.real(
                    "distance_um",
                    "Straight-line distance (µm)",
                    row -> row.track().distancePx(0, row.track().size() - 1) * row.pixelUm()),
            Column.real(
                    "path_um",
                    "Path length (µm)",
                    row -> row.track().pathPx(0, row.track().size() - 1) * row.pixelUm()),
            Column.real("mean_speed_um_s", "Mean step speed (µm/s)", row -> row.meanSpeedUmS(State.ALL)),
            Column.real("processive_speed_um_s", "Processive speed (µm/s)", row -> row.meanSpeedUmS(State.PROCESSIVE)),
            Column.real(
                    "processive_fraction",
                    "Processive fraction",
                    row -> (double) row.motion().processivePoints()
                            / row.track().size()),
            Column.whole(
                    "processive_segments",
                    "Processive segments",
                    row -> row.motion().processiveSegments()),
            Column.real(
                    "largest_area_px2", "Largest area (px²)", row -> row.track().largestAreaPx2()),
            Column.whole(
                    "ends_at_border",
                    "Ends at the border",
                    row -> row.movie().hasSize() ? Column.flag(row.selection().endsAtBorder()) : Double.NaN),
            Column.whole(
                    "ends_in_overlap",
                    "Ends in an overlap",
                    row -> Column.flag(row.selection().endsInOverlap())),
            Column.fixed(
                    "head_probability", "Head probability", row -> row.motion().headProbability()),
            Column.real(
                    "still_fraction",
                    "Still fraction",
                    row -> ifInferred(
                            row,
                            (double) row.motion().points(MotionState.STILL)
                                    / row.track().size())),
            Column.whole(
                    "stuck",
                    "Stuck throughout",
                    row -> ifInferred(row, Column.flag(row.motion().isStuck()))),
            Column.fixed("reversals", "Expected reversals", row -> row.motion().reversals()),
            Column.fixed("psi", "Alignment Ψ", TrackTables::psi),
            Column.real(
                    "length_um",
                    "Length (µm)",
                    row -> Size.LENGTH.medianOf(row.track().spots()) * row.pixelUm()),
            Column.real("integrated_contrast_px2", "Integrated contrast (px²)", TrackTables::integratedContrast));

    /** They are empty where no flow was found. */
    public static final List<Column<Filament>> FLOW_COLUMNS = List.of(
            Column.real("flow_speed_um_s", "Speed of the flow under it (µm/s)", TrackTables::flowSpeedUmS),
            Column.whole(
                    "carried",
                    "Carried by the flow",
                    row -> row.track().drift().flow() == Flow.NONE
                            ? Double.NaN
                            : Column.flag(row.track().isCarried())));

    /** Those that only a run with a picture of the actin has. */
    public static final List<Column<Filament>> ACTIN_COLUMNS = List.of(
            Column.real("on_actin_fraction", "Fraction on actin", row -> OnActin.share(row.track())),
            Column.fixed(
                    "median_angle_to_actin_rad",
                    "Median angle to the fibre (rad)",
                    row -> OnActin.angleRad(row.track())),
            Column.whole("ends_with_fibre", "Ends with its fibre", row -> OnActin.endsWithFibre(row.track())));

    static final String TRACKMATE_ID = "trackmate_track_id";

    private record SegmentRow(Filament filament, int number, Segment segment, Walk walk) {}

    private TrackTables() {}

    /** {@code contrastPerKda} is NaN where it is unknown. */
    public static Table<Filament> tracks(List<Filament> filaments, double contrastPerKda) {
        List<Column<Filament>> columns = new ArrayList<>(TRACK_COLUMNS);
        columns.add(Column.real(
                "mass_kda",
                "Mass (kDa)",
                row -> Double.isNaN(contrastPerKda) ? Double.NaN : integratedContrast(row) / contrastPerKda));
        columns.addAll(FLOW_COLUMNS);
        return withTrackMateIds(new Table<>("tracks", columns, filaments), Filament::track);
    }

    private static double flowSpeedUmS(Filament filament) {
        return filament.track().drift().flow() == Flow.NONE
                ? Double.NaN
                : IntStream.range(0, filament.track().size())
                        .mapToDouble(point -> filament.flowUmS(point).distance(0, 0))
                        .average()
                        .orElseThrow();
    }

    private static double integratedContrast(Filament filament) {
        return Size.MASS.medianOf(filament.track().spots());
    }

    /** Undefined unless some step has both a direction and an orientation. */
    private static double psi(Filament filament) {
        for (int point = 0; point < filament.motion().size(); point++) {
            if (!Double.isNaN(filament.motion().angleToTravelRad(point))) {
                return filament.motion().alignment();
            }
        }
        return Double.NaN;
    }

    /** With a last column to join TrackMate's tables by, if the tracks came from there. */
    static <R> Table<R> withTrackMateIds(Table<R> table, Function<R, Track> track) {
        Column<R> id = Column.whole(
                TRACKMATE_ID, "TrackMate's track ID", row -> track.apply(row).trackMateId());
        if (table.rows().stream().mapToDouble(id.number()).allMatch(Double::isNaN)) {
            return table;
        }
        return table.with(List.of(id));
    }

    /** Without a model of the states, "never still" would be no finding. */
    private static double ifInferred(Filament filament, double value) {
        return filament.motion().inference() == null ? Double.NaN : value;
    }

    static Table<?> segments(List<Filament> filaments, Statistics statistics) {
        List<SegmentRow> rows = new ArrayList<>();
        for (Filament filament : filaments) {
            int number = 0;
            for (Segment segment : filament.motion().segments()) {
                rows.add(new SegmentRow(filament, number++, segment, statistics.walk(filament, segment)));
            }
        }
        List<Column<SegmentRow>> columns = List.of(
                Column.whole("track_id", "Track", row -> row.filament.track().id()),
                Column.whole("segment", "Segment", SegmentRow::number),
                Column.whole("processive", "Processive", row -> Column.flag(row.segment.processive())),
                Column.whole(
                        "included",
                        "Track included",
                        row -> Column.flag(row.filament.selection().included())),
                Column.whole(
                        "first_frame",
                        "First frame",
                        row -> row.filament.track().frame(row.segment.firstPoint())),
                Column.whole(
                        "last_frame", "Last frame", row -> row.filament.track().frame(row.segment.lastPoint())),
                Column.real("dwell_s", "Dwell time (s)", row -> row.segment.dwellFrames() * row.filament.frameS()),
                Column.real(
                        "duration_s",
                        "Duration of its steps (s)",
                        row -> row.segment.durationFrames() * row.filament.frameS()),
                Column.real(
                        "distance_um",
                        "Straight-line distance (µm)",
                        row -> row.segment.distancePx() * row.filament.pixelUm()),
                Column.real("path_um", "Path length (µm)", row -> row.segment.pathPx() * row.filament.pixelUm()),
                Column.real("speed_um_s", "Speed (µm/s)", row -> row.filament.speedUmS(row.segment)),
                Column.words("state", "State", row -> row.segment.state().key()),
                Column.real("walked_um", "Walked along the path (µm)", row -> row.walk.walkedUm()),
                Column.real("velocity_um_s", "Velocity along the path (µm/s)", row -> row.walk.velocityUmS()),
                Column.whole("censored", "End not seen", row -> Column.flag(row.walk.censored())));
        return withTrackMateIds(new Table<>("segments", columns, rows), row -> row.filament.track());
    }
}
