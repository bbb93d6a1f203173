package myosintracker.io.hdf5.jhdf;

import java.nio.file.Path;
import java.util.Map;
import myosintracker.common.InputException;

/** The libraries that HDF5 alone needs, and that a Fiji may lack. This class loads without them. */
public final class Hdf5Libraries {
    private static final Map<String, String> JARS_BY_HINT =
            Map.of("jpountz", "lz4-java", "zstd", "zstd-jni", "slf4j", "slf4j-api", "lang3", "commons-lang3");

    private Hdf5Libraries() {}

    public static InputException unusable(Path file, LinkageError cause) {
        String message = String.valueOf(cause.getMessage());
        String jar = JARS_BY_HINT.entrySet().stream()
                .filter(library -> message.contains(library.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("jhdf");
        String detail = " (" + message.lines().findFirst().orElse("") + ")";
        boolean lacksClass =
                cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException;
        boolean isOtherVersion =
                cause instanceof IncompatibleClassChangeError || lacksClass && jar.equals("jhdf") && hasJhdf();
        String state = isOtherVersion
                ? "is installed in a version that does not fit" + detail + ". Remove that one"
                : lacksClass ? "is not installed" : "does not run here" + detail;
        return new InputException(
                file + " is an HDF5 file, and reading it needs the library " + jar + ", which " + state
                        + ". Put the jar of that name, from Myosin Tracker's release or Maven Central, into Fiji's jars folder and"
                        + " restart Fiji. The command line has it built in.",
                cause);
    }

    private static boolean hasJhdf() {
        try {
            Class.forName("io.jhdf.HdfFile", false, Hdf5Libraries.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    /** Fiji has Logback, which unless told otherwise prints a line for every block that jhdf reads. */
    public static void quieten() {
        try {
            Object logger = Class.forName("org.slf4j.LoggerFactory")
                    .getMethod("getLogger", String.class)
                    .invoke(null, "io.jhdf");
            Class<?> level = Class.forName("ch.qos.logback.classic.Level");
            if (logger.getClass().getMethod("getLevel").invoke(logger) == null) {
                logger.getClass()
                        .getMethod("setLevel", level)
                        .invoke(logger, level.getField("ERROR").get(null));
            }
        } catch (ReflectiveOperationException withoutLogback) {
            return;
        }
    }
}
