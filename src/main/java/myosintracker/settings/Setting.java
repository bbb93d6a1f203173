package myosintracker.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.UserOption;
import myosintracker.common.Wording;

/**
 * Every setting, defined once. The command line, the dialogs, TrackMate's panels, the macro keys and settings.json
 * derive from this list.
 */
public enum Setting implements UserOption {
    METHOD(
            new Field(Stage.MOVIE, "Method", Domain.choice("paper", "refined"), "", "paper"),
            "The published method, or the refined one that fits rods, links globally and learns the states."),
    PIXEL_SIZE(
            new Field(Stage.MOVIE, "Pixel size", Domain.numberOr("file", 1e-6, 1e6), "µm", "file"),
            "The side of a pixel; 'file' reads it from the movie."),
    FRAME_INTERVAL(
            new Field(Stage.MOVIE, "Frame interval", Domain.numberOr("file", 1e-9, 1e7), "s", "file"),
            "The time from frame to frame; 'file' reads it from the movie."),
    CHANNEL(
            new Field(Stage.MOVIE, "Channel", Domain.integerOr("only", 1, 10_000), "", "only"),
            "The channel to track, counted from 1; needed where there are several."),
    ACTIN_CHANNEL(
            new Field(Stage.MOVIE, "Actin channel", Domain.integerOr("none", 1, 10_000), "", "none"),
            "The channel that shows the actin fibres, counted from 1: of the actin file if one is given, else of the movie."),
    ACTIN(
            new Field(Stage.MOVIE, "Actin file", Domain.textOr("none"), "", "none"),
            "An image or movie of the actin fibres in the same field. In its path, {movie} stands for each movie's name without the ending."),
    AVERAGE_FRAMES(
            new Field(Stage.MOVIE, "Average frames", Domain.integerOr("off", 1, 100_000), "frames", "off"),
            "Track the means of blocks of this many frames. The frame interval and the range stay the camera's; all else counts the means."),

    DATASET(
            new Field(Stage.FILE, "Dataset", Domain.textOr("only"), "", "only"),
            "The array to read from an HDF5, TDMS, MATLAB, FITS or .npz file; needed where there are several."),
    AXES(
            new Field(Stage.FILE, "Axes", Domain.textOr("auto"), "", "auto"),
            "The array's axes in order, with t for time and c for channel: tyx, yxt, tcyx and the like."),
    FRAME_WIDTH(
            new Field(Stage.FILE, "Frame width", Domain.integerOr("file", 1, 65_536), "px", "file"),
            "For headerless pixels and TDMS: the length of a row."),
    FRAME_HEIGHT(
            new Field(Stage.FILE, "Frame height", Domain.integerOr("file", 1, 65_536), "px", "file"),
            "For headerless pixels and TDMS: the number of rows."),
    PIXEL_TYPE(
            new Field(
                    Stage.FILE,
                    "Pixel type",
                    Domain.choice("file", "uint8", "int8", "uint16", "int16", "uint32", "int32", "float32", "float64"),
                    "",
                    "file"),
            "For headerless pixels: how one is stored."),
    BIG_ENDIAN(
            new Field(Stage.FILE, "Big-endian", Domain.FLAG, "", "false"),
            "For headerless pixels: the high byte comes first, as LabVIEW writes by default."),
    SKIP_BYTES(
            new Field(Stage.FILE, "Bytes to skip", Domain.integer(0, 2e9), "", "0"),
            "For headerless pixels: the bytes before the first frame."),

    ROI(
            new Field(Stage.PART, "ROI", Domain.OUTLINE, "px", "all"),
            "Keep only the spots in a rectangle, x,y,width,height, or a polygon, x,y,x,y,... Leaving it counts as leaving the field."),
    FIRST_FRAME(
            new Field(Stage.PART, "First frame", Domain.integer(0, 1e7), "", "0"),
            "The first frame to track, counted from 0. The result's frames and times count from it."),
    LAST_FRAME(
            new Field(Stage.PART, "Last frame", Domain.integerOr("end", 0, 1e7), "", "end"),
            "The last frame to track, counted from 0."),
    MASK_BAD_FRAMES(
            new Field(Stage.PART, "Mask bad frames", Domain.FLAG, "", "false"),
            "Published method: link across blank, saturated, NaN and repeated frames, and mend hot pixels. The refined method always does."),

