package myosintracker.testing;

import java.util.List;
import java.util.function.Predicate;
import myosintracker.movie.MovieInfo;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;

/**
 * The figures that an analysis of a simulation should give. The first three are the scene's own; the rest are counted
 * over the spots within the image, those of stuck filaments included.
 *
 * @param meanDwellS without the filaments that are stuck throughout
 * @param diffusivityUm2S of the free diffusive state
 * @param angularDiffusivityRad2S of the free diffusive state
 * @param speedUmS along the path, whichever end leads; NaN if nothing walks
 * @param reversalsPerS per second of walking; NaN if nothing walks
 */
public record Truth(
        double meanDwellS,
        double diffusivityUm2S,
        double angularDiffusivityRad2S,
        double speedUmS,
        double processiveFraction,
        double stillFraction,
        double reversalsPerS,
        int stuckFilaments) {
    public static Truth of(Simulation simulation) {
        Scene scene = simulation.scene();
        MovieInfo movie = simulation.movie("truth").info();
        Predicate<TrueSpot> inImage = spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) >= 0;
        List<TrueSpot> spots = simulation.spotsInImage();
        double walkingSteps = 0;
        double reversals = 0;
        for (List<TrueSpot> event : simulation.events()) {
            for (int age = 1; age < event.size(); age++) {
                int agreement = event.get(age - 1).direction() * event.get(age).direction();
                if (agreement != 0 && inImage.test(event.get(age))) {
                    walkingSteps++;
                    reversals += agreement < 0 ? 1 : 0;
                }
            }
        }
        return new Truth(
                scene.meanDwellS(),
                scene.get(Knob.DIFFUSIVITY_UM2_S),
                scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S),
                simulation.walkingSpeedUmS(),
                simulation.processiveFraction(),
                (double) spots.stream().filter(TrueSpot::still).count() / spots.size(),
                reversals / (walkingSteps * scene.frameS()),
                (int) spots.stream()
                        .filter(spot -> spot.shape().stuck())
                        .mapToInt(TrueSpot::id)
                        .distinct()
                        .count());
    }
}
