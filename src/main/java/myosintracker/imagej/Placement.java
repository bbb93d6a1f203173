package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;

/** Finds room on the screen. ImageJ would open each window over the one before. */
public final class Placement {
    private static final int STEPS = 24;
    /** How much worse it is to cover the log, a movie or the menu than another window. */
    private static final int PRECIOUS = 10;

    private static final int LOG_WIDTH_PX = 860;
    private static final int LOG_HEIGHT_PX = 300;

    private Placement() {}

    /** Sizes a window, and moves it to where it covers least. */
    static void clearOfOthers(Window window, Dimension wanted) {
        Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
        Dimension size = new Dimension(Math.min(wanted.width, screen.width), Math.min(wanted.height, screen.height));
        List<Window> others = Arrays.stream(Window.getWindows())
                .filter(other -> other != window && other.isShowing())
                .toList();
        Point best = screen.getLocation();
        long least = Long.MAX_VALUE;
        for (int column = STEPS; column >= 0; column--) {
            for (int row = STEPS; row >= 0; row--) {
                Point corner = new Point(
                        screen.x + (screen.width - size.width) * column / STEPS,
                        screen.y + (screen.height - size.height) * row / STEPS);
                long covered = covered(new Rectangle(corner, size), others);
                if (covered < least) {
                    least = covered;
                    best = corner;
                }
            }
        }
        window.setBounds(new Rectangle(best, size));
    }

    /** Moves a window beside the movie, which makes way if neither side has room. */
    public static void besideMovie(Window window, ImagePlus image) {
        Window movie = image.getWindow();
        if (movie == null) {
            clearOfOthers(window, window.getSize());
            return;
        }
        Rectangle screen = GUI.getMaxWindowBounds(movie);
        window.setSize(Math.min(window.getWidth(), screen.width), Math.min(window.getHeight(), screen.height));
        int top = screen.y + screen.height - window.getHeight();
        int rightmost = screen.x + screen.width - window.getWidth();
        if (movie.getX() - screen.x >= window.getWidth()) {
            window.setLocation(movie.getX() - window.getWidth(), Math.min(top, movie.getY()));
            return;
        }
        if (movie.getX() + movie.getWidth() > rightmost) {
            movie.setLocation(Math.max(screen.x, rightmost - movie.getWidth()), movie.getY());
        }
        window.setLocation(Math.min(rightmost, movie.getX() + movie.getWidth()), Math.min(top, movie.getY()));
    }

    /** For a window that has grown. */
    public static void keepOnScreen(Window window) {
        Rectangle screen = GUI.getMaxWindowBounds(window);
        window.setLocation(
                Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - window.getWidth())),
                Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - window.getHeight())));
    }

    /** Makes the log wide enough for a warning's lines, and brings it to the front. */
    static void revealLog() {
        Window log = WindowManager.getWindow("Log");
        if (log != null && IJ.getInstance() != null) {
            if (log.getWidth() < LOG_WIDTH_PX) {
                clearOfOthers(log, new Dimension(LOG_WIDTH_PX, Math.max(log.getHeight(), LOG_HEIGHT_PX)));
            }
            log.toFront();
        }
    }

    private static long covered(Rectangle place, List<Window> others) {
        long covered = 0;
        for (Window other : others) {
            Rectangle shared = place.intersection(other.getBounds());
            boolean precious = other instanceof ImageWindow
                    || other == IJ.getInstance()
                    || other == WindowManager.getWindow("Log");
            covered += shared.isEmpty() ? 0 : (precious ? PRECIOUS : 1L) * shared.width * shared.height;
        }
        return covered;
    }
}
