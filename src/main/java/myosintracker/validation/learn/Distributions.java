package myosintracker.validation.learn;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * How a set of filaments looks to the refined method, for comparing the planted ones with the real.
 *
 * @param samples of each aspect, sorted, over the spots
 * @param touchingShare of the spots, those that share pixels with a neighbour
 */
public record Distributions(Map<Aspect, double[]> samples, double touchingShare) {
    /** What is compared. */
    public enum Aspect {
        BRIGHTNESS("peak_contrast", "Peak contrast", ""),
        LENGTH("length_um", "Length", "µm"),
        WIDTH("width_um", "Width", "µm"),
        STEP("step_um", "Step length", "µm"),
        TURN("turn_rad", "Turn in a step", "rad"),
        DWELL("track_duration_s", "Duration of a spot's track", "s");

        private final String key;
        private final String label;
        private final String unit;

        Aspect(String key, String label, String unit) {
            this.key = key;
            this.label = label;
            this.unit = unit;
        }

        public String key() {
            return key;
        }

        public String label() {
            return label;
        }

        public String axisLabel() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }

        public double of(Track track, int point, FieldOfView field) {
            Spot spot = track.spot(point);
            return switch (this) {
                case BRIGHTNESS -> spot.contrast();
                case LENGTH -> AppearanceModel.Trait.LENGTH.of(spot) * field.pixelUm();
                case WIDTH -> spot.bPx() * field.pixelUm();
                case STEP -> track.stepPx(point) * field.pixelUm();
                case TURN ->
                    track.hasStep(point)
                            ? Math.abs(Angles.wrapAxis(track.spot(point + 1).axisRad() - spot.axisRad()))
                            : Double.NaN;
                case DWELL -> track.dwellFrames() * field.frameS();
            };
        }
    }

    public static Distributions of(List<LabelledTrack> filaments, FieldOfView field) {
        Map<Aspect, double[]> samples = new EnumMap<>(Aspect.class);
        for (Aspect aspect : Aspect.values()) {
            samples.put(
                    aspect,
                    filaments.stream()
                            .flatMapToDouble(filament -> IntStream.range(0, filament.size())
                                    .filter(point -> field.isInner(filament.spot(point)))
                                    .mapToDouble(point -> aspect.of(filament.track(), point, field)))
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray());
        }
        List<Spot> spots = LabelledTrack.spotsOf(filaments, field::isInner);
        return new Distributions(
                samples, (double) spots.stream().filter(Spot::blended).count() / spots.size());
    }

    public double[] sample(Aspect aspect) {
        return Objects.requireNonNull(samples.get(aspect));
    }

    /** The largest difference between the shares of spots under any value, from 0 to 1; NaN if either has no spots. */
    public double distance(Distributions other, Aspect aspect) {
        double[] first = sample(aspect);
        double[] second = other.sample(aspect);
        double largest = first.length == 0 || second.length == 0 ? Double.NaN : 0;
        int i = 0;
        int j = 0;
        while (i < first.length && j < second.length) {
            double value = Math.min(first[i], second[j]);
            while (i < first.length && first[i] == value) {
                i++;
            }
            while (j < second.length && second[j] == value) {
                j++;
            }
            largest = Math.max(largest, Math.abs((double) i / first.length - (double) j / second.length));
        }
        return largest;
    }
}
