package myosintracker.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.results.SpotSheet;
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

    MovieIdentity(Path folder, Settings settings) {
        StoredSummary summary = StoredSummary.in(folder);
        this.settings = settings;
        checksum = summary.framesChecksum();
        fingerprint = summary.fingerprintIsTelling() ? summary.fingerprint() : "";
        spots = SpotSheet.read(folder.resolve("spots.csv"), settings.number(Setting.PIXEL_SIZE), 0).tracks().stream()
                .flatMap(track -> track.spots().stream())
                .mapToLong(spot -> digest(spot, Part.firstFrame(settings)))
                .sorted()
                .limit(SPOTS_KEPT)
                .toArray();
    }

    /**
     * For each, the place of the first that is of the same movie, be it by way of a third. The checksum covers the tracked
     * frames, but a result of the analysis alone has only its spots. Only results that have something in common are compared.
     */
    static int[] firstOfEach(List<MovieIdentity> all) {
        int[] first = IntStream.range(0, all.size()).toArray();
        Map<String, Integer> byChecksum = new HashMap<>();
        Map<String, List<Integer>> byFingerprint = new HashMap<>();
        Map<Long, Integer> bySpot = new HashMap<>();
        for (int place = 0; place < first.length; place++) {
            Integer later = place;
            MovieIdentity one = all.get(later);
            if (!one.checksum.isEmpty()) {
                join(first, later, byChecksum.computeIfAbsent(one.checksum, key -> later));
            }
            if (!one.fingerprint.isEmpty()) {
                List<Integer> alike = byFingerprint.computeIfAbsent(one.fingerprint, key -> new ArrayList<>());
                alike.stream()
                        .filter(earlier -> !one.contradicts(all.get(earlier)))
                        .forEach(earlier -> join(first, later, earlier));
                alike.add(later);
            }
            Arrays.stream(one.spots)
                    .map(digest -> bySpot.computeIfAbsent(digest, key -> later))
                    .distinct()
                    .mapToInt(Math::toIntExact)
                    .filter(earlier -> one.sharesSpotsWith(all.get(earlier)))
                    .forEach(earlier -> join(first, later, earlier));
        }
        Arrays.setAll(first, place -> root(first, place));
        return first;
    }

    private static void join(int[] first, int one, int other) {
        int earlier = Math.min(root(first, one), root(first, other));
        first[root(first, one)] = earlier;
        first[root(first, other)] = earlier;
    }

    private static int root(int[] first, int place) {
        return first[place] == place ? place : root(first, first[place]);
    }

    /** The fingerprint finds other parts of a movie. It covers just the last frame, so it counts only where nothing speaks against it. */
    private boolean contradicts(MovieIdentity other) {
        boolean framesDiffer = !checksum.isEmpty()
                && !other.checksum.isEmpty()
                && hasSame(Setting.FIRST_FRAME, other)
                && hasSame(Setting.LAST_FRAME, other);
        boolean spotsDiffer = settings.equals(other.settings) && spots.length + other.spots.length > 0;
        return framesDiffer || spotsDiffer;
    }

    private boolean hasSame(Setting setting, MovieIdentity other) {
        return Double.compare(settings.number(setting), other.settings.number(setting)) == 0;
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
