package myosintracker.results;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import myosintracker.common.Angles;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.network.actin.OnActin;
import myosintracker.published.StepCorrelation;
import myosintracker.statistics.Filament;
import myosintracker.track.Exclusion;
import myosintracker.track.Measurement;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** One point of a filament's track, with the columns of spots.csv. */
public record SpotRow(Filament filament, int point) {
    /** Those that the stages up to linking add, which are read back with the spot. */
    public static final List<Measurement> MEASUREMENTS = Stream.concat(
                    Measurement.OF_FIT.stream(), OnActin.MEASUREMENTS.stream())
            .toList();

    public static final List<Column<SpotRow>> COLUMNS = List.of(
            Column.whole("track_id", "Track", row -> row.track().id()),
            Column.whole("frame", "Frame", row -> row.spot().frame()),
            Column.fixed("x_px", "x (px)", row -> row.spot().xPx()),
            Column.fixed("y_px", "y (px)", row -> row.spot().yPx()),
            Column.fixed("a_px", "Major semi-axis a (px)", row -> row.spot().aPx()),
            Column.fixed("b_px", "Minor semi-axis b (px)", row -> row.spot().bPx()),
            Column.fixed("axis_rad", "Axis (rad)", row -> row.spot().axisRad()),
            Column.real("area_px2", "Area (px²)", row -> row.spot().areaPx2()),
            Column.fixed(
                    "orientation_rad", "Orientation (rad)", row -> row.motion().orientationRad(row.point)),
            Column.whole(
                    "processive", "Processive", row -> Column.flag(row.motion().isProcessive(row.point))),
            Column.whole(
                    "included",
                    "Track included",
                    row -> Column.flag(row.filament.selection().included())),
            Column.real("time_s", "Time (s)", row -> row.spot().frame() * row.filament.frameS()),
            Column.fixed("x_um", "x (µm)", row -> row.onGlassPx().getX() * row.filament.pixelUm()),
            Column.fixed("y_um", "y (µm)", row -> row.onGlassPx().getY() * row.filament.pixelUm()),
            Column.real("contrast", "Peak contrast", row -> row.spot().contrast()),
            Column.real(
                    "integrated_contrast_px2",
                    "Integrated contrast (px²)",
                    row -> row.spot().integratedContrast()),
            Column.whole("blended", "Blended", row -> Column.flag(row.spot().blended())),
            Column.real(
                    "c_plus_um2", "C+ (µm²)", row -> row.squareUm(StepCorrelation.forwardPx2(row.track(), row.point))),
            Column.real(
                    "c_minus_um2",
                    "C- (µm²)",
                    row -> row.squareUm(StepCorrelation.backwardPx2(row.track(), row.point))),
            Column.fixed(
                    "direction_rad",
                    "Direction of travel (rad)",
                    row -> row.motion().directionRad(row.point)),
            Column.fixed(
                    "angle_to_travel_rad",
                    "Angle to travel (rad)",
                    row -> row.motion().angleToTravelRad(row.point)),
            Column.real("step_um", "Step (µm)", row -> row.filament.stepUm(row.point)),
            Column.real(
                    "parallel_step_um",
                    "Parallel step (µm)",
                    row -> row.motion().parallelStepPx(row.point) * row.filament.pixelUm()),
            Column.real(
                    "perpendicular_step_um",
                    "Perpendicular step (µm)",
                    row -> row.motion().perpendicularStepPx(row.point) * row.filament.pixelUm()),
            Column.fixed(
                    "processive_probability",
                    "Processive probability",
                    row -> row.motion().probability(MotionState.PROCESSIVE, row.point)),
            measured(Measurement.LENGTH_PX),
            measured(Measurement.ALONG_ERROR_PX),
            measured(Measurement.ACROSS_ERROR_PX),
            measured(Measurement.AXIS_ERROR_RAD),
            Column.words("state", "State", row -> row.motion().state(row.point).key()),
            Column.fixed(
                    "still_probability",
                    "Still probability",
                    row -> row.motion().probability(MotionState.STILL, row.point)),
            Column.whole(
                    "walking_direction",
                    "Walking direction (1 head first, -1 tail first)",
                    row -> row.motion().walkingDirection(row.point)),
            Column.whole(
                    Exclusion.BY_HAND.key(),
                    "Track excluded by hand",
                    row -> Column.flag(row.track().isExcludedByHand())),
            Column.real(
                    "flow_x_um_s",
                    "Flow in x (µm/s)",
                    row -> row.filament.flowUmS(row.point).getX()),
            Column.real(
                    "flow_y_um_s",
                    "Flow in y (µm/s)",
                    row -> row.filament.flowUmS(row.point).getY()));

    /** Those that only a run with a picture of the actin has. */
    public static final List<Column<SpotRow>> ACTIN_COLUMNS = List.of(
            Column.whole(
                    OnActin.FLAG.key(), OnActin.FLAG.label(), row -> row.spot().get(OnActin.FLAG)),
            measured(OnActin.DISTANCE_PX),
            measured(OnActin.AXIS_RAD),
            measured(OnActin.TO_END_PX),
            Column.fixed("angle_to_actin_rad", "Angle to the fibre (rad)", row -> OnActin.angleRad(row.spot())));

    private static final MovieInfo NO_MOVIE = new MovieInfo("", 0, 0, 0, Calibration.UNKNOWN, List.of());

    public static Table<SpotRow> table(List<Filament> filaments) {
        List<SpotRow> rows = new ArrayList<>();
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.motion().size(); point++) {
                rows.add(new SpotRow(filament, point));
            }
        }
        return TrackTables.withTrackMateIds(new Table<>("spots", COLUMNS, rows), SpotRow::track);
    }

    /** A spot on no track, for the columns that describe it alone. */
    public static SpotRow alone(Spot spot) {
        Motion motion = Motion.fromFlags(new Track(0, List.of(spot)), new boolean[1]);
        return new SpotRow(new Filament(motion, new Selection(Exclusion.TOO_SHORT, false, false), NO_MOVIE), 0);
    }

    /** The reverse of those columns: {@code values} gives each by its name, NaN where unknown. */
    public static Spot spotFrom(int frame, double xPx, double yPx, ToDoubleFunction<String> values) {

        double axisRad = values.applyAsDouble("axis_rad");
        // A table's π/2 may be rounded upwards.
        return new Spot(
                        frame,
                        xPx,
                        yPx,
                        values.applyAsDouble("a_px"),
                        values.applyAsDouble("b_px"),
                        Math.abs(axisRad) > Math.PI / 2 + 1e-4 ? Angles.wrapAxis(axisRad) : axisRad,
                        values.applyAsDouble("contrast"),
                        values.applyAsDouble("integrated_contrast_px2"),
                        values.applyAsDouble("blended") > 0,
                        Measurements.NONE)
                .with(
                        MEASUREMENTS,
                        MEASUREMENTS.stream()
                                .map(Measurement::key)
                                .mapToDouble(values)
                                .toArray());
    }

    public Spot spot() {
        return track().spot(point);
    }

    private Track track() {
        return filament.track();
    }

    private Point2D onGlassPx() {
        return track().drift().onGlassPx(spot());
    }

    private Motion motion() {
        return filament.motion();
    }

    private double squareUm(double px2) {
        return px2 * filament.pixelUm() * filament.pixelUm();
    }

    private static Column<SpotRow> measured(Measurement measurement) {
        return Column.fixed(
                measurement.key(), measurement.label(), row -> row.spot().get(measurement));
    }
}
