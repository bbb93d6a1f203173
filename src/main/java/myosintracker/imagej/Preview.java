package myosintracker.imagej;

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
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.report.RoiSet;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Shows the detections of the frame on show, on a thread of its own, as the settings and the frame change. */
final class Preview implements ImageListener, AutoCloseable {
    private static final String NAME = "Myosin Tracker preview";

    private final ImagePlus image;
    private final Consumer<String> status;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final AtomicInteger latest = new AtomicInteger();
    private volatile @Nullable Settings settings;
    private volatile int frame;

    Preview(ImagePlus image, Consumer<String> status) {
        this.image = image;
        this.status = status;
        ImagePlus.addImageListener(this);
    }

    /** Null turns it off. */
    synchronized void update(@Nullable Settings wanted) {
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
        List<Roi> outlines = new ArrayList<>();
        String text = " ";
        try {
            control.progress().report("", 0, 0);
            if (wanted != null) {
                Movie movie = Stages.prepared(ImagePlusMovies.wrap(image, wanted.integer(Setting.CHANNEL)), wanted)
                        .excerpt(index, 1);
                Stages.detector(wanted)
                        .detect(movie, control)
                        .spots()
                        .forEach(spot -> outlines.add(RoiSet.outline(spot)));
                text = outlines.size() + " filaments in this frame";
            }
        } catch (InputException e) {
            text = e.message().in(Wording.LABELS);
        } catch (CancellationException e) {
            return;
        }
        outlines.forEach(outline -> outline.setStrokeColor(Color.YELLOW));
        outlines.addAll(wanted == null ? List.of() : FrameOverlay.edge(wanted.roi()));
        synchronized (this) {
            if (latest.get() == ticket) {
                FrameOverlay.replace(image, NAME, outlines);
                status.accept(text);
            }
        }
    }
}
