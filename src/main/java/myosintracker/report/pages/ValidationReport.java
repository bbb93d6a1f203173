package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.report.Page;
import myosintracker.results.ValidationFiles;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.validation.Findings;
import myosintracker.validation.PlantingSummary;
import myosintracker.validation.Validation;
import myosintracker.validation.ValidationText;
import myosintracker.validation.score.Bias;
import myosintracker.validation.score.Score;

/** The report of a validation. */
public final class ValidationReport {
    private static final double NOTABLE_BIAS = 0.1;

    private ValidationReport() {}

    public static void write(Validation validation, Wording wording, Path folder, int threads) throws IOException {
        Findings findings = validation.findings();
        Page page = new Page("Validation on " + findings.movie().name(), ValidationFiles.planted(findings) + ".");
        page.cards(cards(findings));
        page.doubts(findings.warnings(), wording);
        addBiases(page, findings, wording);
        page.heading("What is missed");
        page.figures(3, ValidationPlots.missed(findings));
        addLimits(page);
        page.folded(
                "Are the planted filaments like the real ones?",
                "pictures and distributions of both",
                !findings.warnings().isEmpty(),
                () -> addLikeness(page, findings));
        page.heading("For the methods");
        page.quotable(validation.methods());
        ResultReport.addSettings(page, findings.settings());
        page.write(folder, threads);
    }

    private static List<Page.Card> cards(Findings findings) {
        List<Page.Card> cards = new ArrayList<>();
        findings.scores().forEach((score, estimate) -> {
            if (estimate.isDefined() || score == Score.RECALL) {
                cards.add(
                        new Page.Card(score.label(), ValidationText.score(score, estimate), meaning(score, findings)));
            }
        });
        cards.add(new Page.Card(
                "Slowest walk detected",
                findings.slowWalks().slowest(),
                "Half of a run of " + Numbers.rounded(findings.slowWalks().runS(), 2) + " s is called processive"));
        return cards;
    }

    private static String meaning(Score score, Findings findings) {
        return switch (score) {
            case RECALL ->
                "Share of the planted spots found within "
                        + Numbers.rounded(findings.planting().gatePx(), 2) + " px";
            case POSITION_RMSE_PX, AXIS_RMSE_DEG -> "Root mean square, over those found";
            case LINK_JACCARD -> "Right links, over all that are true or were made";
            case PROCESSIVE_F1, STILL_F1 -> "1 if every spot is found and labelled rightly";
        };
    }

    private static void addBiases(Page page, Findings findings, Wording wording) {
        page.heading("Bias of each figure");
        page.paragraph(
                "The bias is what was measured on the planted filaments, over their truth, less 1. The true D, Dθ and τD are"
                        + " those of the diffusive state, so a method that takes them over whole tracks is far off where filaments walk."
                        + " The movie's own figures are not corrected."
                        + (findings.planting().precise() ? "" : " More frames would narrow the intervals."));
        List<Bias> given = findings.biases().stream()
                .filter(bias -> bias.inMovie().value() > 0)
                .toList();
        page.flaggedTable(
                List.of("Figure", "Planted", "Measured", "Bias (95% interval)", "In this movie", "Doubted there"),
                given.stream().map(bias -> row(bias, findings)).toList());
        page.paragraph("Shaded: the interval excludes 0, and the bias is over " + Numbers.percent(NOTABLE_BIAS) + ".");
        List<String> doubts = findings.ofRun().stream()
                .filter(warning -> !warning.doubts().isEmpty())
                .map(warning -> warning.labelled(wording))
                .toList();
        if (!doubts.isEmpty()) {
            page.subheading("Why the movie's figures are doubted");
            page.list("ul", doubts);
        }
    }

    private static Page.Row row(Bias bias, Findings findings) {
        Headline headline = bias.headline();
        Estimate off = bias.bias();
        return new Page.Row(
                List.of(
                        headline.labelWithUnit(),
                        Numbers.rounded(bias.planted(), 3),
                        Numbers.rounded(bias.measured(), 3),
                        off.isDefined() ? ValidationText.bias(off) : "undefined",
                        bias.inMovie().toString(),
                        String.join(", ", Warning.keys(Warning.about(headline, findings.ofRun())))),
                off.low() * off.high() > 0 && Math.abs(off.value()) > NOTABLE_BIAS,
                OptionalDouble.empty());
    }

    private static void addLikeness(Page page, Findings findings) {
        PlantingSummary planting = findings.planting();
        page.paragraph(
                "The errors above hold for the real filaments only as far as the two are alike. Both kinds are shown as the refined method saw them. At a time, "
                        + Numbers.rounded(planting.perFrame(), 2) + " were planted among "
                        + Numbers.rounded(planting.realPerFrame(), 3)
                        + " real ones, clear of one another. Of the planted spots "
                        + Numbers.percent(findings.planted().touchingShare())
                        + " touch a neighbour, and of the real ones "
                        + Numbers.percent(findings.real().touchingShare()) + ".");
        page.figures(1, List.of(GalleryPlot.of(findings.gallery())));
        page.figures(3, ValidationPlots.likeness(findings));
    }

    private static void addLimits(Page page) {
        page.heading("What planting cannot show");
        page.list(
                "ul",
                List.of(
                        "What happened to the frames before: averaging, motion blur, clipping, a shaking stage, and the correction of raw frames.",
                        "Filaments unlike the model, which is a straight, even rod that lands anywhere in the field, diffuses freely and adds no shot noise of its own.",
                        "A kind of filament so faint, or a walk so slow, that the refined method sees none of it in the movie.",
                        "False detections: tracks of noise, debris or actin that count in the movie's figures."));
    }
}
