package myosintracker.published.checks;

import java.util.ArrayList;
import java.util.List;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.frames.FrameSample;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.extraction.ExtractionRules;
import myosintracker.extraction.Extractor;
import myosintracker.movie.Frame;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Spot;

/**
 * Which threshold hides the objects of a movie in which next to nothing was found. A few frames are searched again under
 * ever looser rules. Noise gives as many objects of either sign, so only a clear excess of one sign counts.
 *
 * @param foundPerFrame the spots that the run kept
 */
public record HiddenObjects(double foundPerFrame) implements Check<FrameSample> {
    /** The threshold and the fewest pixels are halved so many times at most. Noise fills the frame beyond that. */
    private static final int THRESHOLD_HALVINGS = 1;

    private static final int PIXEL_HALVINGS = 3;
    private static final double NEEDED_SIGMAS = 3;
    private static final double LEAST_FOUND_SHARE = 0.1;

    /** What one set of rules finds with the stronger sign, and with the other. */
    private record Trial(ExtractionRules rules, boolean opposite, List<Spot> spots, List<Spot> others) {
        static Trial of(ExtractionRules rules, List<Frame> frames) {
            List<Spot> given = extract(rules, frames, 1);
            List<Spot> opposite = extract(rules, frames, -1);
            return peaks(opposite, 2) > peaks(given, 2)
                    ? new Trial(rules, true, opposite, given)
                    : new Trial(rules, false, given, opposite);
        }

        /** Of squared peaks, since the rings of an object outnumber it and can hold as much light. */
        double clearExcess() {
            double excess = peaks(spots, 2) - peaks(others, 2);
            return excess > NEEDED_SIGMAS * Math.sqrt(peaks(spots, 4) + peaks(others, 4)) ? excess : 0;
        }

        double objects() {
            return spots.isEmpty() ? 0 : spots.size() * clearExcess() / peaks(spots, 2);
        }
    }

    @Override
    public boolean appliesTo(FrameSample sample) {
        return foundPerFrame < 1;
    }

    @Override
    public Finding examine(FrameSample sample) {
        SettingValues settings = sample.settings();
        Trial trial = strictestThatShows(sample);
        double seenPerFrame = trial.objects() / sample.burst().size();
        double areaPx2 = Samples.median(trial.spots, Spot::areaPx2);
        List<Message> causes = new ArrayList<>();
        if (trial.opposite) {
            causes.add(Message.of(
                    settings.isOn(Setting.DARK) ? " They are bright, but " : " They are dark, and ",
                    Setting.DARK,
                    settings.isOn(Setting.DARK) ? " is on." : " is off."));
        }
        if (trial.rules.thresholdSigmas() < settings.number(Setting.THRESHOLD)) {
            causes.add(Message.of(
                    " They show at " + Numbers.exact(trial.rules.thresholdSigmas()) + " σ, under ",
                    settings.stated(Setting.THRESHOLD),
                    "."));
        }
        if (trial.rules.minPixels() < settings.integer(Setting.MIN_PIXELS)) {
            causes.add(Message.of(
                    " They show from " + trial.rules.minPixels() + " pixels on, under ",
                    settings.stated(Setting.MIN_PIXELS),
                    "."));
        }
        if (areaPx2 < settings.number(Setting.MIN_AREA)) {
            causes.add(Message.of(
                    " Their median area is " + Numbers.rounded(areaPx2, 3) + " px², under ",
                    settings.stated(Setting.MIN_AREA),
                    "."));
        }
        return Finding.of("hidden_objects", "No threshold hides the objects")
                .and("objects_per_frame", seenPerFrame)
                .atLeast("spots_per_frame", foundPerFrame, causes.isEmpty() ? 0 : LEAST_FOUND_SHARE * seenPerFrame)
                .orElse(
                        Message.of(
                                "About " + Numbers.rounded(seenPerFrame, 2)
                                        + " objects in a frame stand out of the noise, but "
                                        + Numbers.rounded(foundPerFrame, 2) + " were kept.",
                                Message.of(causes.toArray())),
                        Message.of(
                                causes.size() == 1 ? "Change that" : "Change those",
                                ", or try ",
                                Setting.METHOD.at("refined"),
                                "."),
                        Doubts.ALL);
    }

    /** The first that shows at least half as much as any. */
    private static Trial strictestThatShows(FrameSample sample) {
        ExtractionRules given = ExtractionRules.of(sample.settings());
        List<Trial> trials = new ArrayList<>();
        for (int lower = 0; lower <= THRESHOLD_HALVINGS; lower++) {
            for (int fewer = 0; fewer <= PIXEL_HALVINGS; fewer++) {
                trials.add(Trial.of(
                        new ExtractionRules(
                                given.thresholdSigmas() / (1 << lower),
                                Math.max(1, given.minPixels() >> fewer),
                                given.meshPx(),
                                given.meshFilterTiles(),
                                given.deblendLevels(),
                                given.deblendContrast(),
                                given.cleanExponent()),
                        sample.burst()));
            }
        }
        double most = trials.stream().mapToDouble(Trial::clearExcess).max().orElseThrow();
        return trials.stream()
                .filter(trial -> 2 * trial.clearExcess() >= most)
                .findFirst()
                .orElseThrow();
    }

    private static List<Spot> extract(ExtractionRules rules, List<Frame> frames, int sign) {
        Frame copy = new Frame(frames.get(0).width(), frames.get(0).height());
        Extractor extractor = new Extractor(rules, copy.width(), copy.height());
        List<Spot> spots = new ArrayList<>();
        for (Frame frame : frames) {
            for (int y = 0; y < copy.height(); y++) {
                System.arraycopy(frame.row(y), 0, copy.row(y), 0, copy.width());
            }
            copy.scale(sign);
            spots.addAll(extractor.extract(copy, 0).spots());
        }
        return spots;
    }

    private static double peaks(List<Spot> spots, int power) {
        return spots.stream()
                .mapToDouble(spot -> Math.pow(spot.contrast(), power))
                .sum();
    }
}
