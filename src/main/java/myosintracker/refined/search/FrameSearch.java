package myosintracker.refined.search;

import static myosintracker.refined.search.Proposals.starts;
import static myosintracker.refined.search.Proposals.with;

import java.awt.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import myosintracker.common.Angles;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;
import myosintracker.refined.search.GroupFitter.Fit;
import myosintracker.refined.search.GroupFitter.Start;

/**
 * The search for the cheapest set of rods in one frame. Each move lifts a group out of the explanation, fits rival
 * groups to the gap, and puts the cheapest back.
 */
public final class FrameSearch {
    /** A round uncovers the rods that those of the last one hid; few frames need more than two. */
    private static final int MOST_ROUNDS = 4;
    /** Neighbours soak up part of a newcomer's light, so it is tried at this share of the significance it will need. */
    private static final double TRIAL_SHARE = 0.6;
    /** Without neighbours, a fit gains only what the template lacks in shape, so a filament needs this share. */
    private static final double LONE_TRIAL_SHARE = 0.72;

    /** Beside a rod that fits badly, most peaks are its misfit. A newcomer needs this share against that noise too. */
    private static final double BESIDE_MISFIT_TRIAL_SHARE = 0.4;
    /** A split is tried where all that the rod leaves, and its odd shape, could pay this share of a landing. */
    private static final double SPLIT_TRIAL_SHARE = 0.3;
    /** A rod whose shape costs this much, as one about three deviations off does, may be two. */
    private static final double SHAPE_COST_TO_SPLIT = 4;

    /** A newcomer nearer to two filaments than to one, by ratio, may be two however usual its shape. */
    private static final double FILAMENTS_TO_SPLIT = 1.4;
    /** Rods further apart than this many widths are resolved: neither can take over most of the other's light. */
    private static final double RESOLVED_GAP = 2;
    /** The least share of a rod's energy that its neighbours cannot make up, if it is resolved from them. */
    private static final double RESOLVED_OWN_SHARE = 0.25;
    /** The same for an unresolved rod, where the frame before holds it and its neighbours in place. */
    private static final double HELD_OWN_SHARE = 0.1;
    /** Within this gap, in widths, and this angle, two rods look like one. */
    private static final double IN_LINE_GAP = 1.5;

    private static final double IN_LINE_RAD = 0.4;
    /** A speck is tried where its template is at least this good against a filament's. */
    private static final double SPECK_TRIAL_SHARE = 0.9;
    /** A doubtful rod is judged afresh in each of its first frames, and then in one of so many. */
    private static final int YOUNG_FRAMES = 2;

    private static final int RECONSIDER_FRAMES = 4;
    /** When judged afresh, what has been seen before counts for this share of a landing's cost. */
    private static final double KEPT_APART_SHARE = 0.7;
    /** The same for its kind, where the rivals are no simpler. */
    private static final double KEPT_KIND_SHARE = 0.1;
    /** A rod whose shape costs this much, as one about two deviations off does, may hide another or be specks. */
    private static final double SHAPE_COST_TO_RECONSIDER = 2.5;
    /** In multiples of the significance. */
    private static final double LEAST_RETESTED = 2;

    private final ImageModel model;
    private final Prior prior;
    private final GroupFitter fitter;
    private final CandidateFinder finder;
    private final Proposals proposals;
    private final RodSet rods;
    private final double significance;
    private final NoiseMap noiseMap;
    final LocalNoise noises;

    /** Of the residual, since it was last searched. The peaks elsewhere have been tried. */
    private final BitSet changedRows = new BitSet();

    FrameSearch(
            ImageModel model,
            Prior prior,
            GroupFitter fitter,
            CandidateFinder finder,
            RodSet rods,
            NoiseMap noiseMap,
            double significance) {
        this.noiseMap = noiseMap;
        this.model = model;
        this.prior = prior;
        this.fitter = fitter;
        this.finder = finder;
        proposals = new Proposals(model, prior, fitter, finder);
        noises = new LocalNoise(model, prior, rods, noiseMap, significance);
        this.rods = rods;
        this.significance = significance;
    }

    /** Fits the rods of the frame before, which are already out of the residual, and drops those that have left. */
    void carryOn(List<Rod> remembered) {
        rods.clear();
        Map<Rod, Start> starts = new IdentityHashMap<>(remembered.size());
        for (Rod rod : remembered) {
            Start start = fitter.followed(rod);
            if (start == null) {
                fitter.putBack(List.of(rod));
            } else {
                rods.add(rod);
                starts.put(rod, start);
            }
        }
        for (Rod rod : remembered) {
            if (rods.contains(rod)) {
                List<Rod> group = groupOf(rod);
                List<Start> rival = new ArrayList<>();
                group.forEach(member -> rival.add(starts.getOrDefault(member, Start.of(member))));
                improve(group, noises.around(rod, true), 0, old -> List.of(rival), true);
            }
        }
    }

