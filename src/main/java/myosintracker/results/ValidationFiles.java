package myosintracker.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Samples;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.validation.Findings;
import myosintracker.validation.PlantingSummary;
import myosintracker.validation.Validation;
import myosintracker.validation.ValidationText;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.score.Bias;
import myosintracker.validation.score.RecallCurve;
import myosintracker.validation.score.Score;
import myosintracker.validation.score.SlowWalks;

/** A validation as validation.json and settings.json, and as a few lines for people. */
public final class ValidationFiles {
    public static final String NAME = "validation.json";

    private ValidationFiles() {}

    public static void write(Validation validation, Path folder) throws IOException {
        Findings findings = validation.findings();
        SettingsFile.write(findings.settings(), folder);
        JsonObject json = Json.versioned();
        json.addProperty("movie", findings.movie().name());
        json.addProperty("method", findings.settings().text(Setting.METHOD));
        JsonObject scores = new JsonObject();
        findings.scores().forEach((score, estimate) -> {
            json.add(score.key(), Json.number(estimate.value()));
            scores.add(score.key(), Json.estimate(estimate));
        });
        json.add("slowest_walk_um_s", Json.number(findings.slowWalks().slowestUmS()));
        json.add("bias", biases(findings));
        json.add("scores", scores);
        json.add("planting", planting(findings.planting()));
        json.add("likeness", likeness(findings.real(), findings.planted()));
        JsonObject curves = new JsonObject();
        findings.recallCurves().forEach(curve -> curves.add(curve.aspect().key(), bins(curve)));
        json.add("recall_by", curves);
        json.add("slow_walks", slowWalks(findings.slowWalks()));
        json.add("warnings", Json.texts(validation.warnings()));
        json.addProperty("methods", validation.methods());
        Json.write(json, folder.resolve(NAME));
    }

    public static String text(Validation validation) {
        Findings findings = validation.findings();
        StringBuilder text =
                new StringBuilder(Message.printable(findings.movie().name()) + ": " + planted(findings) + "\n");
        findings.scores().forEach((score, estimate) -> {
            if (estimate.isDefined() || score == Score.RECALL) {
                text.append(Summary.line(score.label(), ValidationText.score(score, estimate)));
            }
        });
        text.append(Summary.line("Slowest walk detected", findings.slowWalks().slowest()));
        text.append("Bias on the planted filaments, with 95% intervals:\n");
        prominent(findings)
                .forEach(bias -> text.append(Summary.line(bias.headline().label(), ValidationText.bias(bias.bias()))));
        return text.append("For the methods: ")
                .append(validation.methods())
                .append('\n')
                .toString();
    }

    /** How many were planted, and how they were tracked. */
    public static String planted(Findings findings) {
        PlantingSummary planting = findings.planting();
        return planting.filaments() + " filaments planted in " + planting.rounds()
                + (planting.rounds() == 1 ? " round" : " rounds") + ", and tracked with the "
                + findings.settings().text(Setting.METHOD) + " method";
    }

    /** Those that a brief summary shows, less the figures that the movie does not give. */
    public static List<Bias> prominent(Findings findings) {
        List<Headline> shown = Headline.prominent(
                findings.biases().stream().map(Bias::headline).toList());
        return findings.biases().stream()
                .filter(bias ->
                        shown.contains(bias.headline()) && bias.inMovie().value() > 0)
                .toList();
    }

    private static JsonObject biases(Findings findings) {
        JsonObject biases = new JsonObject();
        for (Bias bias : findings.biases()) {
            JsonObject entry = Json.estimate(bias.bias());
            entry.add("planted", Json.number(bias.planted()));
            entry.add("measured", Json.number(bias.measured()));
            entry.add("in_movie", Json.number(bias.inMovie().value()));
            entry.add("doubts", Json.texts(Warning.keys(Warning.about(bias.headline(), findings.ofRun()))));
            biases.add(bias.headline().key(), entry);
        }
        return biases;
    }

    private static JsonObject planting(PlantingSummary planting) {
        JsonObject json = new JsonObject();
        json.addProperty("trial_rounds", planting.pilots());
        json.addProperty("rounds", planting.rounds());
        json.addProperty("precise", planting.precise());
        json.addProperty("filaments", planting.filaments());
        json.addProperty("spots", planting.spots());
        json.add("planted_per_frame", Json.number(planting.perFrame()));
        json.add("real_per_frame", Json.number(planting.realPerFrame()));
        json.add("gate_px", Json.number(planting.gatePx()));
        json.add("blur_sigma_um", Json.number(planting.blurSigmaUm()));
        json.add("anisotropy", Json.number(planting.anisotropy()));
        json.add("survey_recall", Json.number(planting.learningRecall()));
        return json;
    }

    private static JsonObject likeness(Distributions real, Distributions planted) {
        JsonObject json = new JsonObject();
        for (Distributions.Aspect aspect : Distributions.Aspect.values()) {
            JsonObject entry = new JsonObject();
            entry.add("real_median", Json.number(Samples.median(real.sample(aspect))));
            entry.add("planted_median", Json.number(Samples.median(planted.sample(aspect))));
            entry.add("distance", Json.number(real.distance(planted, aspect)));
            json.add(aspect.key(), entry);
        }
        json.add("real_touching_share", Json.number(real.touchingShare()));
        json.add("planted_touching_share", Json.number(planted.touchingShare()));
        return json;
    }

    private static JsonArray bins(RecallCurve curve) {
        JsonArray bins = new JsonArray();
        for (RecallCurve.Bin bin : curve.bins()) {
            JsonObject entry = new JsonObject();
            entry.add("from", Json.number(bin.from()));
            entry.add("to", Json.number(bin.to()));
            entry.add("recall", Json.estimate(bin.recall()));
            entry.add("planted_share", Json.number(bin.plantedShare()));
            entry.add("movie_share", Json.number(bin.movieShare()));
            bins.add(entry);
        }
        return bins;
    }

    private static JsonObject slowWalks(SlowWalks walks) {
        JsonArray probes = new JsonArray();
        for (SlowWalks.Speed speed : walks.speeds()) {
            JsonObject entry = new JsonObject();
            entry.add("speed_um_s", Json.number(speed.speedUmS()));
            entry.add("labelled", Json.estimate(speed.labelled()));
            probes.add(entry);
        }
        JsonObject json = new JsonObject();
        json.add("run_s", Json.number(walks.runS()));
        json.add("probes", probes);
        return json;
    }
}
