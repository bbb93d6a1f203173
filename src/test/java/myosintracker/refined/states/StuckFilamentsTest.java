package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import myosintracker.track.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The movie has the frames 0 to 199. */
class StuckFilamentsTest {
    private static Motion stay(String letters, int firstFrame, int lastFrame, double xPx, double yPx) {
        return Models.motion(
                letters, Models.track(lastFrame - firstFrame + 1, k -> Models.rod(firstFrame + k, xPx, yPx, 0, 0.1)));
    }

    /** Among brief visitors, which make the mean track about 3 frames long. */
    private static List<Boolean> stuck(Motion... candidates) {
        List<Motion> motions = new ArrayList<>(List.of(candidates));
        motions.addAll(Collections.nCopies(200, stay("O", 30, 31, 9, 9)));
        motions.addAll(Collections.nCopies(900, stay("O", 5, 5, 9, 9)));
        return StuckFilaments.marked(
                        motions, motions.stream().map(Motion::track).toList(), 200)
                .stream()
                .limit(candidates.length)
                .map(Motion::isStuck)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"20,119,true", "20,118,false", "160,199,true", "159,198,false", "185,199,false"})
    void aStayIsForGoodIfItFillsHalfTheMovieOrOutlastsItAndTenTracks(int first, int last, boolean stuck) {
        assertThat(stuck(stay("S", first, last, 50, 50))).containsExactly(stuck);
    }

    @ParameterizedTest
    @CsvSource({"83,50.5,50.5,true", "83,49.5,50,true", "83,50,55,false", "83,55,50,false", "110,50,50,false"})
    void piecesCountTogetherIfTheyFollowInOnePlace(int secondStart, double xPx, double yPx, boolean stuck) {
        assertThat(stuck(stay("S", 20, 80, 50, 50), stay("S", 20, 30, 90, 50), stay("S", secondStart, 170, xPx, yPx)))
                .containsExactly(stuck, false, stuck);
    }

    @Test
    void mostOfATrackMustBeInTheStay() {
        assertThat(stuck(stay("D".repeat(99) + "S", 0, 199, 50, 50), stay("D".repeat(100) + "S", 0, 199, 70, 50)))
                .containsExactly(true, false);
        assertThat(stuck(stay("D", 0, 199, 50, 50))).containsExactly(false);
    }
}