    /** Adds the rods that have landed, and splits those that are two. */
    void search() {
        Set<Point> tried = new HashSet<>();
        Set<Rod> examined = new HashSet<>();
        changedRows.set(0, finder.rows());
        boolean grew = true;
        for (int round = 0; grew && round < MOST_ROUNDS; round++) {
            grew = false;
            List<PeakFinder.Peak> peaks = finder.peaks(noiseMap.scale(), changedRows);
            changedRows.clear();
            for (PeakFinder.Peak peak : peaks) {
                grew |= tried.add(new Point(peak.x(), peak.y())) && tryLanding(peak.x(), peak.y());
            }
            for (Rod rod : rods.all()) {
                grew |= rods.contains(rod) && examined.add(rod) && trySplit(rod);
                if (round == 0 && rods.contains(rod)) {
                    reconsider(rod);
                }
            }
        }
    }

    List<Rod> groupOf(Rod rod) {
        return rods.cluster(rod, GroupFitter.LARGEST_GROUP - 1);
    }

    private boolean tryLanding(int x, int y) {
        CandidateFinder.Candidate filament = finder.at(x, y);
        CandidateFinder.Candidate speck = finder.speckAt(x, y);
        double least = TRIAL_SHARE * significance;
        // A fit that starts as one kind does not find its way to the other.
        List<Start> newcomers = new ArrayList<>();
        if (speck != null
                && speck.strength()
                        >= Math.max(
                                least * Math.sqrt(noiseMap.speckVariance(speck.values())),
                                SPECK_TRIAL_SHARE * filament.strength())) {
            newcomers.add(new Start(speck.values(), null));
        }
        double leastStrength = least * Math.sqrt(noiseMap.filamentVariance(filament.values()));
        if (filament.strength() >= leastStrength) {
            newcomers.add(new Start(filament.values(), null));
        }
        if (newcomers.isEmpty()) {
            return false;
        }
        Rod sketch = fitter.draw(
                newcomers.get(speck != null && speck.strength() > filament.strength() ? 0 : newcomers.size() - 1));
        List<Rod> group = rods.near(sketch, RodSet.TOUCHING);
        if (group.isEmpty() && speck == null && filament.strength() < LONE_TRIAL_SHARE / TRIAL_SHARE * leastStrength) {
            return false;
        }
        double noise = noises.around(sketch, false);
        if (Math.max(filament.strength(), speck == null ? 0 : speck.strength())
                < BESIDE_MISFIT_TRIAL_SHARE * significance * Math.sqrt(noise)) {
            return false;
        }
        group = group.subList(0, Math.min(group.size(), GroupFitter.LARGEST_GROUP - 1));
        return improve(
                group,
                noise,
                0,
                old -> {
                    List<List<Start>> rivals = new ArrayList<>();
                    newcomers.forEach(newcomer -> rivals.add(with(starts(old), newcomer)));
                    if (old.stream().anyMatch(rod -> rod.memory != null)) {
                        rivals.add(proposals.asRemembered(old, sketch));
                    }
                    return rivals;
                },
                false);
    }

    private boolean trySplit(Rod rod) {
        boolean heavyNewcomer = !prior.continues(rod) && rod.flux() > FILAMENTS_TO_SPLIT * model.flux();
        if (!heavyNewcomer && prior.shapeCostGivenPast(rod) < SHAPE_COST_TO_SPLIT) {
            return false;
        }
        double noise = noises.around(rod, true);
        if (fitter.leftUnder(rod) / (2 * noise) + prior.oddness(rod) < SPLIT_TRIAL_SHARE * prior.landingCost()) {
            return false;
        }
        return improve(
                groupOf(rod),
                noise,
                0,
                old -> {
                    List<List<Start>> rivals = new ArrayList<>();
                    if (rod.memory != null) {
                        rivals.add(proposals.asRemembered(old, rod));
                    }
                    if (!prior.continues(rod)) {
                        rivals.addAll(proposals.splits(rod, starts(old.subList(1, old.size()))));
                    }
                    return rivals;
                },
                false);
    }

