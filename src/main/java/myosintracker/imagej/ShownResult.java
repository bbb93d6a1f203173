package myosintracker.imagej;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.TypedScales;
import myosintracker.imagej.inspector.Inspector;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.FrameMap;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.results.Summary;
import myosintracker.statistics.Filament;
import org.jspecify.annotations.Nullable;

/** The last result of an image, kept with that image for the menu's other entries. */
public final class ShownResult extends MouseAdapter {
    private static final String PROPERTY = "myosintracker.result";

    private final ImagePlus image;
    private volatile Result result;
    private volatile OverlayPainter painter;
    private volatile List<Integer> savedExclusions;
    private volatile int clickedId = -1;
    private volatile @Nullable Supplier<Result> editor;
    private volatile @Nullable Inspector inspector;

    private volatile @Nullable Path folder;
    private volatile @Nullable ResultWindow window;
    private volatile @Nullable ImageListener closing;

    /** The wizard when this result was made or handed to it, and its links then. */
    private volatile @Nullable Wizard wizard;

    private final int wizardsLinks;

    private ShownResult(ImagePlus image, Result result, @Nullable Path folder) {
        this.image = image;
        this.folder = folder;
        Wizard open = Wizard.on(image);
        wizard = open;
        wizardsLinks = open == null ? 0 : open.links().getAsInt();

        this.result = result;
        painter = new OverlayPainter(result.analysis().filaments());
        savedExclusions = result.analysis().excludedByHand();
    }

    /** Draws the overlay. A macro gets the log and every table, and a user the results window. */
    static void show(ImagePlus image, Result result, @Nullable Path folder) {
        ShownResult shown = attach(image, result, folder);
        TypedScales.keep(image, result.settings());
        FrameOverlay.show(image, result, shown.painter);
        if (MenuCommand.isInMacro()) {
            MenuCommand.log(Summary.text(result, MenuCommand.wording()), result.warningValues());
            ShownTables.showAll(result);
        } else {
            shown.showWindow();
        }
    }

    private static ShownResult attach(ImagePlus image, Result result, @Nullable Path folder) {
        ShownResult earlier = find(image);
        if (earlier != null) {
            earlier.giveWay();
        }
        ShownResult shown = new ShownResult(image, result, folder);
        image.setProperty(PROPERTY, shown);
        shown.listenToClicks();
        return shown;
    }

    /** Without what was since changed in TrackMate. */
    public Result result() {
        return result;
    }

    public FrameMap frames() {
        return FrameMap.of(result.settings());
    }

    /** The frame on show, as the result counts. */
    public int currentFrame() {
        return frames().inResult(ImagePlusMovies.currentFrame(image));
    }

    OverlayPainter painter() {
        return painter;
    }

    private static @Nullable ShownResult find(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof ShownResult shown ? shown : null;
    }

    /** The menu's result, unless a wizard has made or loaded tracks since. */
    static @Nullable ShownResult latestOn(ImagePlus image) {
        ShownResult shown = find(image);
        Wizard open = Wizard.on(image);
        int links = open == null ? 0 : open.links().getAsInt();
        if (open == null
                || links == 0
                || shown != null && shown.wizard == open && (shown.isInTrackMate() || shown.wizardsLinks == links)) {
            return shown;
        }
        ShownResult taken = attach(image, open.result().get(), null);
        taken.editor = open.result();
        return taken;
    }

    /** That of the current image. */
    static ShownResult current() {
        return of(MenuCommand.currentImage());
    }

    static ShownResult of(ImagePlus image) {
        ShownResult shown = latestOn(image);
        if (shown == null) {
            throw new InputException(image.getTitle()
                    + " has not been tracked. Bring a tracked movie to the front, or run Track Filaments first.");
        }
        return shown;
    }

    /** Hands the tracks over to TrackMate, which from now on says what they are. */
    void follow(Supplier<Result> newEditor) {
        editor = newEditor;
        wizard = Wizard.on(image);
        folder = null;
        SwingUtilities.invokeLater(this::closeWindows);
    }

    public boolean isInTrackMate() {
        return editor != null;
    }

    /** Where it was last saved or opened from. */
    @Nullable
    Path folder() {
        return folder;
    }

    boolean isSaved() {
        return folder != null && !isInTrackMate() && !hasUnsavedExclusions();
    }

    void showWindow() {
        Result current = latest();
        ShownTables.renew(current);
        SwingUtilities.invokeLater(() -> {
            ResultWindow own = window();
            own.show(current);
            own.reveal();
        });
    }

    /** It stays out of sight until it is revealed, and asks on quitting even then. */
    private ResultWindow window() {
        if (closing == null) {
            closing = ImageEvents.onClosing(image, () -> new Thread(this::mayClose, MenuCommand.TITLE).start());
        }
        ResultWindow own = window == null ? new ResultWindow(image, this) : window;
        window = own;
        return own;
    }

