package myosintracker.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Damages sound files in seeded ways, one at a time, and reads every frame of what is left. */
public final class DamagedFiles {
    private static final int HANG_S = 60;
    private static final int LONGEST_STRETCH = 64;
    private static final long[] EXTREMES = {0, 1, -1, 0x7fff, 0xffff, 0x100_0000, Integer.MAX_VALUE, Long.MAX_VALUE};

    /** A sound file, which is damaged in place and then restored, and how to open the movie that it belongs to. */
    public record Sample(Path file, Supplier<Movie> opener) {}

    public enum Outcome {
        REFUSED,
        /** The sound file's pixels. */
        SAME,
        /** Some of the sound file's frames, in order, with a warning. */
        PART,
        /** Other pixels. Without a checksum, a changed value makes another valid file. */
        ALTERED
    }

    /** @param faults crashes, hangs, lack of memory, and wrong reads of files that were only cut short */
    public record Tally(Map<Outcome, Integer> outcomes, List<String> faults) {}

    private record Reading(MovieInfo info, List<Integer> frameHashes) {
        static Reading of(Movie movie) {
            Frame frame = Frame.sizedFor(movie);
            Movie.FrameReader reader = movie.reader();
            List<Integer> hashes = new ArrayList<>();
            for (int index = 0; index < movie.info().frames(); index++) {
                reader.read(index, frame);
                if (!movie.info().isMissing(index)) {
                    hashes.add(Arrays.deepHashCode(IntStream.range(0, frame.height())
                            .mapToObj(frame::row)
                            .toArray()));
                }
            }
            return new Reading(movie.info(), hashes);
        }

        Outcome against(Reading sound) {
            if (frameHashes.equals(sound.frameHashes)) {
                return Outcome.SAME;
            }
            List<Integer> kept =
                    sound.frameHashes.stream().filter(frameHashes::contains).toList();
            boolean warned = !sound.info.warnings().containsAll(info.warnings());
            return warned && kept.equals(frameHashes) ? Outcome.PART : Outcome.ALTERED;
        }
    }

    private DamagedFiles() {}

    /** The samples take turns. Their frames must differ from each other. */
    public static Tally run(List<Sample> samples, int count, long seed) throws IOException, InterruptedException {
        List<Reading> sound =
                samples.stream().map(sample -> Reading.of(sample.opener.get())).toList();
        Tally tally = new Tally(new EnumMap<>(Outcome.class), new ArrayList<>());
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0; trial < count; trial++) {
            Sample sample = samples.get(trial % samples.size());
            byte[] whole = Files.readAllBytes(sample.file);
            boolean cut = random.nextInt(5) == 0;
            Files.write(sample.file, cut ? Arrays.copyOf(whole, random.nextInt(whole.length)) : changed(whole, random));
            String label = "trial " + trial + ", " + sample.file.getFileName() + ": ";
            try {
                Outcome outcome = outcome(sample, sound.get(trial % samples.size()));
                tally.outcomes.merge(outcome, 1, Integer::sum);
                if (cut && outcome == Outcome.ALTERED) {
                    tally.faults.add(label + "misread when cut to " + Files.size(sample.file) + " bytes");
                }
            } catch (ExecutionException e) {
                Throwable crash = e.getCause();
                tally.faults.add(label + crash + " at "
                        + Arrays.stream(crash.getStackTrace()).limit(6).toList());
            } catch (TimeoutException e) {
                tally.faults.add(label + "hangs");
                return tally;
            } finally {
                Files.write(sample.file, whole);
            }
        }
        return tally;
    }

    private static Outcome outcome(Sample sample, Reading sound)
            throws InterruptedException, ExecutionException, TimeoutException {
        FutureTask<Outcome> task = new FutureTask<>(() -> {
            try {
                return Reading.of(sample.opener.get()).against(sound);
            } catch (InputException refusal) {
                return Outcome.REFUSED;
            }
        });
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task.get(HANG_S, TimeUnit.SECONDS);
    }

    private static byte[] changed(byte[] whole, SplittableRandom random) {
        byte[] bytes = whole.clone();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(bytes.length);
            int stretch = Math.min(bytes.length - at, 1 + random.nextInt(LONGEST_STRETCH));
            switch (random.nextInt(6)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
                case 1 -> bytes[at] = (byte) random.nextInt();
                case 2 -> Arrays.fill(bytes, at, at + stretch, (byte) 0);
                case 3 -> System.arraycopy(whole, random.nextInt(whole.length - stretch + 1), bytes, at, stretch);
                case 4 -> putExtreme(bytes, at & ~1, random);
                default -> changeDigit(bytes, at, random);
            }
        }
        return bytes;
    }

    private static void putExtreme(byte[] bytes, int at, SplittableRandom random) {
        long value = EXTREMES[random.nextInt(EXTREMES.length)];
        int size = Math.min(bytes.length - at, 2 << random.nextInt(3));
        boolean bigEndian = random.nextBoolean();
        for (int i = 0; i < size; i++) {
            bytes[at + (bigEndian ? size - 1 - i : i)] = (byte) (value >> Byte.SIZE * i);
        }
    }

    /** Leaves a text header well formed, so that its numbers are put to use. */
    private static void changeDigit(byte[] bytes, int from, SplittableRandom random) {
        String characters = "0123456789-e.";
        IntStream.range(from, bytes.length)
                .filter(at -> bytes[at] >= '0' && bytes[at] <= '9')
                .findFirst()
                .ifPresent(at -> bytes[at] = (byte) characters.charAt(random.nextInt(characters.length())));
    }
}
