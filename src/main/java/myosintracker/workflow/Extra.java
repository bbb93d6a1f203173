package myosintracker.workflow;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.results.OutputFolder;

/** The outputs that only show what the tables hold. Whatever fails in one of them, the tables are kept. */
public enum Extra {
    REPORT(OutputFolder.REPORT),
    ROIS("rois.zip"),
    ANNOTATED_MOVIE("annotated.avi");

    private final String fileName;

    Extra(String fileName) {
        this.fileName = fileName;
    }

    /** The switches that write a result anew with all that its folder has. A report needs none. */
    public static Output.Option[] toRenew(Path folder) {
        return Stream.concat(
                        Stream.of(Output.Option.OVERWRITE),
                        Stream.of(ROIS, ANNOTATED_MOVIE)
                                .filter(extra -> Files.exists(folder.resolve(extra.fileName)))
                                .map(Extra::option))
                .toArray(Output.Option[]::new);
    }

    String fileName() {
        return fileName;
    }

    boolean isAskedBy(Output output) {
        return output.has(option()) != (this == REPORT);
    }

    Output askedBy(Output output) {
        return this == REPORT ? output.without(option()) : output.with(option());
    }

    private Output.Option option() {
        return switch (this) {
            case REPORT -> Output.Option.NO_REPORT;
            case ROIS -> Output.Option.ROIS;
            case ANNOTATED_MOVIE -> Output.Option.ANNOTATED_MOVIE;
        };
    }

    /** If it is asked for. A failure leaves none of its files, but one that says why, and is told as a warning. */
    void write(Output output, RunControl control, Path folder, OutputFolder.Content content) throws IOException {
        if (!isAskedBy(output)) {
            return;
        }
        List<Path> before = Batch.entries(folder);
        try {
            content.writeInto(folder);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | Error e) {
            for (Path entry : Batch.entries(folder)) {
                if (!before.contains(entry)) {
                    OutputFolder.deleteTree(entry);
                }
            }
            String log = fileName + ".error.txt";
            Message warning = Message.of(fileName + " could not be made, but the tables are kept. ", cause(e, log));
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            Files.writeString(folder.resolve(log), warning.in(output.wording()) + "\n\n" + trace);
            control.warn(warning);
        }
    }

    private Message cause(Throwable failure, String log) {
        if (failure instanceof InputException known) {
            return known.message();
        }
        if (failure instanceof OutOfMemoryError) {
            return Message.of("Java ran out of memory. Give it more.");
        }
        if (failure instanceof IOException) {
            return Message.of("Writing it failed: " + failure.getMessage() + ". See that the disk has room.");
        }
        return hasFonts()
                ? Message.of("Myosin Tracker has a fault. Please report it with " + log + ".")
                : Message.of(
                        "It needs fonts, and this Java has none. Install them (on Debian: fontconfig, fonts-dejavu-core and libharfbuzz0b)",
                        this == REPORT ? Message.of(", or give ", option(), ".") : ".");
    }

    private static boolean hasFonts() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 1).getStringBounds("x", new FontRenderContext(null, false, false));
            return true;
        } catch (RuntimeException | Error e) {
            return false;
        }
    }
}
