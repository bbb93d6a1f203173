package myosintracker.report.pictures;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** One pass through a movie for several pictures, which reads no frame twice and none that nobody wants. */
public final class FramePass {
    /** Gathers what one picture needs. */
    interface Taker {
        /** In rising order. */
        int[] frames();

        /** Called once for each of its frames, from any thread. The buffer is reused afterwards. */
        void take(int position, Frame frame);
    }

    private FramePass() {}

    /** A frame, as much again in its reader, and a picture's own. */
    public static long bytesPerReader(MovieInfo movie) {
        return 3 * movie.frameBytes();
    }

    static void run(Movie movie, List<? extends Taker> takers, String stage, RunControl control) {
        List<int[]> wanted = takers.stream().map(Taker::frames).toList();
        int[] frames =
                wanted.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
        // Frames are handed out in order, since a reader that corrects the movie pays for each jump.
        Workers.map(frames.length, control.threads(), bytesPerReader(movie.info()), () -> {
            Movie.FrameReader reader = movie.reader();
            Frame frame = Frame.sizedFor(movie);
            return task -> {
                control.progress().report(stage, task, frames.length);
                reader.read(frames[task], frame);
                for (int taker = 0; taker < takers.size(); taker++) {
                    int position = Arrays.binarySearch(wanted.get(taker), frames[task]);
                    if (position >= 0) {
                        takers.get(taker).take(position, frame);
                    }
                }
                return task;
            };
        });
    }
}