    DARK(
            new Field(Stage.DETECTION, "Dark filaments", Domain.FLAG_OR_AUTO, "", "auto"),
            "The filaments are darker than the background; 'auto' is false for the published method, and learnt by the refined one."),
    THRESHOLD(
            new Field(Stage.DETECTION, "Threshold", Domain.number(0.01, 1e6), "σ", "1.5"),
            "How far above the background a pixel must be, in units of the background's RMS."),
    MIN_PIXELS(
            new Field(Stage.DETECTION, "Fewest pixels", Domain.integer(1, 1e8), "px", "40"),
            "The smallest region above the threshold that counts."),
    MIN_AREA(
            new Field(Stage.DETECTION, "Smallest area", Domain.numberOr("auto", 0, 1e12), "px²", "auto"),
            "A_min: smaller detections are dropped. Area is π·6a·6b; 'auto' is 149.3 for the published method, and 0 for the refined one."),
    SIGNIFICANCE(
            new Field(Stage.DETECTION, "Rod significance", Domain.number(3, 1000), "σ", "5.5"),
            "Refined method: the signal to noise that a new rod needs."),
    SLIDING_MEDIAN(
            new Field(Stage.DETECTION, "Sliding median", Domain.integerOr("off", 3, 20_001), "frames", "off"),
            "For raw movies: divide each frame by the median of this many around it. Choose several times the longest stay in one place."),
    NORMALISE_POWER(
            new Field(Stage.DETECTION, "Normalise power", Domain.FLAG, "", "false"),
            "For raw movies: divide each frame by its mean, which removes the laser's flicker."),
    CAMERA_OFFSET(
            new Field(Stage.DETECTION, "Camera offset", Domain.number(-1e9, 1e9), "counts", "0"),
            "For raw movies: what a pixel reads in the dark. It is subtracted first."),
    TEMPORAL_MEDIAN(
            new Field(Stage.DETECTION, "Temporal median", Domain.integerOr("off", 3, 1e7), "frames", "off"),
            "For raw movies: subtract from each block of this many frames its median. Choose far more than a dwell time."),
    FLAT_FIELD(
            new Field(Stage.DETECTION, "Flat-field", Domain.FLAG, "", "false"),
            "For raw movies: divide by the illumination, taken as the blurred median of the movie."),
    MESH_SIZE(
            new Field(Stage.DETECTION, "Background tile", Domain.integer(8, 4096), "px", "64"),
            "The side of a tile of the background mesh."),
    MESH_FILTER(
            new Field(Stage.DETECTION, "Background filter", Domain.integer(1, 15), "tiles", "3"),
            "The width of the median filter over the mesh; an even number acts as the next odd one."),
    DEBLEND_LEVELS(
            new Field(Stage.DETECTION, "Deblending levels", Domain.integer(1, 1024), "", "32"),
            "The number of thresholds at which a region is searched for separate peaks."),
    DEBLEND_CONTRAST(
            new Field(Stage.DETECTION, "Deblending contrast", Domain.number(0, 1), "", "0.005"),
            "The share of a region's flux that a peak needs; 1 turns deblending off."),
    CLEAN(
            new Field(Stage.DETECTION, "Cleaning", Domain.number(0, 10), "", "1"),
            "The exponent of the wings that may explain a faint neighbour away; 0 turns cleaning off."),

    MAX_STEP(
            new Field(Stage.LINKING, "Longest step", Domain.numberOr("auto", 0.001, 1e4), "px", "auto"),
            "How far a filament may move from one frame to the next; 'auto' is 6 for the published method, and learnt by the refined one."),
    AVERAGE_AREA(
            new Field(Stage.LINKING, "Average area", Domain.number(0.001, 1e12), "px²", "803.8"),
            "A_av: the largest change of area in a link, and the unit of A_max."),
    MAX_GAP(
            new Field(Stage.LINKING, "Longest gap", Domain.integer(0, 20), "frames", "2"),
            "Refined method: how many frames in a row a filament may go unseen."),

