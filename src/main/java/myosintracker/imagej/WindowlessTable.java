package myosintracker.imagej;

import ij.IJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextWindow;
import java.awt.Window;
import java.lang.reflect.Constructor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * A table that a macro can read where there is no display. ImageJ finds a table by its title only among its text
 * windows, and without a display a window's constructor throws. So this one is made as deserialisation makes objects,
 * without any constructor, and answers only what ImageJ's Table functions ask of it.
 */
final class WindowlessTable extends TextWindow {
    private static final long serialVersionUID = 1L;
    private static final String IMAGEJS_OWN = "Results";

    private String tableTitle = "";
    private transient Supplier<ResultsTable> source = ResultsTable::new;

    private WindowlessTable() {
        super("", "", 0, 0);
    }

    /** The table is made when it is first read. */
    static void add(String title, Supplier<ResultsTable> maker) {
        AtomicReference<ResultsTable> made = new AtomicReference<>();
        try {
            if (WindowManager.getWindow(IMAGEJS_OWN) == null) {
                // Or else a Table function without a title would read ours in place of the measurements.
                register(IMAGEJS_OWN, Analyzer::getResultsTable);
            }
            register(title, () -> made.updateAndGet(table -> table == null ? maker.get() : table));
        } catch (ReflectiveOperationException e) {
            IJ.log("This Java cannot hold the table \"" + title + "\" without a display. Read the result folder.");
        }
    }

    private static void register(String title, Supplier<ResultsTable> source) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Constructor<?> bare =
                (Constructor<?>) factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(
                                factory.getMethod("getReflectionFactory").invoke(null),
                                WindowlessTable.class,
                                Object.class.getConstructor());
        WindowlessTable table = (WindowlessTable) bare.newInstance();
        table.tableTitle = title;
        table.source = source;
        WindowManager.addWindow((Window) table);
    }

    @Override
    public String getTitle() {
        return tableTitle;
    }

    @Override
    public ResultsTable getResultsTable() {
        return source.get();
    }

    @Override
    public void close(boolean asking) {
        if (!tableTitle.equals(IMAGEJS_OWN)) {
            WindowManager.removeWindow((Window) this);
        }
    }

    @Override
    public void dispose() {}

    @Override
    public void toFront() {}
}
