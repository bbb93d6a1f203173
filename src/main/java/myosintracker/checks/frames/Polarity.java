package myosintracker.checks.frames;

import java.util.List;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;

/** Whether the objects have the sign that the user chose. */
final class Polarity implements Check<FrameSample> {
    private static final double FEWEST_SPOTS = 3;
    private static final double FLUX_RATIO = 3;

    @Override
    public Finding examine(FrameSample sample) {
        double chosen = flux(sample.asGiven());
        double opposite = flux(sample.opposite());
        boolean dark = sample.settings().isOn(Setting.DARK);
        return Finding.of("polarity", "The objects have the chosen sign")
                .and("chosen_sign_flux", chosen)
                .atMost("opposite_sign_flux", opposite, FLUX_RATIO * chosen)
                .failsIf(
                        sample.opposite().size() >= FEWEST_SPOTS && opposite > FLUX_RATIO * chosen,
                        Message.of(
                                dark
                                        ? "The objects look bright, not dark."
                                        : "The objects look darker than the background."),
                        Message.of("Try ", dark ? Setting.DARK.at("false") : Setting.DARK, "."),
                        Doubts.ALL);
    }

    private static double flux(List<Spot> spots) {
        return spots.stream().mapToDouble(Spot::integratedContrast).sum();
    }
}
