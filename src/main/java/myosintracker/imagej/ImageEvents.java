package myosintracker.imagej;

import ij.ImageListener;
import ij.ImagePlus;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Follows one image, on Swing's thread, until it is taken off ImageJ's listeners. */
public record ImageEvents(@Nullable ImagePlus image, Runnable updated, Runnable closed) implements ImageListener {
    public static ImageListener onClosing(@Nullable ImagePlus image, Runnable closed) {
        return follow(image, () -> {}, closed);
    }

    public static ImageListener follow(@Nullable ImagePlus image, Runnable updated, Runnable closed) {
        ImageListener listener = new ImageEvents(image, updated, closed);
        ImagePlus.addImageListener(listener);
        return listener;
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageUpdated(ImagePlus other) {
        if (other == image) {
            SwingUtilities.invokeLater(updated);
        }
    }

    @Override
    public void imageClosed(ImagePlus other) {
        if (other == image) {
            SwingUtilities.invokeLater(closed);
        }
    }
}
