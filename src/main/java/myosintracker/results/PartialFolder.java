package myosintracker.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** The hidden folder in which an output is made. It goes when it is closed, or when Java is stopped, as by Ctrl-C. */
final class PartialFolder implements AutoCloseable {
    private final Path path;
    private final Thread onStop = new Thread(this::abandon);

    PartialFolder(Path path) throws IOException {
        this.path = path;
        synchronized (this) {
            Runtime.getRuntime().addShutdownHook(onStop);
            try {
                Files.createDirectory(path);
            } catch (IOException e) {
                Runtime.getRuntime().removeShutdownHook(onStop);
                throw e;
            }
        }
    }

    Path path() {
        return path;
    }

    /** Java does not stop in the middle of this step. */
    synchronized void finish(OutputFolder.Content step) throws IOException {
        if (!Files.isDirectory(path)) {
            throw new NoSuchFileException(path.toString());
        }
        step.writeInto(path);
    }

    /** The run's threads are still writing, and the folder is first renamed so that they add no more to it. */
    private synchronized void abandon() {
        try {
            Replacement.deleteTree(Files.move(path, path.resolveSibling(path.getFileName() + "-stopped")));
        } catch (IOException e) {
            // It is finished already, or is left to the next run into this folder.
            return;
        }
    }

    /** @throws CancellationException if Java is stopping, in place of whatever failed because of that */
    @Override
    public synchronized void close() throws IOException {
        Replacement.deleteTree(path);
        try {
            Runtime.getRuntime().removeShutdownHook(onStop);
        } catch (IllegalStateException e) {
            throw new CancellationException("Stopped.");
        }
    }
}
