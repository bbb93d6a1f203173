package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.score.Bias;

/** Where a validation may flatter the tracker, or rests on too little. */
final class ValidationWarnings {
    /** Under this recall much of the population was never seen, and is an extrapolation. */
    private static final double LEAST_LEARNING_RECALL = 0.75;

    /** Between the real and the planted distribution, in the sense of {@link Distributions#distance}. */
    private static final double MOST_DISTANCE = 0.15;

    /** A figure of the planted filaments may differ from the movie's by this factor, beyond both intervals. */
    private static final double MOST_RATIO = 1.2;

    private static final Set<Headline> COMPARED =
            Set.of(Headline.MEAN_DWELL, Headline.DIFFUSIVITY, Headline.PROCESSIVE_SPEED);

    /** The standard error of the movie's own D, over its value. */
    private static final double MOST_UNCERTAIN_D = 0.1;

    private static final double MOST_EXCESS_TOUCHING = 0.15;
    private static final int FEWEST_FILAMENTS = 100;

    /** The checks of a run that show something which planted filaments escape, and how it reads. */
    private static final List<Map.Entry<String, String>> ESCAPED = List.of(
            Map.entry("averaged_frames", "averaging of the frames"),
            Map.entry("shake", "shaking of the stage"),
            Map.entry("stage_jump", "jumps of the stage"),
            Map.entry("laser_flicker", "flicker of the laser"));

    private ValidationWarnings() {}

    static List<Warning> about(Findings findings) {
        return Stream.of(
                        escaped(findings),
                        unseen(findings),
                        unlike(findings),
                        clustered(findings),
                        few(findings),
                        roughDiffusivity(findings.biases()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Warning> escaped(Findings findings) {
        List<String> failed = Warning.keys(findings.ofRun());
        List<Object> causes = new ArrayList<>(Stages.corrections(findings.settings()));
        ESCAPED.stream()
                .filter(cause -> failed.contains(cause.getKey()))
                .forEach(cause -> causes.add(cause.getValue()));
        if (findings.planting().clipped()) {
            causes.add("clipping of the background");
        }
        Message listed = Message.NONE;
        for (Object cause : causes) {
            listed = Message.of(listed, listed.equals(Message.NONE) ? "" : ", ", cause);
        }
        return warnIf(
                !causes.isEmpty(),
                "planted_afterwards",
                Message.of("The real filaments went through what the planted ones did not: ", listed, "."),
                "What that does to the figures is not in these errors.");
    }

    private static Optional<Warning> unseen(Findings findings) {
        double recall = findings.planting().learningRecall();
        return warnIf(
                !(recall >= LEAST_LEARNING_RECALL),
                "population_extrapolated",
                Message.of("The refined method, from which the population is learnt, finds only "
                        + Numbers.percent(recall) + " of the planted spots. The rest are an extrapolation."),
                "The true recall may be lower still.");
    }

    /** In what the planted filaments, as seen, differ from the real ones. */
    static List<String> differences(Findings findings) {
        Stream<String> aspects = Stream.of(
                        Distributions.Aspect.BRIGHTNESS,
                        Distributions.Aspect.LENGTH,
                        Distributions.Aspect.STEP,
                        Distributions.Aspect.TURN)
                .filter(aspect -> !(findings.real().distance(findings.planted(), aspect) <= MOST_DISTANCE))
                .map(Distributions.Aspect::label);
        Stream<String> figures = findings.biases().stream()
                .filter(bias -> COMPARED.contains(bias.headline()) && isApart(bias))
                .map(bias -> bias.headline().label());
        return Stream.concat(aspects, figures)
                .map(label -> label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1))
                .toList();
    }

    private static boolean isApart(Bias bias) {
        return bias.planted() * (1 + bias.bias().low())
                        > MOST_RATIO * bias.inMovie().high()
                || MOST_RATIO * bias.planted() * (1 + bias.bias().high())
                        < bias.inMovie().low();
    }

    private static Optional<Warning> unlike(Findings findings) {
        List<String> aspects = differences(findings);
        return warnIf(
                !aspects.isEmpty(),
                "planted_unlike_real",
                Message.of(
                        "The planted filaments differ from the real ones in " + ValidationText.listed(aspects) + "."),
                "Compare them in the report before you quote these errors.");
    }

    private static Optional<Warning> clustered(Findings findings) {
        double real = findings.real().touchingShare();
        double planted = findings.planted().touchingShare();
        return warnIf(
                real - planted > MOST_EXCESS_TOUCHING,
                "real_more_crowded",
                Message.of(
                        Numbers.percent(real) + " of the real spots touch a neighbour, but " + Numbers.percent(planted)
                                + " of the planted ones: the real filaments cluster, or are fitted in pieces. If they fill"
                                + " only part of the field, choose that part with ",
                        Setting.ROI,
                        "."),
                "The real errors are probably larger.");
    }

    private static Optional<Warning> few(Findings findings) {
        int filaments = findings.planting().filaments();
        return warnIf(
                filaments < FEWEST_FILAMENTS,
                "few_planted",
                Message.of("Only " + filaments + " filaments could be planted, so the intervals are rough."),
                "Use a longer movie or a larger region.");
    }

    /** Planting shows the error that such movies have on average, and not the chance in this one. */
    static Optional<Warning> roughDiffusivity(List<Bias> biases) {
        return biases.stream()
                .filter(bias ->
                        bias.headline() == Headline.DIFFUSIVITY && bias.bias().isDefined())
                .map(bias -> bias.inMovie().standardError() / bias.inMovie().value())
                .findFirst()
                .flatMap(uncertainty -> warnIf(
                        uncertainty > MOST_UNCERTAIN_D,
                        "rough_diffusivity",
                        Message.of("By chance alone, the movie's own D is uncertain by " + Numbers.percent(uncertainty)
                                + ". That comes on top of its bias, which is the mean error in movies like this one."),
                        "Quote the interval of D beside its bias. A longer movie helps."));
    }

    private static Optional<Warning> warnIf(boolean applies, String key, Message measured, String remedy) {
        return applies ? Optional.of(new Warning(key, measured, Message.of(remedy), Set.of())) : Optional.empty();
    }
}
