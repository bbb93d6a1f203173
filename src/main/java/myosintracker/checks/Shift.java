package myosintracker.checks;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;

/**
 * How far a fault may move a figure. It earns a doubt only if that matters, and shows beside the figure's interval.
 *
 * @param share of the figure; negative where that comes out too low
 * @param signed false where the figure may be off by so much either way
 */
public record Shift(Headline figure, Estimate estimate, double share, boolean signed) {
    /** A biologist's conclusion seldom rests on less. */
    private static final double TOLERATED_SHARE = 0.1;

    /** Diffusivities scatter more, and are compared by factors. */
    private static final double TOLERATED_SHARE_OF_DIFFUSIVITY = 0.15;

    /** The greatest share that does not matter. */
    public double limit() {
        boolean diffuses = figure == Headline.DIFFUSIVITY || Doubts.ROTATION.contains(figure);
        double tolerated = diffuses ? TOLERATED_SHARE_OF_DIFFUSIVITY : TOLERATED_SHARE;
        double arm = (estimate.high() - estimate.low()) / 2 / estimate.value();
        return arm > tolerated ? arm : tolerated;
    }

    public boolean matters() {
        return estimate.isDefined() && Math.abs(share) > limit();
    }

    /** The figures that these put in doubt, with those that follow from them. */
    public static Set<Headline> doubts(List<Shift> shifts) {
        return shifts.stream()
                .filter(Shift::matters)
                .map(shift -> switch (shift.figure) {
                    case DIFFUSIVITY -> Doubts.DIFFUSION;
                    case ANGULAR_DIFFUSIVITY -> Doubts.ROTATION;
                    default -> Set.of(shift.figure);
                })
                .reduce(Doubts.NONE, Doubts::union);
    }

    /** A sentence on each that matters, each after a space. */
    public static String sizes(List<Shift> shifts) {
        return shifts.stream()
                .filter(Shift::matters)
                .map(shift -> " " + shift.figure.label() + " may be " + Math.round(100 * Math.abs(shift.share)) + "%"
                        + (shift.signed ? shift.share < 0 ? " too low." : " too high." : " off, either way."))
                .collect(Collectors.joining());
    }
}
