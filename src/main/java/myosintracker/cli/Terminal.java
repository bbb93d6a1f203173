package myosintracker.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.results.KeyFigures;
import myosintracker.results.OutputFolder;
import org.jspecify.annotations.Nullable;

/** Results go to standard output; warnings, errors and, on a terminal, a progress bar to standard error. */
final class Terminal implements RunControl.Listener, AutoCloseable {
    private static final int BAR_WIDTH = 78;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private @Nullable ProgressBar bar;

    Terminal(PrintWriter out, PrintWriter err, boolean showsProgress) {
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    /** From Java 22 on there may be a console even where the output is piped, and only a newer method tells. */
    static boolean isInteractive() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** ASCII is what an unset locale claims; it would turn µm into ?m. */
    static Charset charset() {
        Charset system = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        return system.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : system;
    }

    @Override
    public synchronized void report(String stage, int done, int total) {
        if (!showsProgress) {
            return;
        }
        ProgressBar shown = bar;
        if (shown == null || !shown.getTaskName().equals(stage)) {
            close();
            shown = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), BAR_WIDTH))
                    .build();
            bar = shown;
        }
        shown.stepTo(Math.max(done, shown.getCurrent()));
    }

    /** Lines of ours. A name within one must be {@link Message#printable} already, or its line breaks pass for ours. */
    synchronized void print(String text) {
        close();
        out.append(printableLines(text)).flush();
    }

    void printLine(String line) {
        print(Message.printable(line) + "\n");
    }

    private static String printableLines(String text) {
        return Arrays.stream(text.split("\r?\n", -1)).map(Message::printable).collect(Collectors.joining("\n"));
    }

    @Override
    public void warn(Message message) {
        complain("Warning: " + message.in(Wording.FLAGS));
    }

    private synchronized void complain(String line) {
        close();
        err.println(Message.printable(line));
    }

    /** With each warning whole. */
    void finished(String summary, List<Warning> warnings, Path folder) {
        print(summary);
        warnings.forEach(warning -> complain("Warning: " + warning.labelled(Wording.FLAGS)));
        Path report = folder.resolve(OutputFolder.REPORT);
        printLine("Written to " + folder + (Files.exists(report) ? "; open " + report : ""));
    }

    /** Where nothing was measured, the remedies are all there is to tell. */
    void finished(String summary, Result result, Path folder) {
        if (KeyFigures.anyDefined(result)) {
            finishedBriefly(summary, result.warningValues(), folder);
        } else {
            finished(summary, result.warningValues(), folder);
        }
    }

    /** With each warning in one sentence, unless no page has the rest. */
    void finishedBriefly(String summary, List<Warning> warnings, Path folder) {
        Path report = folder.resolve(OutputFolder.REPORT);
        if (warnings.isEmpty() || !Files.exists(report)) {
            finished(summary, warnings, folder);
            return;
        }
        print(summary);
        warnings.forEach(warning ->
                complain("Warning: " + warning.measured().firstSentence(Wording.FLAGS) + " [" + warning.key() + "]"));
        printLine("Written to " + folder + "; for the remedies, open " + report);
    }

    void error(String message) {
        complain("Error: " + message);
    }

    /** Returns the exit status. Only a fault of ours gets a stack trace. */
    int failure(String context, RuntimeException failure) {
        if (failure instanceof InputException known) {
            error(context + known.message().in(Wording.FLAGS));
            return Main.BAD_INPUT;
        }
        error(context + "Myosin Tracker has a fault. Please report it with the lines below.");
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        err.append(printableLines(trace.toString().replace("\t", "    "))).flush();
        return Main.FAILED;
    }

    /** Wipes the progress bar. */
    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.append('\r').append(" ".repeat(BAR_WIDTH)).append('\r').flush();
        }
    }
}
