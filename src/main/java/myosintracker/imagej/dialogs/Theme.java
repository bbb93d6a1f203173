package myosintracker.imagej.dialogs;

import java.awt.Color;
import java.awt.SystemColor;
import java.awt.Window;
import javax.swing.UIManager;

/** Fiji's dark theme colours Swing's parts but not ImageJ's dialogs, so text takes its colour from its own ground. */
public final class Theme {
    private static final Color DARK_INK = new Color(0x222222);
    private static final Color LIGHT_INK = new Color(0xe6e6e6);

    private Theme() {}

    /** Fixes the window's background, which AWT would choose only when it is shown. */
    static Color groundOf(Window window) {
        Color ground = new Color((window.isBackgroundSet() ? window.getBackground() : SystemColor.control).getRGB());
        window.setBackground(ground);
        return ground;
    }

    /** Whether Swing's panels are. */
    public static boolean isDark() {
        Color ground = UIManager.getColor("Panel.background");
        return ground != null && isDark(ground);
    }

    static boolean isDark(Color ground) {
        return 0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < 128;
    }

    static Color inkOn(Color ground) {
        return isDark(ground) ? LIGHT_INK : DARK_INK;
    }
}