    /**
     * Memory would keep a wrong first impression for good. So a rod that is odd, or has never been seen apart from a
     * neighbour that could be its other half, is judged afresh now and then.
     */
    private void reconsider(Rod rod) {
        Rod.Memory memory = rod.memory;
        if (memory != null && memory.frames() > YOUNG_FRAMES && memory.frames() % RECONSIDER_FRAMES != 0) {
            return;
        }
        if (wasAlone(rod) && model.speck() == null) {
            return;
        }
        List<Rod> group = groupOf(rod);
        if (group.size() == 1 && model.speck() == null) {
            return;
        }
        double noise = noises.around(rod, true);
        if (group.size() > 1
                && !wasAlone(rod)
                && mayBeOne(rod, group.get(1))
                && wouldShowAsTwo(rod, group.get(1), noise)) {
            double head = savedByMemory(rod)
                    + savedByMemory(group.get(1))
                    - (memory == null && !wasAlone(group.get(1)) ? 0 : KEPT_APART_SHARE) * prior.landingCost();
            improve(
                    group,
                    noise,
                    head,
                    old -> List.of(with(starts(old.subList(2, old.size())), proposals.merged(rod, old.get(1)))),
                    false);
        } else if (group.size() > 1 && !wasAlone(rod) && mayBeCutWrongly(rod, group.get(1))) {
            improve(
                    group,
                    noise,
                    savedByMemory(rod) + savedByMemory(group.get(1)) - KEPT_KIND_SHARE * prior.landingCost(),
                    old -> proposals.splits(
                            fitter.draw(proposals.merged(rod, old.get(1))), starts(old.subList(2, old.size()))),
                    false);
        } else if (model.speck() != null && prior.continues(rod) && prior.shapeCost(rod) > SHAPE_COST_TO_RECONSIDER) {
            improve(
                    group,
                    noise,
                    savedByMemory(rod) - KEPT_KIND_SHARE * prior.landingCost(),
                    old -> proposals.withSpecks(rod, starts(old.subList(1, old.size()))),
                    false);
        }
    }

    /** Whether two rods that came together are odd enough to be two filaments with their light shared out wrongly. */
    private boolean mayBeCutWrongly(Rod rod, Rod other) {
        return !wasAlone(other) && rod.gapTo(other) < IN_LINE_GAP && prior.shapeCost(rod) > SHAPE_COST_TO_SPLIT;
    }

    /** A faint pair fits one rod nearly as well in many a frame, so only a bright one is put to that test again. */
    private boolean wouldShowAsTwo(Rod rod, Rod other, double noise) {
        return rod.memory == null
                || prior.kindOf(rod) != model.filament()
                || Math.min(rod.stamp.energy(), other.stamp.energy())
                        > Math.pow(LEAST_RETESTED * significance, 2) * noise;
    }

    private static boolean wasAlone(Rod rod) {
        return rod.memory != null && rod.memory.seenAlone();
    }

    /** By how much the pixels alone favour a rod over two specks in its place, as a logarithm. */
    public double oddsOverPair(Rod rod) {
        double noise = noises.plain(rod);
        double rodCost = -fitter.restore(List.of(rod)) / (2 * noise);
        Fit pair = fitter.fit(proposals.pair(rod, List.of()), noise, Double.POSITIVE_INFINITY);
        fitter.takeOut(List.of(rod));
        return pair.cost() - pair.rods().stream().mapToDouble(prior::cost).sum() - rodCost;
    }

    /** What a rod's memory saves it. */
    private double savedByMemory(Rod rod) {
        return prior.asNewcomer(rod) - prior.cost(rod);
    }

    private boolean mayBeOne(Rod rod, Rod other) {
        boolean withSpeck = prior.kindOf(rod) != model.filament() || prior.kindOf(other) != model.filament();
        return withSpeck ? rod.gapTo(other) < RodSet.TOUCHING : isCoveredBy(rod, List.of(other));
    }

    /** Returns whether the group grew. The rivals are made while it is lifted out, and have a {@code headStart} in cost. */
    private boolean improve(
            List<Rod> group,
            double noise,
            double headStart,
            Function<List<Rod>, List<List<Start>>> rivals,
            boolean alwaysPrune) {
        double cost = headStart - fitter.restore(group) / (2 * noise);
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
        if (best.rods() != group && !(group.isEmpty() && best.rods().stream().allMatch(this::hidesNothing))) {
            noteChange(group);
            noteChange(best.rods());
        }
        fitter.takeOut(best.rods());
        best.rods().forEach(rods::add);
        return best.rods().size() > group.size();
    }

    /** Of a lone newcomer. Another rod under the same peak would have made its shape odd. */
    private boolean hidesNothing(Rod rod) {
        return prior.shapeCost(rod) < SHAPE_COST_TO_RECONSIDER;
    }

    private void noteChange(List<Rod> changed) {
        for (Rod rod : changed) {
            changedRows.set(rod.stamp.top, rod.stamp.top + rod.stamp.rows());
        }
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
        return ownShare * rod.stamp.energy() / (2 * noise) < prior.cost(rod);
    }

    /** Whether a neighbour lies so nearly in line that one rod could stand for both. */
    private static boolean isCoveredBy(Rod rod, List<Rod> others) {
        return others.stream()
                .anyMatch(other -> rod.gapTo(other) < IN_LINE_GAP
                        && Math.abs(Angles.wrapAxis(rod.values[Parameter.ANGLE] - other.values[Parameter.ANGLE]))
                                < IN_LINE_RAD);
    }
}
