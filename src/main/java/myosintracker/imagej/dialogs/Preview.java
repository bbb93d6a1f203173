package myosintracker.imagej.dialogs;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.imagej.FrameOverlay;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.report.overlay.RoiSet;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Shows the detections of the frame on show, and its contrast if it is corrected, as the settings and the frame change. It
 * works on a thread of its own.
 */
public final class Preview implements ImageListener, AutoCloseable {
    private static final String NAME = "Myosin Tracker preview";

    private final ImagePlus image;
    private final Consumer<String> status;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final AtomicInteger latest = new AtomicInteger();
    private volatile @Nullable Settings settings;
    private volatile int frame;
    /** The worker's alone. */
    private @Nullable PreviewFrames frames;

    public Preview(ImagePlus image, Consumer<String> status) {
        this.image = image;
        this.status = status;
        ImagePlus.addImageListener(this);
    }

    /** Null turns it off. */
    public synchronized void update(@Nullable Settings wanted) {
        settings = wanted;
        frame = ImagePlusMovies.currentFrame(image);
        int ticket = latest.incrementAndGet();
        int index = frame;
        if (!worker.isShutdown()) {
            worker.execute(() -> draw(ticket, wanted, index));
        }
    }

    @Override
    public void imageUpdated(ImagePlus updated) {
        if (updated == image && !ImagePlusMovies.isClosed(image) && ImagePlusMovies.currentFrame(image) != frame) {
            update(settings);
        }
    }

    @Override
    public void imageOpened(ImagePlus opened) {}

    @Override
    public void imageClosed(ImagePlus closed) {}

    @Override
    public synchronized void close() {
        ImagePlus.removeImageListener(this);
        settings = null;
        latest.incrementAndGet();
        worker.shutdown();
        FrameOverlay.replace(image, NAME, List.of());
    }

    private void draw(int ticket, @Nullable Settings wanted, int index) {
        RunControl control = new RunControl(1, (stage, done, total) -> {
            if (latest.get() != ticket) {
                throw new CancellationException();
            }
        });
        List<Roi> shown = new ArrayList<>();
        String text = " ";
        try {
            control.progress().report("", 0, 0);
            text = wanted == null ? text : detect(wanted, index, control, shown);
        } catch (InputException e) {
            text = e.message().in(Wording.LABELS);
        } catch (CancellationException e) {
            return;
        } catch (OutOfMemoryError e) {
            frames = null;
            text = "There is too little memory for the preview. Raise it in Edit > Options > Memory & Threads.";
        }
        shown.addAll(wanted == null ? List.of() : FrameOverlay.edge(wanted.roi()));
        synchronized (this) {
            if (latest.get() == ticket) {
                FrameOverlay.replace(image, NAME, shown);
                status.accept(text);
            }
        }
    }

    /** Adds what there is to show, and returns the status. */
    private String detect(Settings wanted, int index, RunControl control, List<Roi> shown) {
        boolean corrects = !Stages.corrections(wanted).isEmpty();
        if (corrects) {
            status.accept("Correcting this frame...");
        }
        PreviewFrames own =
                frames != null && frames.suit(wanted) ? frames : new PreviewFrames(image, wanted, () -> settings);
        frames = own;
        Movie contrast = own.at(index);
        if (contrast == null) {
            return "This frame is not among those that are tracked.";
        }
        Settings settled = own.settled(wanted);
        List<Spot> spots = Stages.detector(settled)
                .detect(Stages.bright(contrast, settled), control)
                .spots();
        if (corrects) {
            shown.add(PreviewFrames.picture(contrast));
        }
        for (Spot spot : spots) {
            Roi outline = RoiSet.outline(spot);
            outline.setStrokeColor(Color.YELLOW);
            shown.add(outline);
        }
        return spots.size() + (settled.wasLearnt(Setting.DARK) && settled.isOn(Setting.DARK) ? " dark" : "")
                + " filaments in this frame" + (corrects ? ", which is shown corrected." : ".") + advice(own);
    }

    private static String advice(PreviewFrames frames) {
        return frames.looksRaw()
                ? Message.of(
                                " This looks like a raw movie: try ",
                                Setting.SLIDING_MEDIAN,
                                " and ",
                                Setting.NORMALISE_POWER,
                                ".")
                        .in(Wording.LABELS)
                : "";
    }
}
