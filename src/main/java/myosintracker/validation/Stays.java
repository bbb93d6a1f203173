package myosintracker.validation;

import java.util.List;
import java.util.SplittableRandom;
import myosintracker.common.Samples;
import myosintracker.linking.Track;

/**
 * How long filaments stay: the chance of leaving at each age, which assumes no distribution and allows for cut tracks.
 * Tracks of one frame cannot be told from noise, so the first frame has the chance of the second.
 *
 * @param leaving by class of age
 * @param stuck the share of spots that belong to stuck filaments
 */
record Stays(Classes ages, Rate[] leaving, Rate atAnyAge, Rate stuck, int movieFrames) {
    static Classes agesOf(List<Trace> traces) {
        return Classes.at(Samples.defined(traces, trace -> trace.track().dwellFrames()), 0.25, 0.5, 0.7, 0.85, 0.95);
    }

    static Stays of(List<Trace> traces, Classes ages, Field field) {
        Rate[] leaving = Rate.none(ages.count());
        Rate atAnyAge = Rate.NONE;
        Rate stuck = Rate.NONE;
        for (Trace trace : traces) {
            Track track = trace.track();
            long inField = track.spots().stream().filter(field::holds).count();
            stuck = stuck.plus(trace.stuck() ? inField : 0, inField);
            boolean ageIsKnown = field.showsLanding(track.spot(0));
            for (int point = 1; point < track.size() && !trace.stuck(); point++) {
                if (field.isWatched(track.spot(point))) {
                    Rate step =
                            new Rate(point == track.size() - 1 ? 1 : 0, track.frame(point) - track.frame(point - 1));
                    int age = ages.of(track.frame(point) - track.frame(0) + 1);
                    atAnyAge = atAnyAge.plus(step);
                    if (ageIsKnown || age == ages.count() - 1) {
                        leaving[age] = leaving[age].plus(step);
                    }
                }
            }
        }
        return new Stays(ages, leaving, atAnyAge, stuck, field.movie.frames());
    }

    Stays corrected(Stays seen, Stays planted) {
        return new Stays(
                ages,
                Rate.corrected(leaving, seen.leaving, planted.leaving),
                atAnyAge.corrected(seen.atAnyAge, planted.atAnyAge),
                stuck,
                movieFrames);
    }

    int drawFrames(SplittableRandom random) {
        int frames = 1;
        while (random.nextDouble() >= chanceAt(frames)) {
            frames++;
        }
        return frames;
    }

    double meanFrames() {
        double mean = 0;
        double surviving = 1;
        int age = 1;
        for (; age < oldest(); age++) {
            mean += surviving;
            surviving *= 1 - chanceAt(age);
        }
        return mean + surviving / chanceAt(age);
    }

    /** So long before the movie, nearly all that are there in its first frame had yet to land. */
    int memoryFrames() {
        return oldest() + (int) (5 / chanceAt(oldest()));
    }

    private int oldest() {
        return ages.starts()[ages.count() - 1];
    }

    /** One made-up ending at the overall rate fills a class that is empty. None stays for ever. */
    private double chanceAt(int age) {
        double overall = Math.max(atAnyAge.chance(), 1.0 / (2 * movieFrames));
        return Math.max(leaving[ages.of(age)].plus(1, 1 / overall).chance(), 1.0 / (2 * movieFrames));
    }
}
