package myosintracker.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;

/**
 * An experiment to practise on: three ATP levels, each filmed on three days. Tenfold ATP halves the lifetimes, doubles
 * the speed and leaves diffusion alone. These laws are round numbers, not measurements.
 */
public final class AtpSeries {
    private static final List<Integer> LEVELS_UM = List.of(10, 30, 100);
    private static final int DAYS = 3;
    private static final long SEED = 1;
    /** Standard deviations of the logarithm, drawn apart for the lifetimes, the speed and D. */
    private static final double DAY_SCATTER = 0.15;

    private static final double MOVIE_SCATTER = 0.1;

    private static final Scene AT_LOWEST_LEVEL = Scene.typical()
            .sized(200, 200, 250)
            .with(Knob.WEAK_DWELL_S, 1)
            .with(Knob.STRONG_DWELL_S, 7)
            .with(Knob.SPEED_UM_S, 0.15);

    /** One movie of the series. */
    public record Take(int day, int atpUm, Simulation simulation) {
        public String name() {
            return "day" + day + "_atp" + atpUm;
        }

        public double truth(Knob knob) {
            return simulation.scene().get(knob);
        }
    }

    private record Factors(double lifetime, double speed, double diffusivity) {
        Factors scattered(double scatter, SplittableRandom random) {
            return new Factors(
                    lifetime * Math.exp(scatter * random.nextGaussian()),
                    speed * Math.exp(scatter * random.nextGaussian()),
                    diffusivity * Math.exp(scatter * random.nextGaussian()));
        }
    }

    private AtpSeries() {}

    /** The same at every call. */
    public static List<Take> takes() {
        SplittableRandom random = new SplittableRandom(SEED);
        List<Take> takes = new ArrayList<>();
        for (int day = 1; day <= DAYS; day++) {
            Factors ofDay = new Factors(1, 1, 1).scattered(DAY_SCATTER, random);
            for (int atpUm : LEVELS_UM) {
                Factors own = ofDay.scattered(MOVIE_SCATTER, random);
                double ofAtp = Math.pow(2, Math.log10((double) atpUm / LEVELS_UM.get(0)));
                Scene scene = scaled(AT_LOWEST_LEVEL, Knob.WEAK_DWELL_S, own.lifetime / ofAtp);
                scene = scaled(scene, Knob.STRONG_DWELL_S, own.lifetime / ofAtp);
                scene = scaled(scene, Knob.SPEED_UM_S, own.speed * ofAtp);
                scene = scaled(scene, Knob.DIFFUSIVITY_UM2_S, own.diffusivity);
                takes.add(new Take(day, atpUm, new Simulation(scene, random.nextLong())));
            }
        }
        return takes;
    }

    private static Scene scaled(Scene scene, Knob knob, double factor) {
        return scene.with(knob, factor * scene.get(knob));
    }
}
