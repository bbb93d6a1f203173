package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;

/** Whether the traces are the fibres that the filaments walk on. */
public final class ActinChecks {
    /** Beyond it, a quarter of the fibres' ends are missed. */
    private static final double MOST_CROWDED_SHARE = 0.5;
    /** As when every fibre has moved sideways by its standard deviation. */
    private static final double LEAST_LIKENESS = 0.8;

    private static final double MOST_SHARE_WALKING_OFF = 0.2;
    private static final int FEWEST_WALKERS = 10;
    private static final Set<Headline> RUNS = Set.of(Headline.RUN_LENGTH);
    private static final Set<Headline> ALL = Doubts.union(RUNS, Set.copyOf(Headline.OF_ACTIN));
    private static final String CONSEQUENCE =
            " No spot is placed on a fibre, the actin figures are undefined, and no run is censored where its fibre ends.";

    private ActinChecks() {}

    public static List<Finding> examine(Actin actin, List<Filament> included) {
        List<Filament> walkers = included.stream()
                .filter(filament -> filament.motion().processivePoints() > 0)
                .toList();
        List<Finding> findings = new ArrayList<>(List.of(density(actin)));
        if (!Double.isNaN(actin.get(Fact.LIKENESS))) {
            findings.add(rest(actin));
        }
        if (whyNoFibres(actin).isEmpty()) {
            findings.addAll(List.of(contrast(actin), match(actin, walkers)));
        }
        return findings;
    }

    /** Empty where single fibres can be told. */
    static String whyNoFibres(Actin actin) {
        if (!rest(actin).passed()) {
            return "the actin moves during the movie";
        }
        return density(actin).passed() ? "" : "the actin is too dense to trace";
    }

    private static Finding density(Actin actin) {
        double share = actin.get(Fact.CROWDED_SHARE);
        return Finding.of("actin_dense", "The actin fibres can be told apart")
                .atMost("share_of_traces_crowded", share, MOST_CROWDED_SHARE)
                .orElse(
                        Message.of("The actin is too dense to trace: " + Numbers.percent(share)
                                + " of its ridges are too near another to be resolved." + CONSEQUENCE),
                        Message.of("Use less actin, or choose a sparse part with ", Setting.ROI, "."),
                        RUNS);
    }

    private static Finding rest(Actin actin) {
        double likeness = actin.get(Fact.LIKENESS);
        return Finding.of("actin_moves", "The actin keeps its shape and place on the stage")
                .atLeast("late_to_first_correlation", likeness, LEAST_LIKENESS)
                .orElse(
                        Message.of(
                                "The actin moves during the movie: without the stage's drift, its late frames correlate with the first by only "
                                        + Numbers.rounded(likeness, 2) + "." + CONSEQUENCE),
                        Message.of(
                                "Fix it to the glass, or choose a time in which it rests with ",
                                Setting.FIRST_FRAME,
                                " and ",
                                Setting.LAST_FRAME,
                                "."),
                        RUNS);
    }

    private static Finding contrast(Actin actin) {
        double signalToNoise = actin.get(Fact.SIGNAL_TO_NOISE);
        return Finding.of("actin_faint", "The actin fibres stand out")
                .atLeast("fibre_signal_to_noise", signalToNoise, Ridges.CLEAR_NOISES)
                .orElse(
                        Message.of("The usual fibre stands out of the noise, or of a mesh behind it, by only "
                                + Numbers.rounded(signalToNoise, 2) + " σ, so parts of the actin may be missed."),
                        Message.of("Look at the traces, and give a longer exposure with ", Setting.ACTIN, "."),
                        ALL);
    }

    /** Myosin walks on nothing but actin. */
    private static Finding match(Actin actin, List<Filament> walkers) {
        double off = 1
                - Samples.mean(walkers.stream()
                        .flatMapToDouble(filament -> IntStream.range(
                                        0, filament.track().size())
                                .filter(filament.motion()::isProcessive)
                                .mapToDouble(
                                        point -> filament.track().spot(point).get(OnActin.FLAG) > 0 ? 1 : 0))
                        .toArray());
        return Finding.of("actin_mismatch", "The filaments walk on the traced actin")
                .and(Fact.SHIFT_X_PX.key(), actin.get(Fact.SHIFT_X_PX))
                .and(Fact.SHIFT_Y_PX.key(), actin.get(Fact.SHIFT_Y_PX))
                .atMost(
                        "share_walking_off_actin",
                        walkers.size() < FEWEST_WALKERS ? Double.NaN : off,
                        MOST_SHARE_WALKING_OFF)
                .orElse(
                        Message.of(
                                Numbers.percent(off)
                                        + " of the walking spots are on no trace. The actin picture may show another field, be turned or scaled, or lack fibres; or the actin has moved."),
                        Message.of("Look at the traces, and register the picture to the movie."),
                        ALL);
    }
}
