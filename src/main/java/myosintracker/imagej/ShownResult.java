package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import myosintracker.common.InputException;
import myosintracker.movie.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.report.OverlayPainter;
import myosintracker.report.TrackPanels;
import myosintracker.results.Column;
import myosintracker.results.ResultTables;
import myosintracker.results.Summary;
import myosintracker.results.Table;
import myosintracker.statistics.Filament;
import org.jspecify.annotations.Nullable;

/** The last result of an image, kept with that image for the menu's other entries. */
final class ShownResult extends MouseAdapter {
    private static final String PROPERTY = "myosintracker.result";
    /** ImageJ turns every cell of a table into text at once. */
    private static final int MOST_TABLE_ROWS = 60_000;

    private static final int CASCADE_PX = 32;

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
        FrameOverlay.show(image, shown.painter);
        showTables(result);
    }

    static void showTables(Result result) {
        MenuCommand.log(Summary.text(result, MenuCommand.wording()), result.warningValues());
        if (!GraphicsEnvironment.isHeadless() && !ij.macro.Interpreter.isBatchMode()) {
            List<String> names = List.of("spots", "tracks", "statistics");
            for (int i = 0; i < names.size(); i++) {
                showTable(ResultTables.named(result, names.get(i)), i);
            }
        }
    }

    /** ImageJ would open each window exactly over the one before. */
    private static <R> void showTable(Table<R> table, int placeInCascade) {
        int rows = Math.min(MOST_TABLE_ROWS, table.rows().size());
        ResultsTable shown = new ResultsTable(rows);
        shown.setNaNEmptyCells(true);
        for (Column<R> column : table.columns()) {
            Function<R, String> text = column.text();
            for (int row = 0; row < rows; row++) {
                if (text == null) {
                    shown.setValue(
                            column.name(),
                            row,
                            column.number().applyAsDouble(table.rows().get(row)));
                } else {
                    shown.setValue(column.name(), row, text.apply(table.rows().get(row)));
                }
            }
        }

        shown.setPrecision(6);
        shown.showRowNumbers(false);
        String title = "Myosin " + table.name()
                + (rows < table.rows().size()
                        ? " (first " + rows + " of " + table.rows().size() + "; the result folder has all)"
                        : "");
        boolean isNew = WindowManager.getWindow(title) == null;
        shown.show(title);
        java.awt.Window window = WindowManager.getWindow(title);
        if (isNew && window != null) {
            window.setLocation(
                    window.getX() + 120 + CASCADE_PX * placeInCascade, window.getY() + CASCADE_PX * placeInCascade);
        }
    }

    static @Nullable ShownResult find(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof ShownResult shown ? shown : null;
    }

    /** That of the current image. */
    static ShownResult current() {
        ImagePlus image = MenuCommand.currentImage();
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
