package myosintracker.report;

import java.awt.Color;
import myosintracker.statistics.State;

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
public final class Palette {
    static final Color INK = new Color(0x222222);
    static final Color FAINT = new Color(0x8a8a8a);
    static final Color GRID = new Color(0xececec);
    static final Color GREEN = new Color(0x009e73);
    static final Color PURPLE = new Color(0xcc79a7);
    static final Color BLUE = new Color(0x0072b2);
    static final Color VERMILION = new Color(0xd55e00);

    private static final Color SKY_BLUE = new Color(0x56b4e9);
    private static final Color ORANGE = new Color(0xffa500);

    private Palette() {}

    /** For white paper. */
    static Color of(State state) {
        return state == State.ALL ? INK : state == State.PROCESSIVE ? VERMILION : BLUE;
    }

    /** The lighter pair, for a grey image. */
    public static Color onImage(boolean processive) {
        return processive ? ORANGE : SKY_BLUE;
    }

    static Color translucent(Color colour, int alpha) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
    }
}
