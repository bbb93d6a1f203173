package myosintracker.report.plot;

import java.awt.Color;
import java.util.List;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.track.MotionState;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
public final class Palette {
    public static final Color INK = new Color(0x222222);
    public static final Color FAINT = new Color(0x8a8a8a);
    static final Color GRID = new Color(0xececec);
    public static final Color GREEN = new Color(0x009e73);
    public static final Color PURPLE = new Color(0xcc79a7);
    public static final Color BLUE = new Color(0x0072b2);
    public static final Color VERMILION = new Color(0xd55e00);

    /** The arrows of a flow, on a grey image. */
    public static final Color FLOW = new Color(0xf0e442);

    private static final Color SKY_BLUE = new Color(0x56b4e9);
    private static final Color MINT = new Color(0x2ee6a0);
    private static final Color ORANGE = new Color(0xffa500);

    private Palette() {}

    /** For white paper. */
    public static Color of(State state) {
        return switch (state) {
            case ALL -> INK;
            case PROCESSIVE -> VERMILION;
            case DIFFUSIVE -> BLUE;
            case STILL -> GREEN;
        };
    }

    /** The lighter ones, for a grey image. */
    public static Color onImage(MotionState state) {
        return switch (state) {
            case PROCESSIVE -> ORANGE;
            case DIFFUSIVE -> SKY_BLUE;
            case STILL -> MINT;
        };
    }

    /** The states that a legend names. The still one is among them only if it occurs. */
    public static List<MotionState> legendOf(List<Filament> filaments) {
        return filaments.stream().anyMatch(filament -> filament.motion().points(MotionState.STILL) > 0)
                ? List.of(MotionState.PROCESSIVE, MotionState.DIFFUSIVE, MotionState.STILL)
                : List.of(MotionState.PROCESSIVE, MotionState.DIFFUSIVE);
    }

    public static Color translucent(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
}
