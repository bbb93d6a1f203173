package myosintracker.pipeline;

import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.audit.FrameChecksum;
import myosintracker.track.Detections;
import myosintracker.track.Observations;
import org.jspecify.annotations.Nullable;

/**
 * What a run knows only because it had the pixels.
 *
 * @param movie as the detector saw it
 * @param fingerprint of the whole movie, and quick to take again
 * @param framesChecksum of all the frames that were tracked, before any correction
 * @param removed null where the spots were detected elsewhere
 * @param psfSigmaPx NaN unless it was learnt
 * @param observations null unless the refined detector ran
 */
public record Footage(
        Movie movie,
        String fingerprint,
        String framesChecksum,
        Detections.@Nullable Removed removed,
        double psfSigmaPx,
        @Nullable Observations observations) {
    Provenance provenance() {
        return new Provenance(fingerprint, framesChecksum, removed, psfSigmaPx, observations);
    }

    /** The size, and a checksum of the last frame's values. */
    public static String fingerprint(Movie raw) {
        MovieInfo info = raw.info();
        long checksum = new FrameChecksum(info.width()).of(raw.frame(info.frames() - 1));
        return info.width() + "x" + info.height() + "x" + info.frames() + ":" + Long.toHexString(checksum);
    }
}
