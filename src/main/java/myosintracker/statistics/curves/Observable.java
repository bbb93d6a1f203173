package myosintracker.statistics.curves;

import java.util.List;
import myosintracker.common.Angles;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.track.Motion;
import myosintracker.track.Segment;

/** The quantities whose distributions the paper shows. In one state, those of a whole track are those of a segment. */
public enum Observable {
    AREA("area_px2", "Area (px²)"),
    DWELL("dwell_s", "Dwell time (s)"),
    STEP("step_um", "Step length (µm)"),
    STEP_SPEED("step_speed_um_s", "Step speed (µm/s)"),
    DISTANCE("distance_um", "Straight-line distance (µm)"),
    PATH("path_um", "Path length (µm)"),
    SEGMENT_SPEED("segment_speed_um_s", "Path over time (µm/s)"),
    SEGMENTS("segments_per_track", "Segments per track"),
    ORIENTATION("orientation_rad", "Orientation θ (rad)"),
    ANGLE_TO_TRAVEL("angle_to_travel_rad", "Angle to travel Φ (rad)"),
    PARALLEL_STEP("parallel_step_um", "Step along the axis (µm)"),
    PERPENDICULAR_STEP("perpendicular_step_um", "Step across the axis (µm)");

    private final String key;
    private final String axisLabel;

    Observable(String key, String axisLabel) {
        this.key = key;
        this.axisLabel = axisLabel;
    }

    public String key() {
        return key;
    }

    public String axisLabel() {
        return axisLabel;
    }

    /** The filaments' values in a state, less those that are undefined. */
    public double[] sample(List<Filament> filaments, State state) {
        Values values = new Values();
        filaments.forEach(filament -> sample(filament, state, values));
        return values.toArray();
    }

    /** Adds one filament's values in a state. */
    void sample(Filament filament, State state, Values into) {
        switch (this) {
            case SEGMENTS ->
                into.add(
                        state == State.ALL
                                ? filament.motion().segments().size()
                                : filament.stretches(state).size());
            case DWELL, DISTANCE, PATH, SEGMENT_SPEED -> {
                for (Segment stretch : filament.stretches(state)) {
                    into.add(ofStretch(filament, stretch));
                }
            }
            default -> {
                Motion motion = filament.motion();
                for (int point = 0; point < motion.size(); point++) {
                    if (state.holds(motion.state(point))) {
                        into.add(ofPoint(filament, point));
                    }
                }
            }
        }
    }

    private double ofStretch(Filament filament, Segment stretch) {
        return switch (this) {
            case DWELL -> stretch.dwellFrames() * filament.frameS();
            case DISTANCE -> stretch.distancePx() * filament.pixelUm();
            case PATH -> stretch.pathPx() * filament.pixelUm();
            default -> filament.speedUmS(stretch);
        };
    }

    private double ofPoint(Filament filament, int point) {
        Motion motion = filament.motion();
        return switch (this) {
            case AREA -> filament.track().spot(point).areaPx2();
            case STEP -> filament.stepUm(point);
            case STEP_SPEED -> filament.stepUm(point) / filament.frameS();
            case ORIENTATION -> Angles.wrap(motion.orientationRad(point));
            case ANGLE_TO_TRAVEL -> motion.angleToTravelRad(point);
            case PARALLEL_STEP -> motion.parallelStepPx(point) * filament.pixelUm();
            default -> motion.perpendicularStepPx(point) * filament.pixelUm();
        };
    }
}
