package myosintracker.workflow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.StoredSummary;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;

/** What tells whether two result folders are of one movie. */
final class MovieIdentity {
    private static final int SPOTS_KEPT = 256;
    private static final int FEWEST_SHARED_SPOTS = 3;

    private final Settings settings;
    private final String checksum;
    private final String fingerprint;
    /** The least digests of its spots: a sample that two results of the same spots draw alike. */
    private final long[] spots;

    MovieIdentity(Path folder, Result result) {
        StoredSummary summary = StoredSummary.in(folder);
        settings = result.settings();
        checksum = summary.framesChecksum();
        fingerprint = summary.fingerprintIsTelling() ? summary.fingerprint() : "";
        spots = result.analysis().filaments().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .mapToLong(spot -> digest(spot, Part.firstFrame(settings)))
                .sorted()
                .limit(SPOTS_KEPT)
                .toArray();
    }

    /** For each, the place of the first that is of the same movie, be it by way of a third. */
    static int[] firstOfEach(List<MovieIdentity> all) {
        int[] first = IntStream.range(0, all.size()).toArray();
        for (int later = 0; later < first.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (all.get(later).isSameAs(all.get(earlier))) {
                    int kept = Math.min(first[later], first[earlier]);
                    int joined = Math.max(first[later], first[earlier]);
                    Arrays.setAll(first, i -> first[i] == joined ? kept : first[i]);
                }
            }
        }
        return first;
    }

    /**
     * The checksum covers the tracked frames, but a result of the analysis alone has only its spots. The fingerprint also
     * finds other parts of the movie; it covers just the last frame, so it counts only where nothing speaks against it.
     */
    private boolean isSameAs(MovieIdentity other) {
        if (!checksum.isEmpty() && checksum.equals(other.checksum) || sharesSpotsWith(other)) {
            return true;
        }
        boolean framesDiffer = !checksum.isEmpty()
                && !other.checksum.isEmpty()
                && hasSame(Setting.FIRST_FRAME, other)
                && hasSame(Setting.LAST_FRAME, other);
        boolean spotsDiffer = settings.equals(other.settings) && spots.length + other.spots.length > 0;
        return !fingerprint.isEmpty() && fingerprint.equals(other.fingerprint) && !framesDiffer && !spotsDiffer;
    }

    private boolean hasSame(Setting setting, MovieIdentity other) {
        return settings.text(setting).equals(other.settings.text(setting));
    }

    /** Most of one result's spots, within the range of digests that both samples cover. */
    private boolean sharesSpotsWith(MovieIdentity other) {
        long limit = Math.min(coveredUpTo(), other.coveredUpTo());
        long shared = Arrays.stream(spots)
                .filter(digest -> Arrays.binarySearch(other.spots, digest) >= 0)
                .count();
        return shared >= FEWEST_SHARED_SPOTS && 2 * shared > Math.min(spotsUpTo(limit), other.spotsUpTo(limit));
    }

    private long coveredUpTo() {
        return spots.length < SPOTS_KEPT ? Long.MAX_VALUE : spots[spots.length - 1];
    }

    private long spotsUpTo(long limit) {
        return Arrays.stream(spots).filter(digest -> digest <= limit).count();
    }

    private static long digest(Spot spot, int firstFrame) {
        long digest = firstFrame + (long) spot.frame();
        for (double place : new double[] {spot.xPx(), spot.yPx()}) {
            digest = new SplittableRandom(digest).nextLong() ^ Double.doubleToLongBits(place);
        }
        return new SplittableRandom(digest).nextLong();
    }
}
