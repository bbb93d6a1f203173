package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import myosintracker.common.InputException;
import myosintracker.movie.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.report.OverlayPainter;
import myosintracker.report.TrackPanels;
import myosintracker.results.Summary;
import myosintracker.statistics.Filament;
import org.jspecify.annotations.Nullable;

/** The last result of an image, kept with that image for the menu's other entries. */
final class ShownResult extends MouseAdapter {
    private static final String PROPERTY = "myosintracker.result";

    final Result result;

    private final ImagePlus image;
    private final OverlayPainter painter;
    private volatile @Nullable Filament clicked;
    private volatile @Nullable Supplier<Result> editor;

    private ShownResult(ImagePlus image, Result result) {
        this.image = image;
        this.result = result;
        painter = new OverlayPainter(result.analysis().filaments());
    }

    /** Draws the overlay, opens the tables, and logs the summary. */
    static void show(ImagePlus image, Result result) {
        ShownResult shown = new ShownResult(image, result);
        if (image.getCanvas() != null) {
            image.getCanvas().removeMouseListener(find(image));
            image.getCanvas().addMouseListener(shown);
        }
        image.setProperty(PROPERTY, shown);
        TypedScales.keep(image, result.settings());
        FrameOverlay.show(image, shown.painter);
        ToggleLegend.renew(image, shown.painter);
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
    }

    /** What to save or report: the result with whatever was changed in TrackMate. */
    Result latest() {
        Supplier<Result> source = editor;
        return source == null ? result : source.get();
    }

    /** The filament under the image's selection, or else the one clicked last. */
    @Nullable
    Filament chosen() {
        Roi selection = image.getRoi();
        if (selection == null) {
            return clicked;
        }
        ij.process.FloatPolygon outline = selection.getFloatPolygon();
        double offset = selection.isArea() ? 0.5 : 0;
        Rectangle2D bounds = outline.getFloatBounds();
        return painter.filamentAt(
                        ImagePlusMovies.currentFrame(image), bounds.getCenterX() - offset, bounds.getCenterY() - offset)
                .orElse(clicked);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        ij.gui.ImageCanvas canvas = image.getCanvas();
        Filament filament = painter.filamentAt(
                        ImagePlusMovies.currentFrame(image),
                        canvas.offScreenXD(event.getX()) - 0.5,
                        canvas.offScreenYD(event.getY()) - 0.5)
                .orElse(null);
        clicked = filament;
        if (filament != null) {
            IJ.showStatus(new TrackPanels(filament, result.analysis()).description());
        }
    }
}