    DIFFUSIVITY(
            new Field(Stage.ANALYSIS, "Diffusivity", Domain.numberOr("auto", 1e-12, 1e6), "µm²/s", "0.00048"),
            "Published method: the D that processive motion must exceed; 'auto' measures it on the movie itself."),
    SUBTRACT_DRIFT(
            new Field(Stage.ANALYSIS, "Subtract drift", Domain.FLAG_OR_AUTO, "", "auto"),
            "Take the tracks' common motion out before the analysis; 'auto' is false for the published method, and learnt by the refined one."),
    IGNORE_FLOW(
            new Field(Stage.ANALYSIS, "Ignore flow", Domain.FLAG, "", "false"),
            "Refined method: leave the flow of the actin network in the tracks, instead of measuring and subtracting it."),
    ROUND(
            new Field(Stage.ANALYSIS, "Round objects", Domain.FLAG, "", "false"),
            "Refined method: the sample is round, as single motors are, so that nothing is excluded as a speck."),
    BLEACH_TIME(
            new Field(Stage.ANALYSIS, "Bleaching time", Domain.numberOr("auto", 1e-9, 1e9), "s", "auto"),
            "Refined method: the time in which a bound filament fades to 1/e, or a single dye lasts; 'auto' measures the fading."),
    MAX_AREA_MULTIPLE(
            new Field(Stage.ANALYSIS, "Largest area", Domain.number(0.001, 1e9), "× A_av", "4"),
            "A_max in multiples of A_av: larger tracks are aggregates, and excluded. The refined method limits the mass by the same multiple."),
    MIN_FRAMES(
            new Field(Stage.ANALYSIS, "Shortest track", Domain.integer(1, 1e7), "frames", "2"),
            "Shorter tracks are excluded."),
    BORDER(
            new Field(Stage.ANALYSIS, "Border", Domain.number(0, 1e4), "px", "6"),
            "A track that ends this near the edge may have left the field."),
    GATE_WINDOW(
            new Field(Stage.ANALYSIS, "Gate window", Domain.number(1e-9, 1e9), "s", "2"),
            "Published method: the time within which a processive track must outrun diffusion."),
    GATE_FACTOR(
            new Field(Stage.ANALYSIS, "Gate factor", Domain.number(0, 1e6), "", "16"),
            "Published method: the squared displacement that passes the gate, in units of D times the window."),
    CORRELATION_FACTOR(
            new Field(Stage.ANALYSIS, "Correlation factor", Domain.number(0, 1e6), "", "2.8284271247461903"),
            "Published method: the threshold on C+ and C-, in units of D·Δt."),
    MIN_RUN(
            new Field(Stage.ANALYSIS, "Shortest run", Domain.integer(1, 1e7), "points", "5"),
            "Published method: shorter processive runs count as diffusive."),
    FIT_LAGS(
            new Field(Stage.ANALYSIS, "Fitted lags", Domain.integer(2, 200), "", "10"),
            "The lines through MSD and MSAD use lags 1 to this."),
    TIME_WINDOWS(
            new Field(Stage.ANALYSIS, "Time windows", Domain.integer(2, 100), "", "6"),
            "The figures are also given for this many equal parts of the movie."),
    CONTRAST_PER_KDA(
            new Field(
                    Stage.ANALYSIS, "Contrast per kDa", Domain.numberOr("unknown", 1e-15, 1e15), "px²/kDa", "unknown"),
            "The integrated contrast of one kDa, in the movie's units times px². It turns integrated contrast into mass."),
    SEED(
            new Field(Stage.ANALYSIS, "Bootstrap seed", Domain.integer(0, 2e9), "", "1"),
            "Seeds the resampling behind the uncertainties, and the report's gallery.");

    /** Where a setting takes effect. */
    public enum Stage {
        MOVIE,
        /** How a file is opened, which is settled once there is an image. */
        FILE,
        PART,
        DETECTION,
        LINKING,
        ANALYSIS
    }

    /** What a dialog needs to show the setting. */
    private record Field(Stage stage, String label, Domain domain, String unit, String defaultText) {}

    private final Field field;
    private final String help;

    Setting(Field field, String help) {
        this.field = field;
        this.help = help;
    }

    /** Takes a key or a command-line name. */
    public static Setting named(String name) {
        String key = Wording.keyOf(name);
        for (Setting setting : values()) {
            if (setting.key().equals(key)) {
                return setting;
            }
        }
        throw new InputException("There is no setting '" + name + "'. The settings are: "
                + Arrays.stream(values()).map(Setting::key).collect(Collectors.joining(", ")) + ".");
    }

    public static List<Setting> of(Stage stage) {
        return Arrays.stream(values())
                .filter(setting -> setting.stage() == stage)
                .toList();
    }

    /** As in macros and settings.json. */
    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Stage stage() {
        return field.stage;
    }

    @Override
    public String label() {
        return field.label;
    }

    public Domain domain() {
        return field.domain;
    }

    public String unit() {
        return field.unit;
    }

    public String defaultText() {
        return field.defaultText;
    }

    public String help() {
        return help;
    }

    /** Whether dialogs keep it out of sight until asked. */
    public boolean isAdvanced() {
        return compareTo(MESH_SIZE) >= 0 && compareTo(CLEAN) <= 0 || compareTo(MIN_FRAMES) >= 0;
    }

    /** Whether the method chooses its value where the user gives none. */
    public boolean isLeftToMethod() {
        return this == DARK || this == MIN_AREA || this == MAX_STEP || this == SUBTRACT_DRIFT;
    }

    /** Whether it is a step from the camera's frames to contrast. */
    public boolean correctsRawFrames() {
        return this == AVERAGE_FRAMES || compareTo(SLIDING_MEDIAN) >= 0 && compareTo(FLAT_FIELD) <= 0;
    }

    /** Whether it still matters once the tracks exist. */
    public boolean affectsAnalysis() {
        return field.stage == Stage.ANALYSIS
                || this == AVERAGE_AREA
                || this == METHOD
                || this == PIXEL_SIZE
                || this == FRAME_INTERVAL;
    }

    public boolean accepts(String text) {
        try {
            parse(text);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    public double parse(String text) {
        return field.domain.parse(text, this);
    }
}
