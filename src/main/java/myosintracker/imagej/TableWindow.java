package myosintracker.imagej;

import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Label;

/**
 * A table's window that names the movie above the table, since macros rely on its title. Macros find it at once; a user
 * sees it when it is brought to the front.
 */
final class TableWindow extends TextWindow {
    private static final long serialVersionUID = 1L;
    private static final int WIDTH_PX = 660;
    private static final int HEIGHT_PX = 280;

    private final Label movie = new Label();

    /** False too while ImageJ's constructor runs, which would show it. */
    private volatile boolean mayAppear;

    TableWindow(String title) {
        super(title, "", "", WIDTH_PX, HEIGHT_PX);
        add(movie, BorderLayout.NORTH);
    }

    void fill(ResultsTable table, String movieName) {
        mayAppear = false;
        movie.setText(" " + movieName);
        table.show(getTitle());
        mayAppear = true;
    }

    @Override
    @SuppressWarnings("deprecation") // Every way to show a window ends here.
    public void show() {
        if (mayAppear) {
            super.show();
        }
    }

    @Override
    public void toFront() {
        if (mayAppear && !isVisible()) {
            Placement.clearOfOthers(this, new Dimension(WIDTH_PX, HEIGHT_PX));
            setVisible(true);
        }
        super.toFront();
    }
}
