package myosintracker.detection.rod;

import java.awt.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import myosintracker.common.Angles;
import myosintracker.detection.rod.GroupFitter.Fit;
import myosintracker.detection.rod.GroupFitter.Start;

/**
 * The search for the cheapest set of rods in one frame. Each move lifts a group out of the explanation, fits rival
 * groups to the gap, and puts the cheapest back.
 */
final class Explanation {
    /** A round uncovers the rods that those of the last one hid; few frames need more than two. */
    private static final int MOST_ROUNDS = 4;
    /** Neighbours soak up part of a newcomer's light, so it is tried at this share of the significance it will need. */
    private static final double TRIAL_SHARE = 0.6;
    /** A filament is taken to have left if less than this share of its light is where it was. */
    private static final double LEAST_REMAINING = 0.2;

    /** A rod whose shape costs this much, as one about three deviations off does, may be two. */
    private static final double SURPRISE_TO_SPLIT = 4;
    /** A rod that goes on so unlike itself has probably taken over its neighbour's light. */
    private static final double SURPRISE_TO_DROP = 2 * SURPRISE_TO_SPLIT;
    /** A newcomer nearer to two filaments than to one, by ratio, may be two however usual its shape. */
    private static final double FILAMENTS_TO_SPLIT = 1.4;
    /** Two rods that start end to end overlap a little, so that the fit sees no gap between them. */
    private static final double END_TO_END_LENGTH_SHARE = 0.6;
    /** Two rods that start crossed each turn this far: a wider cross would not have passed for one rod. */
    private static final double CROSSED_TURN_RAD = 0.45;
    /** Halves start a little out of symmetry, where the cost has no slope to follow. */
    private static final double CROSSED_NUDGE_PX = 0.3;

    private static final double SIDE_BY_SIDE_NUDGE_PX = 0.5;
    /** Rods further apart than this many widths are resolved: neither can take over most of the other's light. */
    private static final double RESOLVED_GAP = 2;
    /** The least share of a rod's energy that its neighbours cannot make up, if it is resolved from them. */
    private static final double RESOLVED_OWN_SHARE = 0.25;
    /** The same for an unresolved rod, where the frame before holds it and its neighbours in place. */
    private static final double HELD_OWN_SHARE = 0.1;
    /** Within this gap, in widths, and this angle, two rods look like one. */
    private static final double IN_LINE_GAP = 1.5;

    private static final double IN_LINE_RAD = 0.4;
    /** Rings and halos reach this many widths. */
    private static final double HALO = 9;
    /** No real filament is an exact rod: another rod must explain more than this share of its neighbour's energy. */
    private static final double LEAST_MISFIT = 0.004;

    /** The learnt misfit is a median, and single filaments fit up to this many times worse. */
    private static final double MISFIT_MARGIN = 3;
    /** An object as heavy as this many filaments is an aggregate, which fits a rod this badly, and is left whole. */
    private static final double AGGREGATE_FILAMENTS = 2.6;

    private static final double AGGREGATE_MISFIT = 0.08;

    private final RodModel model;
    private final Prior prior;
    private final GroupFitter fitter;
    private final CandidateFinder finder;
    private final RodSet rods;
    private final double significance;
    private double noiseScale = 1;

    Explanation(
            RodModel model, Prior prior, GroupFitter fitter, CandidateFinder finder, RodSet rods, double significance) {
        this.model = model;
        this.prior = prior;
        this.fitter = fitter;
        this.finder = finder;
        this.rods = rods;
        this.significance = significance;
    }

