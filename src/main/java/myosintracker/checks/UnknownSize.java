package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.movie.MovieInfo;

/** Whether tracks at the border can be censored. */
public final class UnknownSize implements Check<Run> {

    @Override
    public Finding examine(Run run) {
        MovieInfo movie = run.movie();
        return Finding.of("unknown_size", "The size of the image is known")
                .and("width_px", movie.hasSize() ? movie.width() : Double.NaN)
                .failsIf(
                        !movie.hasSize(),
                        Message.of(
                                "The image's size is unknown, so tracks that leave it count as ended, which shortens the dwell time."),
                        Message.of("Keep summary.json beside the table."),
                        Doubts.DURATIONS);
    }
}
