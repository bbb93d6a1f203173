package myosintracker.validation.learn;

import java.util.List;
import java.util.SplittableRandom;
import myosintracker.common.Samples;
import myosintracker.track.Track;

/**
 * How long filaments stay: the chance of leaving at each age, which assumes no distribution and allows for cut tracks.
 * Tracks of one frame cannot be told from noise, so the first frame has the chance of the second.
 *
 * @param leaving by class of age
 * @param stuck the share of spots that belong to stuck filaments
 */
public record DwellHazards(FrameBins ages, Rate[] leaving, Rate atAnyAge, Rate stuck, int movieFrames) {
    static FrameBins agesOf(List<LabelledTrack> filaments) {
        return FrameBins.at(
                Samples.defined(filaments, filament -> filament.track().dwellFrames()), 0.25, 0.5, 0.7, 0.85, 0.95);
    }

    static DwellHazards of(List<LabelledTrack> filaments, FrameBins ages, FieldOfView field) {
        Rate[] leaving = Rate.none(ages.count());
        Rate atAnyAge = Rate.NONE;
        Rate stuck = Rate.NONE;
        for (LabelledTrack filament : filaments) {
            Track track = filament.track();
            long inField = track.spots().stream().filter(field::holds).count();
            stuck = stuck.plus(filament.stuck() ? inField : 0, inField);
            boolean ageIsKnown = field.showsLanding(track.spot(0));
            for (int point = 1; point < track.size() && !filament.stuck(); point++) {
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
        return new DwellHazards(ages, leaving, atAnyAge, stuck, field.movie().frames());
    }

    DwellHazards corrected(DwellHazards seen, DwellHazards planted) {
        return new DwellHazards(
                ages,
                Rate.corrected(leaving, seen.leaving, planted.leaving),
                atAnyAge.corrected(seen.atAnyAge, planted.atAnyAge),
                stuck,
                movieFrames);
    }

    /** The frames that a filament has yet to stay, this one included, if it has just landed or is {@code alreadyBound}. */
    int drawFrames(boolean alreadyBound, SplittableRandom random) {
        int age = alreadyBound ? drawAge(random) : 1;
        int frames = 1;
        while (random.nextDouble() >= chanceAt(age + frames - 1)) {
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

    /** In a steady state each age is as common as it is to reach it. All from the oldest class on leave alike. */
    private int drawAge(SplittableRandom random) {
        double left = random.nextDouble() * meanFrames();
        int age = 1;
        for (double surviving = 1; age < oldest() && left >= surviving; age++) {
            left -= surviving;
            surviving *= 1 - chanceAt(age);
        }
        return age;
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
