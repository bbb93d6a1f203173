package myosintracker.imagej;

import ij.IJ;
import ij.gui.HTMLDialog;
import java.awt.GraphicsEnvironment;
import myosintracker.results.Summary;

/** The first steps, or with the argument "about" the version and the sources. */
public final class ShowHelp implements ij.plugin.PlugIn {
    private static final String STEPS = """
            <h2>First steps</h2><ol>
            <li>Open your movie, or choose <b>Open Demo Movie</b>.
            <li>Choose <b>Track Filaments</b>. Check the two scales, and that the preview rings the filaments.
            <li>Read the doubts in the results window. <b>Inspect</b> shows each track, and excludes those that are wrong.
            <li><b>Batch over Folder</b> tracks many movies. Type their conditions into its table, and press <b>Compare</b>.
            <li><b>Open Results</b> brings back a result or a batch on another day.</ol>
            <p>Orange filaments walk, blue ones diffuse and green ones are still. Dashed ones are excluded.
            <p><b>More settings &gt; Help</b> in a dialog explains every setting. The script editor has examples under
            <b>Templates &gt; Myosin Tracker</b>. The manual is in the folder <tt>docs</tt> of the source.""";

    private static final String ABOUT = """
            <p>Tracks myosin filaments, and measures how they bind, walk and diffuse.
            <p>The method <b>paper</b> is that of Mosby, Polin and Köster (2020). Each report has a text on
            its methods for your own paper.
            <p>Free software under the GNU General Public License, version 3 or later.""";

    public ShowHelp() {}

    @Override
    public void run(String argument) {
        String page = "about".equals(argument)
                ? "<h2>" + MenuCommand.TITLE + " " + Summary.version() + "</h2>" + ABOUT
                : STEPS;
        if (GraphicsEnvironment.isHeadless()) {
            IJ.log(page.replaceAll("<[^>]*>", ""));
        } else {
            new HTMLDialog(MenuCommand.TITLE, "<html><body style='width:420px'>" + page, false);
        }
    }
}
