package myosintracker.trackmate;

import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.AbstractTMAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import java.awt.Color;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.imagej.dialogs.Theme;
import myosintracker.pipeline.Result;
import myosintracker.results.Summary;
import org.jspecify.annotations.Nullable;

/** One of our actions, which is its own factory. Unusable input is reported in the action's log. */
abstract class MyosinAction extends AbstractTMAction implements TrackMateActionFactory {
    // TrackMate's own blue and red can hardly be read on a dark theme.
    private static final Color WARNING_ON_DARK = new Color(0xffc66d);
    private static final Color ERROR_ON_DARK = new Color(0xff9c94);
    private static final int REFUSAL_ROWS = 5;
    private static final int REFUSAL_COLUMNS = 40;

    private final String key;
    private final String name;
    private final String info;

    MyosinAction(String key, String name, String info) {
        this.key = key;
        this.name = name;
        this.info = info;
    }

    abstract void run(TrackMate trackmate, DisplaySettings display, @Nullable Frame parent);

    @Override
    public void execute(
            TrackMate trackmate, SelectionModel selection, DisplaySettings display, @Nullable Frame parent) {
        try {
            run(trackmate, display, parent);
        } catch (InputException e) {
            String cause = e.message().in(Wording.LABELS) + "\n";
            if (Theme.isDark()) {
                logger.log(cause, ERROR_ON_DARK);
            } else {
                logger.error(cause);
            }
            if (MyosinTrackMate.ANALYSIS.stream().anyMatch(e.message()::names)) {
                logger.log("The action 'Myosin: segment the motion' takes these values.\n");
            }
        }
    }

    @Override
    public String getKey() {
        return key;
    }

    @Override
    public String getName() {
        return "Myosin: " + name;
    }

    @Override
    public String getInfoText() {
        return "<html>" + info + "</html>";
    }

    /** Shows a modal dialog from the action's thread, and does the work on OK. If that is refused, the dialog returns as it was. */
    void ask(@Nullable Frame parent, JPanel content, Runnable work) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException("This action needs a display. In a script, use MyosinTrackMate.");
        }
        while (JOptionPane.showConfirmDialog(
                        parent, content, getName(), JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION) {
            try {
                work.run();
                return;
            } catch (InputException e) {
                JTextArea cause = new JTextArea(e.message().in(Wording.LABELS), REFUSAL_ROWS, REFUSAL_COLUMNS);
                cause.setEditable(false);
                cause.setOpaque(false);
                cause.setLineWrap(true);
                cause.setWrapStyleWord(true);
                JOptionPane.showMessageDialog(parent, cause, getName(), JOptionPane.WARNING_MESSAGE);
            }
        }
    }

    void logSummary(Result result) {
        logger.log(Summary.unaligned(Summary.text(result, Wording.LABELS)));
        result.warningValues()
                .forEach(warning -> logger.log(
                        "Warning: " + warning.labelled(Wording.LABELS) + "\n",
                        Theme.isDark() ? WARNING_ON_DARK : Logger.BLUE_COLOR));
    }
}
