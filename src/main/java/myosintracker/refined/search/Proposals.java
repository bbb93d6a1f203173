package myosintracker.refined.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.search.GroupFitter.Start;

/** Where the fits of rival explanations start. The rods in question must have been lifted out of the residual. */
final class Proposals {
    /** Two rods that start end to end overlap a little, so that the fit sees no gap between them. */
    private static final double END_TO_END_LENGTH_SHARE = 0.6;
    /** Two rods that start crossed each turn this far: a wider cross would not have passed for one rod. */
    private static final double CROSSED_TURN_RAD = 0.45;
    /** Halves start so many widths out of symmetry, where the cost has no slope to follow. */
    private static final double CROSSED_NUDGE = 0.15;

    private static final double SIDE_BY_SIDE_NUDGE = 0.25;

    private final ImageModel model;
    private final Prior prior;
    private final GroupFitter fitter;
    private final CandidateFinder finder;

    Proposals(ImageModel model, Prior prior, GroupFitter fitter, CandidateFinder finder) {
        this.model = model;
        this.prior = prior;
        this.fitter = fitter;
        this.finder = finder;
    }

    /** The ways in which a rod could be two objects, each among the {@code others}. */
    List<List<Start>> splits(Rod rod, List<Start> others) {
        List<List<Start>> rivals = new ArrayList<>();
        rivals.add(with(
                with(others, half(rod, rod.lengthPx / 4, 0, 0, END_TO_END_LENGTH_SHARE)),
                half(rod, -rod.lengthPx / 4, 0, 0, END_TO_END_LENGTH_SHARE)));
        rivals.add(with(
                with(others, half(rod, 0, CROSSED_NUDGE * model.widthPx(), CROSSED_TURN_RAD, 1)),
                half(rod, 0, -CROSSED_NUDGE * model.widthPx(), -CROSSED_TURN_RAD, 1)));
        rivals.add(with(
                with(others, half(rod, SIDE_BY_SIDE_NUDGE * model.widthPx(), model.widthPx(), 0, 1)),
                half(rod, -SIDE_BY_SIDE_NUDGE * model.widthPx(), -model.widthPx(), 0, 1)));
        rivals.addAll(withSpecks(rod, others));
        return rivals;
    }

    /** A newcomer with the light, the centre and the extent of two rods. */
    Start merged(Rod first, Rod second) {
        Moments sum = Moments.of(List.of(first.values, second.values));
        double[] values = ShapePrior.roughly(
                        Math.max(sum.lengthPx(), model.widthPx()), (first.widthPx + second.widthPx) / 2, sum.flux())
                .at(sum.xPx(), sum.yPx(), sum.axisRad());
        return new Start(values, null);
    }

    /** The ways in which specks could be part of what looks like one rod, and a filament in place of a speck. */
    List<List<Start>> withSpecks(Rod rod, List<Start> others) {
        ShapePrior speck = model.speck();
        if (speck == null) {
            return List.of();
        }
        int x = (int) Math.round(rod.x());
        int y = (int) Math.round(rod.y());
        List<Start> pair = pair(rod, others);
        return prior.kindOf(rod) == speck
                ? List.of(pair, with(others, new Start(finder.at(x, y).values(), null)))
                : List.of(
                        pair,
                        with(others, speckOn(rod, 0, 1, speck)),
                        with(with(others, half(rod, 0, 0, 0, 1)), speckOn(rod, 0, 0.5, speck)));
    }

    /** Two specks with a rod's light and extent. */
    List<Start> pair(Rod rod, List<Start> others) {
        ShapePrior speck = Objects.requireNonNullElse(model.speck(), model.filament());
        double apartPx = Math.max(rod.lengthPx / Math.sqrt(12), rod.widthPx / 2);
        return with(with(others, speckOn(rod, apartPx, 0.5, speck)), speckOn(rod, -apartPx, 0.5, speck));
    }

    private static Start speckOn(Rod rod, double alongPx, double fluxShare, ShapePrior speck) {
        double[] place = Rod.moved(rod.values, new double[] {alongPx, 0, 0, 0, 0, 0, 0}, 0);
        return new Start(
                ShapePrior.speck(speck.widthPx(), fluxShare * rod.flux()).at(place[Parameter.X], place[Parameter.Y], 0),
                null);
    }

    /** A newcomer with half of a rod's light. */
    private Start half(Rod rod, double alongPx, double acrossPx, double turnRad, double lengthShare) {
        double[] values = Rod.moved(
                rod.values,
                new double[] {alongPx, acrossPx, turnRad, Math.log(lengthShare), Math.log(0.5 / lengthShare), 0, 0},
                0);
        values[Parameter.LOG_WIDTH] = model.typical()[Parameter.LOG_WIDTH];
        values[Parameter.BEND] = 0;
        return new Start(values, null);
    }

    /** The group as the frame before had it, and a newcomer for what that leaves near {@code place}. */
    List<Start> asRemembered(List<Rod> group, Rod place) {
        List<Start> starts = group.stream()
                .map(rod -> rod.memory == null ? Start.of(rod) : Start.of(rod.memory))
                .toList();
        List<Rod> drawn = fitter.sketchAll(starts);
        fitter.takeOut(drawn);
        Start newcomer = new Start(finder.along(place).values(), null);
        fitter.putBack(drawn);
        return with(starts, newcomer);
    }

    static List<Start> starts(List<Rod> group) {
        return group.stream().map(Start::of).toList();
    }

    static List<Start> with(List<Start> starts, Start more) {
        List<Start> all = new ArrayList<>(starts);
        all.add(more);
        return all;
    }
}