    /** Opens the inspector, on the tracks as they now stand. */
    void inspect() {
        Result current = latest();
        listenToClicks();
        SwingUtilities.invokeLater(() -> {
            closeInspector();
            if (isInTrackMate()) {
                take(current);
                clickedId = -1;
            }
            window();
            Filament pointedAt = chosen();
            Inspector opened = new Inspector(image, this);
            inspector = opened;
            if (pointedAt != null) {
                opened.select(pointedAt.track().id());
            }
        });
    }

    /** Excludes tracks or takes them back, and renews all that shows the result. It may take long. */
    public synchronized void exclude(Set<Integer> trackIds, boolean excluded) {
        // The pixels must outlast the movie's window, so that saving can still be offered then.
        image.setIgnoreFlush(true);
        take(Pipeline.withExclusion(result, trackIds, excluded, RunControl.withThreads(Prefs.getThreads())));
        if (find(image) == this) {
            FrameOverlay.show(image, result, painter);
            ShownTables.renew(result);
            refresh(result);
        }
    }

    public boolean hasUnsavedExclusions() {
        return !savedExclusions.equals(result.analysis().excludedByHand());
    }

    void noteSaved(Result saved, Path into) {
        savedExclusions = saved.analysis().excludedByHand();
        folder = into;
        if (inspector != null || window != null) {
            refresh(saved);
        }
    }

    private void refresh(Result current) {
        image.setIgnoreFlush(hasUnsavedExclusions());
        SwingUtilities.invokeLater(() -> {
            withInspector(Inspector::refresh);
            window().show(current);
        });
    }

    /** False if the user wants to go on with this result. It waits for an exclusion that is under way. */
    private synchronized boolean settleExclusions(boolean mayCancel) {
        if (hasUnsavedExclusions()) {
            Path own = folder;
            Path into = own == null ? Folders.beside(image, "myosin") : own;
            if (!SaveQuestion.settle(image.getTitle(), into, mayCancel, this::latest)) {
                return false;
            }
            savedExclusions = result.analysis().excludedByHand();
        }
        return true;
    }

    /** Once the movie's window has closed, alone or because Fiji quits. It comes back if the user cancels. */
    boolean mayClose() {
        if (settleExclusions(true)) {
            retire();
            return true;
        }
        if (image.getWindow() == null || !image.getWindow().isShowing()) {
            image.setWindow(null);
            image.show();
            listenToClicks();
        }
        return false;
    }

    private void giveWay() {
        if (!MenuCommand.isInMacro()) {
            settleExclusions(false);
        } else if (hasUnsavedExclusions()) {
            IJ.log("The new result of " + image.getTitle()
                    + " does not keep the earlier one's exclusions by hand: tracks "
                    + result.analysis().excludedByHand() + ".");
            savedExclusions = result.analysis().excludedByHand();
        }
        retire();
    }

    private void take(Result newResult) {
        painter = new OverlayPainter(newResult.analysis().filaments());
        result = newResult;
    }

    /** Again for the inspector, since an image that was tracked in batch mode had no window then. */
    private void listenToClicks() {
        if (image.getCanvas() != null) {
            image.getCanvas().removeMouseListener(this);
            image.getCanvas().addMouseListener(this);
        }
    }

    private void retire() {
        ImagePlus.removeImageListener(closing);
        image.setIgnoreFlush(false);
        if (image.getCanvas() != null) {
            image.getCanvas().removeMouseListener(this);
        }
        if (inspector != null || window != null) {
            SwingUtilities.invokeLater(this::closeWindows);
        }
    }

    private void closeWindows() {
        closeInspector();
        if (window != null) {
            window.close();
            window = null;
        }
    }

    private void closeInspector() {
        withInspector(Inspector::close);
        inspector = null;
    }

    private void withInspector(Consumer<Inspector> action) {
        Inspector open = inspector;
        if (open != null && open.isOpen()) {
            action.accept(open);
        }
    }

    /** What to save or report: the result with whatever was changed in TrackMate. */
    Result latest() {
        Supplier<Result> source = editor;
        return source == null ? result : source.get();
    }

    /** The filament under the image's selection, or else the one clicked last. */
    @Nullable
    Filament chosen() {
        Filament clicked = result.analysis().filament(clickedId).orElse(null);
        Roi selection = image.getRoi();
        if (selection == null) {
            return clicked;
        }
        ij.process.FloatPolygon outline = selection.getFloatPolygon();
        double offset = selection.isArea() ? 0.5 : 0;
        Rectangle2D bounds = outline.getFloatBounds();
        return painter.filamentAt(currentFrame(), bounds.getCenterX() - offset, bounds.getCenterY() - offset)
                .orElse(clicked);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        ij.gui.ImageCanvas canvas = image.getCanvas();
        Filament filament = painter.filamentAt(
                        currentFrame(), canvas.offScreenXD(event.getX()) - 0.5, canvas.offScreenYD(event.getY()) - 0.5)
                .orElse(null);
        clickedId = filament == null ? -1 : filament.track().id();
        if (filament != null) {
            IJ.showStatus(new TrackPanels(filament, result.analysis()).description());
            withInspector(open -> open.select(filament.track().id()));
        }
    }
}