    /** {@code remembered} are already out of the residual. {@code frameNoise} is this frame's over the movie's. */
    void solve(List<Rod> remembered, double frameNoise) {
        noiseScale = frameNoise;
        rods.clear();
        for (Rod rod : remembered) {
            if (1 + fitter.overlap(rod.stamp, 0, 0) / rod.stamp.energy > LEAST_REMAINING) {
                rods.add(rod);
            } else {
                fitter.restore(List.of(rod));
            }
        }
        for (Rod rod : remembered) {
            if (rods.contains(rod)) {
                improve(groupOf(rod), group -> List.of(starts(group)), true);
            }
        }
        Set<Point> tried = new HashSet<>();
        Set<Rod> examined = new HashSet<>();
        boolean grew = true;
        for (int round = 0; grew && round < MOST_ROUNDS; round++) {
            grew = false;
            for (int[] peak : finder.peaks(noiseScale)) {
                grew |= tried.add(new Point(peak[0], peak[1])) && tryLanding(finder.at(peak[0], peak[1]));
            }
            for (Rod rod : rods.all()) {
                grew |= rods.contains(rod) && examined.add(rod) && trySplit(rod);
            }
        }
    }

    /** The variance that turns squares into costs near a rod: the noise, and what bright rods leave unexplained. */
    private double noiseAround(Rod rod, boolean itselfToo) {
        double unexplained = itselfToo ? unexplainedEnergy(rod) : 0;
        for (Rod other : rods.near(rod, HALO)) {
            boolean touches = rod.gapTo(other) < RodSet.TOUCHING;
            unexplained =
                    Math.max(unexplained, touches ? unexplainedEnergy(other) : usualMisfit() * other.stamp.energy);
        }
        return plainNoise() + unexplained / (significance * significance);
    }

    private double unexplainedEnergy(Rod rod) {
        return rod.stamp.energy
                * (usualMisfit() + (rod.flux() > AGGREGATE_FILAMENTS * model.flux() ? AGGREGATE_MISFIT : 0));
    }

    private double usualMisfit() {
        return LEAST_MISFIT + MISFIT_MARGIN * model.misfit();
    }

    double plainNoise() {
        return model.noise()[Parameter.LOG_DENSITY] * noiseScale * noiseScale;
    }

    List<Rod> groupOf(Rod rod) {
        List<Rod> group = rods.cluster(rod, GroupFitter.LARGEST_GROUP - 1);
        group.add(0, rod);
        return group;
    }

    private boolean tryLanding(CandidateFinder.Candidate candidate) {
        if (candidate.strength() < TRIAL_SHARE * significance * Math.sqrt(plainNoise())) {
            return false;
        }
        Start newcomer = new Start(candidate.values(), null);
        Rod sketch = fitter.draw(newcomer);
        List<Rod> group = rods.near(sketch, RodSet.TOUCHING);
        group = group.subList(0, Math.min(group.size(), GroupFitter.LARGEST_GROUP - 1));
        return improve(
                group,
                noiseAround(sketch, false),
                old -> {
                    List<List<Start>> rivals = new ArrayList<>(List.of(with(starts(old), newcomer)));
                    if (old.stream().anyMatch(rod -> rod.memory != null)) {
                        rivals.add(asRemembered(old, sketch));
                    }
                    return rivals;
                },
                false);
    }

