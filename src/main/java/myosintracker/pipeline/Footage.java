package myosintracker.pipeline;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import myosintracker.detection.Detections;
import myosintracker.detection.Observations;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows only because it had the pixels.
 *
 * @param movie as the detector saw it
 * @param fingerprint tells this movie from another of the same name
 * @param removed null where the spots were detected elsewhere
 * @param psfSigmaPx NaN unless it was learnt
 * @param observations null unless the refined detector ran
 */
public record Footage(
        Movie movie,
        String fingerprint,
        Detections.@Nullable Removed removed,
        double psfSigmaPx,
        @Nullable Observations observations) {
    /** The size, and a checksum of the last frame's values. */
    public static String fingerprint(Movie raw) {
        MovieInfo info = raw.info();
        Frame frame = raw.frame(info.frames() - 1);
        CRC32 checksum = new CRC32();
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * info.width()).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = 0; y < info.height(); y++) {
            bytes.asFloatBuffer().put(frame.row(y));
            checksum.update(bytes.array());
        }
        return info.width() + "x" + info.height() + "x" + info.frames() + ":" + Long.toHexString(checksum.getValue());
    }
}
