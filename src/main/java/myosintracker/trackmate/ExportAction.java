package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.Icons;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import java.awt.BorderLayout;
import java.awt.Frame;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.imagej.Folders;
import myosintracker.imagej.LoggedWarnings;
import myosintracker.pipeline.Result;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Writes the result folder of the visible tracks. */
@Plugin(type = TrackMateActionFactory.class)
public final class ExportAction extends MyosinAction {
    public ExportAction() {
        super(
                "MYOSIN_EXPORT",
                "export results and report",
                "Writes the tables, the summary and report.html for the visible tracks, edits included.");
    }

    @Override
    public ImageIcon getIcon() {
        return Icons.CSV_ICON;
    }

    @Override
    public TrackMateAction create() {
        return new ExportAction();
    }

    @Override
    void run(TrackMate trackmate, DisplaySettings display, @Nullable Frame parent) {
        Result result = MyosinTrackMate.result(trackmate);
        JTextField folder = new JTextField(
                Folders.beside(trackmate.getSettings().imp, "myosin").toString(), 32);
        JButton browse = new JButton("Browse");
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(folder.getText());
            chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
            if (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
                folder.setText(chooser.getSelectedFile().getPath());
            }
        });
        Map<Output.Option, JCheckBox> switches = new EnumMap<>(Output.Option.class);
        JPanel boxes = new JPanel(new java.awt.GridLayout(0, 2));
        for (Output.Option option : Output.Option.values()) {
            switches.put(option, new JCheckBox(option.label()));
            boxes.add(switches.get(option));
        }
        JPanel content = new JPanel(new BorderLayout(6, 6));
        content.add(new JLabel("Result folder"), BorderLayout.WEST);
        content.add(folder, BorderLayout.CENTER);
        content.add(browse, BorderLayout.EAST);
        content.add(boxes, BorderLayout.SOUTH);
        ask(parent, content, () -> {
            Output output = Output.to(path(folder.getText())).wordedIn(Wording.LABELS);
            for (Map.Entry<Output.Option, JCheckBox> entry : switches.entrySet()) {
                output = entry.getValue().isSelected() ? output.with(entry.getKey()) : output;
            }
            Jobs.write(result, output, LoggedWarnings.control(trackmate.getNumThreads()));
            logSummary(result);
            logger.log("Written to " + output.folder() + "\n");
        });
    }

    private static Path path(String folder) {
        if (folder.isBlank()) {
            throw new InputException("Give a folder for the result.");
        }
        try {
            return Path.of(folder);
        } catch (InvalidPathException e) {
            throw new InputException("The result folder is '" + folder + "', which is no valid path.", e);
        }
    }
}
