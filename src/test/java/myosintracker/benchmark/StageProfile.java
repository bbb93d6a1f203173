package myosintracker.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/**
 * Sorts the samples in a flight recording of one run on one thread into stages, and tells which of them more threads
 * could have shared. Arguments: the recording, and the seconds that Java takes to start.
 */
public final class StageProfile {
    private static final int PREDICTED_CORES = 16;

    /** A sample belongs to the first stage that matches a frame of its stack. */
    private static final Map<String, Pattern> STAGES = stages(
            "Start and opening the file", "cli\\.Main\\.parser|Jobs\\.open|MovieFiles\\.filesOf|picocli",
            "Learning the noise and the rods", "PixelSurvey\\.of|PixelSurvey\\.lambda.of|ImageModelLearner|FirstGuess",
            "Checks", "checks\\.Checks|Screening\\.findings",
            "Reading", "myosintracker\\.io\\.",
            "Watching and mending frames", "FrameAudit|SpikeAudit|PixelSurvey\\.lambda.mended|Halving",
            "Background and noise", "Background|NoiseMap",
            "Filtering and labelling", "RegionFinder",
            "Deblending and moments", "Deblender",
            "Cleaning", "Cleaner",
            "Searching for new rods", "CandidateFinder|GaussianFilter",
            "Painting rods", "GaussianRod",
            "Normal equations and residuals", "GroupFitter|PixelEquations",
            "The rest of detection", "refined\\.(model|learn|search)\\.|extraction\\.|SepDetector",
            "Linking", "Linker",
            "Selection and states", "Analysis\\.(lambda.)?of",
            "Statistics", "statistics\\.|Estimator",
            "Tables and the rest", "myosintracker");

    /** These share out their work in a few pieces only, and count as serial. */
    private static final Pattern COARSE = Pattern.compile("Workers\\.(with|runAll)|PixelSurvey\\.of");

    /** These run beside other tables, but the longest table has to wait for them. */
    private static final Pattern ALONE = Pattern.compile("SpotRow\\.table|Channel.*\\.write");

    /** What the parallel collector hands to its threads. */
    private static final Set<String> SHARED_PHASES = Set.of("Scavenge", "Marking Phase", "Compaction Phase");

    private StageProfile() {}

    public static void main(String[] args) throws IOException {
        List<RecordedEvent> events = new ArrayList<>(RecordingFile.readAllEvents(Path.of(args[0])));
        events.sort(Comparator.comparing(RecordedEvent::getStartTime));
        Map<String, double[]> seconds = new LinkedHashMap<>();
        seconds.put("Starting Java", new double[] {0, Double.parseDouble(args[1])});
        STAGES.keySet().forEach(stage -> seconds.put(stage, new double[2]));
        double[] collecting = new double[2];
        seconds.put("Collecting garbage", collecting);
        Instant last = null;
        for (RecordedEvent event : events) {
            if (event.getEventType().getName().equals("jdk.GarbageCollection") && last != null) {
                collecting[1] += event.getDuration().toNanos() / 1e9;
                last = last.plus(event.getDuration());
            } else if (event.getEventType().getName().equals("jdk.GCPhasePauseLevel1") && last != null) {
                double sharedS = SHARED_PHASES.contains(event.getString("name"))
                        ? event.getDuration().toNanos() / 1e9
                        : 0;
                collecting[0] += sharedS;
                collecting[1] -= sharedS;
            } else if (event.getStackTrace() != null) {
                List<String> stack = event.getStackTrace().getFrames().stream()
                        .map(frame -> frame.getMethod().getType().getName() + "."
                                + frame.getMethod().getName())
                        .toList();
                if (stack.stream().anyMatch(frame -> frame.startsWith("myosintracker"))) {
                    // The recorder misses more samples in some stages than in others, so each stands for the time
                    // since the last.
                    seconds.get(stageOf(stack))[isShared(stack) ? 0 : 1] += last == null
                            ? 0
                            : Duration.between(last, event.getStartTime()).toNanos() / 1e9;
                    last = event.getStartTime();
                }
            }
        }
        print(seconds);
    }

    /** @param seconds by stage, those shared and those serial */
    private static void print(Map<String, double[]> seconds) {
        double sharedS = seconds.values().stream().mapToDouble(pair -> pair[0]).sum();
        double serialS = seconds.values().stream().mapToDouble(pair -> pair[1]).sum();
        double totalS = sharedS + serialS;
        System.out.printf(Locale.ROOT, "%-36s %7s %7s%n", "Stage", "Share", "Serial");
        seconds.values().removeIf(pair -> pair[0] + pair[1] == 0);
        seconds.put("All", new double[] {sharedS, serialS});
        seconds.forEach((stage, pair) -> System.out.printf(
                Locale.ROOT,
                "%-36s %6.1f%% %6.1f%%%n",
                stage,
                100 * (pair[0] + pair[1]) / totalS,
                100 * pair[1] / totalS));
        System.out.printf(
                Locale.ROOT,
                "%.1f s on one thread. Amdahl's law allows %.1f times that speed on %d cores.%n",
                totalS,
                totalS / (serialS + sharedS / PREDICTED_CORES),
                PREDICTED_CORES);
    }

    private static String stageOf(List<String> stack) {
        return STAGES.entrySet().stream()
                .filter(stage -> stack.stream().anyMatch(stage.getValue().asPredicate()))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Whether some call of the pool that encloses the sample has many tasks. The stack runs from the inside out. */
    private static boolean isShared(List<String> stack) {
        for (int depth = 0; depth + 1 < stack.size(); depth++) {
            String caller = stack.get(depth + 1);
            if (ALONE.matcher(stack.get(depth)).find()) {
                return false;
            }
            if (stack.get(depth).endsWith("Workers.map")
                    && !caller.endsWith("Workers.map")
                    && !COARSE.matcher(caller).find()) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, Pattern> stages(String... namesAndPatterns) {
        Map<String, Pattern> stages = new LinkedHashMap<>();
        for (int i = 0; i < namesAndPatterns.length; i += 2) {
            stages.put(namesAndPatterns[i], Pattern.compile(namesAndPatterns[i + 1]));
        }
        return stages;
    }
}
