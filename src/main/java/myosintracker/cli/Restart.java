package myosintracker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs a command in a second Java that has the launcher's options, since a jar cannot ask for any. That saves a fifth of
 * the time where there is no launcher, as on Windows.
 */
final class Restart {
    private static final long WATCH_NS = TimeUnit.MILLISECONDS.toNanos(250);

    private Restart() {}

    /** The second Java starts here. */
    public static void main(String[] encoded) {
        endWithParent();
        Main.main(Arrays.stream(encoded)
                .map(arg -> new String(Base64.getUrlDecoder().decode(arg.substring(1)), UTF_8))
                .toArray(String[]::new));
    }

    /** The exit status, or empty if the command is still to be run. */
    static Optional<Integer> run(String[] args) {
        if ("false".equals(System.getProperty("myosintracker.restart"))) {
            return Optional.empty();
        }
        try {
            List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
            // Other options may clash with ours, and the pipe of a shell's <(...) is open in this process alone.
            if (!given.stream().allMatch(Restart::isHeapSize)
                    || Arrays.stream(args).anyMatch(arg -> arg.contains("/dev/fd/") || arg.contains("/proc/self/"))) {
                return Optional.empty();
            }
            ProcessBuilder builder = new ProcessBuilder(command(given, args)).inheritIO();
            // These are among the given options already.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            Process second = builder.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(second)));
            return Optional.of(second.onExit().join().exitValue());
        } catch (IOException | LinkageError e) {
            // The command is too long for the system, or the management classes cannot spell the working folder.
            return Optional.empty();
        }
    }

    private static boolean isHeapSize(String option) {
        return option.matches("-Xm[sx]\\d+[kKmMgGtT]?");
    }

    private static List<String> command(List<String> given, String[] args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:+IgnoreUnrecognizedVMOptions");
        try (InputStream options = Objects.requireNonNull(Restart.class.getResourceAsStream("java.options"))) {
            new String(options.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .forEach(command::add);
        }
        command.add(Runtime.getRuntime().availableProcessors() > 2 ? "-XX:+UseParallelGC" : "-XX:+UseSerialGC");
        // Errors name JAVA_OPTS as the way to more memory.
        Arrays.stream(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
                .filter(option -> given.isEmpty() && isHeapSize(option))
                .forEach(command::add);
        command.addAll(given);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Restart.class.getName()));
        // Windows would take quotes and wildcards in them for its own, and drop an empty one.
        Arrays.stream(args)
                .map(arg -> "=" + Base64.getUrlEncoder().encodeToString(arg.getBytes(UTF_8)))
                .forEach(command::add);
        return command;
    }

    /** It clears its unfinished results away first. Windows can only kill, but has passed Ctrl+C on to it. */
    private static void stop(Process second) {
        if (second.supportsNormalTermination()) {
            second.destroy();
        }
        second.onExit().join();
    }

    /** A first Java that is killed cannot stop the second. */
    private static void endWithParent() {
        Optional<Long> first = parentId();
        Thread watch = new Thread(() -> {
            while (parentId().equals(first)) {
                LockSupport.parkNanos(WATCH_NS);
            }
            System.exit(Main.FAILED);
        });
        watch.setDaemon(true);
        watch.start();
    }

    private static Optional<Long> parentId() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
