package myosintracker.common;

/**
 * How a run is carried out. Nothing here changes its result.
 *
 * @param threads the most threads to use; 0 for one per core
 * @param progress told how far the run has come
 */
public record RunControl(int threads, Progress progress) {
    /** All cores, no progress reports. */
    public static final RunControl DEFAULT = withThreads(0);

    public RunControl {
        if (threads < 0) {
            throw new InputException(
                    Message.of(RunOption.THREADS, " must be 1 or more, or 0 for all cores, but is " + threads + "."));
        }
    }

    public static RunControl withThreads(int threads) {
        return new RunControl(threads, (stage, done, total) -> {});
    }

    /** Called from any thread. To cancel the run, throw a {@link CancellationException}. */
    @FunctionalInterface
    public interface Progress {
        void report(String stage, int done, int total);
    }

    /** A front end that shows the warnings about the output itself. */
    public interface Listener extends Progress {
        void warn(Message message);
    }

    /** Tells what befell the output and changes no figure, such as a failed report. Without a listener it goes to Java's log. */
    public void warn(Message message) {
        if (progress instanceof Listener listener) {
            listener.warn(message);
        } else {
            System.getLogger("myosintracker")
                    .log(System.Logger.Level.WARNING, Message.printable(message.in(Wording.FLAGS)));
        }
    }
}
