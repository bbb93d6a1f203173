package myosintracker.report.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.statistics.Filament;
import myosintracker.testing.Fixtures;
import myosintracker.track.Exclusion;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class OverlayPainterTest {
    private static Spot spot(int frame, double aPx, double bPx) {
        return new Spot(frame, 100, 100, aPx, bPx, 0, 1, 1, false, Measurements.NONE);
    }

    private static double drawnWidthPx(double aPx, double bPx) {
        Track track = new Track(
                0,
                IntStream.range(0, 3).mapToObj(frame -> spot(frame, aPx, bPx)).toList());
        Filament filament = new Filament(
                Motion.fromFlags(track, new boolean[3]),
                new Selection(Exclusion.NONE, false, false),
                Fixtures.info(200, 200, 3));
        return new OverlayPainter(List.of(filament))
                .lines(1, MotionState.DIFFUSIVE, any -> true)
                .getBounds2D()
                .getWidth();
    }

    private static double longestGapPx(Shape dashes) {
        double longest = 0;
        double[] at = new double[6];
        Point2D last = null;
        for (PathIterator path = dashes.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(at) == PathIterator.SEG_MOVETO && last != null) {
                longest = Math.max(longest, last.distance(at[0], at[1]));
            }
            last = new Point2D.Double(at[0], at[1]);
        }
        return longest;
    }

    @Test
    void onlyAnElongatedObjectHasAHeadArrow() {
        assertThat(drawnWidthPx(4, 2)).isEqualTo(24 + 7);
        assertThat(drawnWidthPx(4, 3.9)).isEqualTo(24);
    }

    @Test
    void theDashesOfALargeEllipseStayCloseEnoughToReadAsOne() {
        assertThat(longestGapPx(Glyphs.dashedOutline(spot(0, 25, 12)))).isBetween(2.0, 6.0);
    }
}
