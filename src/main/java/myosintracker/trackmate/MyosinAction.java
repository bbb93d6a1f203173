package myosintracker.trackmate;

import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.AbstractTMAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.results.Summary;
import org.jspecify.annotations.Nullable;

/** One of our actions, which is its own factory. Unusable input is reported in the action's log. */
abstract class MyosinAction extends AbstractTMAction implements TrackMateActionFactory {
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
            logger.error(e.message().in(Wording.LABELS) + "\n");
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

    /** Shows a modal dialog from the action's thread; whether the user confirmed it. */
    boolean confirm(@Nullable Frame parent, JPanel content) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException("This action needs a display. In a script, use MyosinTrackMate.");
        }
        return JOptionPane.showConfirmDialog(
                        parent, content, getName(), JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION;
    }

    void logSummary(Result result) {
        logger.log(Summary.unaligned(Summary.text(result, Wording.LABELS)));
        result.warningValues()
                .forEach(warning ->
                        logger.log("Warning: " + warning.labelled(Wording.LABELS) + "\n", Logger.BLUE_COLOR));
    }
}
