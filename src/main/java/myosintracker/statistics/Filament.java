package myosintracker.statistics;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import myosintracker.movie.MovieInfo;
import myosintracker.track.Exclusion;
import myosintracker.track.Flow;
import myosintracker.track.Inference;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** All that is known of one track, with the calibrated movie that it comes from. */
public record Filament(Motion motion, Selection selection, MovieInfo movie) {
    public Track track() {
        return motion.track();
    }

    /** Whether it is included, or would be if it had left before the last frame. */
    public boolean isEvent() {
        return selection.included()
                || selection.exclusion() == Exclusion.REACHES_LAST_FRAME && !track().isExcludedByHand();
    }

    /** Whether it was not yet there in the frame before. {@code firstFrame} is the first that was searched. */
    public boolean beginsWatched(int firstFrame) {
        return track().frame(0) > firstFrame && !movie.gaps().isFirstWatched(track().frame(0));
    }

    /** Whether the movie goes on after its last spot. */
    public boolean endsWatched() {
        return !movie.gaps().isLastWatched(track().last().frame());
    }

    /** Only for the refined method's filaments. */
    public Inference inference() {
        return Objects.requireNonNull(motion.inference());
    }

    public double pixelUm() {
        return movie.calibration().pixelWidthUm();
    }

    public double frameS() {
        return movie.calibration().frameIntervalS();
    }

    public double dwellS() {
        return track().dwellFrames() * frameS();
    }

    public double stepUm(int point) {
        return track().stepPx(point) * pixelUm();
    }

    /** The network's velocity under a spot; NaN where no flow was found. */
    public Point2D flowUmS(int point) {
        Flow flow = track().drift().flow();
        Spot spot = track().spot(point);
        Point2D px = flow.velocityPx(spot.xPx(), spot.yPx(), spot.frame());
        double umSPerPx = flow == Flow.NONE ? Double.NaN : pixelUm() / frameS();
        return new Point2D.Double(umSPerPx * px.getX(), umSPerPx * px.getY());
    }

    public boolean isCutByBorder(int point) {
        return track().spot(point).isCutBy(movie);
    }

    /** Path over time; NaN for a segment without a step. */
    public double speedUmS(Segment segment) {
        return segment.pathPx() * pixelUm() / (segment.durationFrames() * frameS());
    }

    /** The mean speed of the steps in a state; NaN without any. */
    public double meanSpeedUmS(State state) {
        double sum = 0;
        int steps = 0;
        for (int point = 0; point < motion.size(); point++) {
            if (track().hasStep(point) && state.holds(motion.state(point))) {
                sum += stepUm(point);
                steps++;
            }
        }
        return sum / (steps * frameS());
    }

    /** The segments in a state; the whole track as one for {@link State#ALL}. */
    public List<Segment> stretches(State state) {
        if (state == State.ALL) {
            return List.of(new Segment(track(), 0, motion.size() - 1, MotionState.DIFFUSIVE));
        }
        List<Segment> segments = new ArrayList<>();
        for (Segment segment : motion.segments()) {
            if (state.holds(segment.state())) {
                segments.add(segment);
            }
        }
        return segments;
    }
}