    private boolean trySplit(Rod rod) {
        boolean heavyNewcomer = !prior.continues(rod) && rod.flux() > FILAMENTS_TO_SPLIT * model.flux();
        if (!heavyNewcomer && prior.surprise(rod) < SURPRISE_TO_SPLIT) {
            return false;
        }
        return improve(
                groupOf(rod),
                old -> {
                    List<List<Start>> rivals = new ArrayList<>();
                    if (rod.memory != null) {
                        rivals.add(asRemembered(old, rod));
                    }
                    if (!prior.continues(rod)) {
                        List<Start> others = starts(old.subList(1, old.size()));
                        rivals.add(with(
                                with(others, half(rod, rod.lengthPx / 4, 0, 0, END_TO_END_LENGTH_SHARE)),
                                half(rod, -rod.lengthPx / 4, 0, 0, END_TO_END_LENGTH_SHARE)));
                        rivals.add(with(
                                with(others, half(rod, 0, CROSSED_NUDGE_PX, CROSSED_TURN_RAD, 1)),
                                half(rod, 0, -CROSSED_NUDGE_PX, -CROSSED_TURN_RAD, 1)));
                        rivals.add(with(
                                with(others, half(rod, SIDE_BY_SIDE_NUDGE_PX, model.widthPx(), 0, 1)),
                                half(rod, -SIDE_BY_SIDE_NUDGE_PX, -model.widthPx(), 0, 1)));
                    }
                    return rivals;
                },
                false);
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
    private List<Start> asRemembered(List<Rod> group, Rod place) {
        List<Start> starts = group.stream()
                .map(rod -> rod.memory == null ? Start.of(rod) : new Start(rod.memory.values(), rod.memory))
                .toList();
        List<Rod> drawn = fitter.drawAll(starts);
        fitter.subtract(drawn, 1);
        Start newcomer = new Start(finder.along(place).values(), null);
        fitter.restore(drawn);
        return with(starts, newcomer);
    }

    private boolean improve(List<Rod> group, Function<List<Rod>, List<List<Start>>> rivals, boolean alwaysPrune) {
        return improve(group, noiseAround(group.get(0), true), rivals, alwaysPrune);
    }

    /** Returns whether the group grew. The rivals are made while it is lifted out. */
    private boolean improve(
            List<Rod> group, double noise, Function<List<Rod>, List<List<Start>>> rivals, boolean alwaysPrune) {
        double cost = -fitter.restore(group) / (2 * noise);
        for (Rod rod : group) {
            cost += prior.cost(rod);
            rods.remove(rod);
        }
        Fit best = new Fit(group, cost);
        for (List<Start> rival : rivals.apply(group)) {
            Fit fit = fitter.fit(rival, noise, best.cost());
            best = fit.cost() < best.cost() ? fit : best;
        }
        if (alwaysPrune || best.rods() != group) {
            best = pruned(best, noise);
        }
        fitter.subtract(best.rods(), noise);
        best.rods().forEach(rods::add);
        return best.rods().size() > group.size();
    }

    /** Drops rods, one at a time, while the others can do their work for less. */
    private Fit pruned(Fit fit, double noise) {
        if (fit.rods().size() == 1) {
            return fit.cost() < 0 ? fit : new Fit(List.of(), 0);
        }
        Fit best = fit;
        for (Rod rod : fit.rods()) {
            List<Rod> others = new ArrayList<>(fit.rods());
            others.remove(rod);
            if (mayBeSpare(rod, others, noise)) {
                Fit without = fitter.fit(starts(others), noise, best.cost());
                best = without.cost() < best.cost() ? without : best;
            }
        }
        return best == fit ? fit : pruned(best, noise);
    }

    /** Spares the fit for a rod that is clearly needed: one that goes on as it was, or is bright and mostly apart. */
    private boolean mayBeSpare(Rod rod, List<Rod> others, double noise) {
        double gap = others.stream().mapToDouble(rod::gapTo).min().orElse(Double.POSITIVE_INFINITY);
        double ownShare = gap > RESOLVED_GAP
                ? RESOLVED_OWN_SHARE
                : prior.continues(rod) && others.stream().allMatch(prior::continues) && !isCoveredBy(rod, others)
                        ? HELD_OWN_SHARE
                        : 0;
        return ownShare * rod.stamp.energy / (2 * noise) < prior.cost(rod)
                || gap <= RESOLVED_GAP && prior.continues(rod) && prior.surprise(rod) > SURPRISE_TO_DROP;
    }

    /** Whether a neighbour lies so nearly in line that one rod could stand for both. */
    private static boolean isCoveredBy(Rod rod, List<Rod> others) {
        return others.stream()
                .anyMatch(other -> rod.gapTo(other) < IN_LINE_GAP
                        && Math.abs(Angles.wrapAxis(rod.values[Parameter.ANGLE] - other.values[Parameter.ANGLE]))
                                < IN_LINE_RAD);
    }

    private static List<Start> starts(List<Rod> group) {
        return group.stream().map(Start::of).toList();
    }

    private static List<Start> with(List<Start> starts, Start more) {
        List<Start> all = new ArrayList<>(starts);
        all.add(more);
        return all;
    }
}
