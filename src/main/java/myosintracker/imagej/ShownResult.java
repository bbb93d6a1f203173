package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Roi;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.imagej.dialogs.TypedScales;
import myosintracker.imagej.inspector.Inspector;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.network.actin.Actin;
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

    private ShownResult(ImagePlus image, Result result) {
        this.image = image;
        this.result = result;
        painter = new OverlayPainter(result.analysis().filaments());
        savedExclusions = result.analysis().excludedByHand();
    }

    /** Draws the overlay, opens the tables, and logs the summary. */
    static void show(ImagePlus image, Result result) {
        ShownResult earlier = find(image);
        ShownResult shown = new ShownResult(image, result);
        image.setProperty(PROPERTY, shown);
        if (earlier != null) {
            earlier.retire();
        }
        shown.listenToClicks();
        TypedScales.keep(image, result.settings());
        shown.drawOverlay();
        showFigures(result);
    }

    /** A macro gets every table. A user gets the statistics, beside the log with its warnings. */
    static void showFigures(Result result) {
        MenuCommand.log(Summary.text(result, MenuCommand.wording()), result.warningValues());
        if (MenuCommand.isInMacro()) {
            ShownTables.showAll(result);
        } else {
            ShownTables.showStatistics(result);
            Placement.revealLog();
        }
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

    static @Nullable ShownResult find(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof ShownResult shown ? shown : null;
    }

    /** That of the current image. */
    static ShownResult current() {
        return of(MenuCommand.currentImage());
    }

    static ShownResult of(ImagePlus image) {
        ShownResult shown = find(image);
        if (shown == null) {
            throw new InputException(image.getTitle()
                    + " has not been tracked. Bring a tracked movie to the front, or run Track Filaments first.");
        }
        return shown;
    }

    /** Hands the tracks over to TrackMate, which from now on says what they are. */
    void follow(Supplier<Result> newEditor) {
        editor = newEditor;
        SwingUtilities.invokeLater(this::closeInspector);
    }

    public boolean isInTrackMate() {
        return editor != null;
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
            Filament pointedAt = chosen();
            Inspector opened = new Inspector(image, this);
            inspector = opened;
            if (pointedAt != null) {
                opened.select(pointedAt.track().id());
            }
        });
    }

    /** Excludes a track or takes it back, and renews all that shows the result. It may take long. */
    public synchronized void exclude(int trackId, boolean excluded) {
        take(Pipeline.withExclusion(result, trackId, excluded, RunControl.withThreads(Prefs.getThreads())));
        if (find(image) == this) {
            drawOverlay();
            ShownTables.renewOpen(result);
            IJ.log("Track " + trackId + (excluded ? " is excluded by hand." : " is taken back."));
            MenuCommand.logQuietly(Summary.text(result, Wording.LABELS), result.warningValues());
        }
    }

    public boolean hasUnsavedExclusions() {
        return !savedExclusions.equals(result.analysis().excludedByHand());
    }

    void noteSaved(Result saved) {
        savedExclusions = saved.analysis().excludedByHand();
        if (inspector != null) {
            SwingUtilities.invokeLater(() -> withInspector(Inspector::refresh));
        }
    }

    private void take(Result newResult) {
        painter = new OverlayPainter(newResult.analysis().filaments());
        result = newResult;
    }

    private void drawOverlay() {
        FrameOverlay.show(image, painter, frames(), result.settings().roi());
        FrameOverlay.showFibres(image, result.actin().map(Actin::fibres).orElse(List.of()));
        ToggleLegend.renew(image, painter);
    }

    /** Again for the inspector, since an image that was tracked in batch mode had no window then. */
    private void listenToClicks() {
        if (image.getCanvas() != null) {
            image.getCanvas().removeMouseListener(this);
            image.getCanvas().addMouseListener(this);
        }
    }

    private void retire() {
        if (image.getCanvas() != null) {
            image.getCanvas().removeMouseListener(this);
        }
        if (inspector != null) {
            SwingUtilities.invokeLater(this::closeInspector);
        }
        if (hasUnsavedExclusions() && !result.analysis().excludedByHand().isEmpty()) {
            IJ.log("The new result of " + image.getTitle()
                    + " does not keep the earlier one's exclusions by hand: tracks "
                    + result.analysis().excludedByHand() + ".");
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
