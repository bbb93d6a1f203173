package myosintracker.imagej;

import ij.Prefs;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.workflow.Extra;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;

/** Asks before exclusions by hand are lost. */
final class SaveQuestion {
    private static final int SAVE = 0;
    private static final int DISCARD = 1;

    private SaveQuestion() {}

    /** True once they are saved or given up. It asks again if saving fails. */
    static boolean settle(String movie, Path folder, boolean mayCancel, Supplier<Result> result) {
        String problem = "";
        while (true) {
            JTextArea question = new JTextArea(problem + "The tracks that you excluded or took back in " + movie
                    + " are not saved.\nSave the result in " + folder + "?");
            question.setEditable(false);
            question.setOpaque(false);
            Object[] answers = Stream.of("Save", "Discard", "Cancel")
                    .limit(mayCancel ? 3 : 2)
                    .toArray();
            int answer = JOptionPane.showOptionDialog(
                    null,
                    question,
                    MenuCommand.TITLE,
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.QUESTION_MESSAGE,
                    null,
                    answers,
                    answers[SAVE]);
            if (answer == SAVE) {
                problem = save(result, folder);
                if (problem.isEmpty()) {
                    return true;
                }
            } else if (answer == DISCARD || mayCancel) {
                return answer == DISCARD;
            }
        }
    }

    /** Returns why it failed, or nothing.  */
    private static String save(Supplier<Result> result, Path folder) {
        Output output = Output.to(folder).wordedIn(Wording.LABELS);
        for (Output.Option option : Extra.toRenew(folder)) {
            output = output.with(option);
        }
        try {
            Jobs.write(result.get(), output, LoggedWarnings.control(Prefs.getThreads()));
            return "";
        } catch (InputException e) {
            return MenuCommand.wrapped(e.message().in(Wording.LABELS)) + "\n\n";
        }
    }
}
