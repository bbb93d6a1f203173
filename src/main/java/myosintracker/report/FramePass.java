package myosintracker.report;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** One pass through a movie for several pictures, which reads no frame twice and none that nobody wants. */
final class FramePass {
    /** Gathers what one picture needs. */
    interface Taker {
        /** In rising order. */
        int[] frames();

        /** Called once for each of its frames, from any thread. The buffer is reused afterwards. */
        void take(int position, Frame frame);
    }

    /** A frame, and about as much again in its reader. */
    private static final int BYTES_PER_PIXEL = 2 * Float.BYTES;
    /** Neighbouring frames go to one thread, since a reader that corrects the movie pays for each jump. */
    private static final int FRAMES_PER_TASK = 32;

    private FramePass() {}

    static void run(Movie movie, List<? extends Taker> takers, String stage, RunControl control) {
        List<int[]> wanted = takers.stream().map(Taker::frames).toList();
        int[] frames =
                wanted.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
        AtomicInteger done = new AtomicInteger();
        Workers.map(
                (frames.length + FRAMES_PER_TASK - 1) / FRAMES_PER_TASK,
                control.threads(),
                (long) BYTES_PER_PIXEL * movie.info().width() * movie.info().height(),
                () -> {
                    Movie.FrameReader reader = movie.reader();
                    Frame frame = Frame.sizedFor(movie);
                    return task -> {
                        int end = Math.min(frames.length, (task + 1) * FRAMES_PER_TASK);
                        for (int next = task * FRAMES_PER_TASK; next < end; next++) {
                            control.progress().report(stage, done.getAndIncrement(), frames.length);
                            reader.read(frames[next], frame);
                            for (int taker = 0; taker < takers.size(); taker++) {
                                int position = Arrays.binarySearch(wanted.get(taker), frames[next]);
                                if (position >= 0) {
                                    takers.get(taker).take(position, frame);
                                }
                            }
                        }
                        return task;
                    };
                });
    }
}
