package myosintracker.validation;

import myosintracker.movie.MovieInfo;
import myosintracker.validation.learn.AppearanceModel;
import myosintracker.validation.plant.PlantedMovie;

/**
 * How many filaments are planted at a time, and in how many rounds. Work is reckoned from the movie and never timed, so
 * that a validation repeats exactly.
 *
 * @param perFrame the mean number of planted filaments in the field
 * @param pilots the first rounds, which are tracked with the refined method, adjust the population and are not scored
 * @param mostScored the rounds after those
 */
record Budget(double perFrame, int pilots, int mostScored) {
    /** Planted filaments for each real one, unless they would cover more of the field than this. */
    private static final double MOST_PER_REAL = 1.0 / 3;

    private static final double MOST_COVER = 0.04;

    /** A filament covers its length and this many widths, by as many. */
    private static final double COVERED_WIDTHS = 4;

    /** More spots in one round narrow no interval that matters, and take memory. */
    private static final double MOST_SPOTS = 25_000;

    /** The unit of work is the refined method's for one lone spot. So many pixels take as long. */
    private static final double PIXELS_PER_SPOT = 4000;

    /** Rods that touch are fitted together: the work for each spot grows by this times the square of their share. */
    private static final double CROWDING_WORK = 4;

    /** What a run spends on starting Java and compiling, which later rounds do not spend again. */
    private static final double START = 30_000;

    /** The rounds may take as long as this many refined runs, which leaves the whole under five. */
    private static final double RUNS = 3.3;

    /** Rods that fit badly take far more work than is reckoned here, so a small movie gets no more rounds than this. */
    private static final double MOST_FULL_ROUNDS = 6;

    /** Those whose tops or feet are cut off fit worst of all. */
    private static final double MOST_ROUNDS_IF_CUT = 3;

    /** The work of a round with a method that fits no rods, over that with one that does. */
    private static final double LIGHT_ROUND = 0.25;

    private static final int MOST_PILOTS = 3;
    private static final int MOST_ROUNDS = 10;

    /**
     * @param ownRun whether the user's settings needed a run of their own besides the learning run
     * @param light whether the user's method fits no rods
     */
    static Budget of(LearningRun learning, boolean ownRun, boolean light) {
        MovieInfo movie = learning.field().movie();
        AppearanceModel appearance = learning.population().appearance();
        double acrossPx = COVERED_WIDTHS * appearance.usual(AppearanceModel.Trait.WIDTH);
        double fitting = MOST_COVER
                * learning.field().areaPx2()
                / ((appearance.usual(AppearanceModel.Trait.LENGTH) + acrossPx) * acrossPx);
        // One at a time crowds nothing, and a movie of one or two filaments would otherwise get hardly any.
        double perFrame = Math.max(
                1, Math.min(MOST_PER_REAL * learning.perFrame(), Math.min(fitting, MOST_SPOTS / movie.frames())));
        double perSpot = 1 + CROWDING_WORK * Math.pow(learning.distributions().touchingShare(), 2);
        double run =
                perSpot * learning.spots() + (double) movie.width() * movie.height() * movie.frames() / PIXELS_PER_SPOT;
        double rounds = Math.min(
                learning.limits().equals(PlantedMovie.Limits.NONE) ? MOST_FULL_ROUNDS : MOST_ROUNDS_IF_CUT,
                RUNS * (START + run) / (run + perSpot * perFrame * movie.frames()));
        double ownCost = light ? LIGHT_ROUND : 1;
        rounds -= ownRun ? ownCost : 0;
        // Rounds of the learning run's own method go on adjusting the population while they are scored.
        int pilots = ownRun ? (int) Math.max(1, Math.min(MOST_PILOTS, rounds / 2)) : 1;
        return new Budget(perFrame, pilots, (int) Math.max(1, Math.min(MOST_ROUNDS, (rounds - pilots) / ownCost)));
    }
}
