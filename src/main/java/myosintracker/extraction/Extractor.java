package myosintracker.extraction;

import java.util.ArrayList;
import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.track.Detections;
import myosintracker.track.Spot;

/** The steps from one frame to its ellipses. It keeps buffers, and so belongs to one thread. */
public final class Extractor {
    private final ExtractionRules rules;
    private final Background background;
    private final RegionFinder regions;
    private final Deblender deblender;
    private List<Pixels> found = List.of();

    public Extractor(ExtractionRules rules, int width, int height) {
        this.rules = rules;
        background = new Background(width, height, rules.meshPx(), rules.meshFilterTiles());
        regions = new RegionFinder(width);
        deblender = new Deblender(rules);
    }

    /** The noise of the last frame. */
    public float rms() {
        return background.rms();
    }

    /** Leaves {@code frame} with its background subtracted and its masked pixels at zero. */
    public Detections extract(Frame frame, int frameIndex) {
        background.estimate(frame);

        float threshold = threshold();
        if (!(threshold > 0)) {
            background.subtractFrom(frame);
            found = List.of();
            return new Detections(List.of(), Detections.Removed.NONE, Double.NaN);
        }
        List<Source> sources = new ArrayList<>();
        found = regions.find(frame, threshold, rules.minPixels(), y -> background.subtractFrom(frame.row(y), y));
        for (Pixels region : found) {
            deblender.addSources(region, threshold, sources);
        }
        List<Spot> spots = cleaned(sources, frameIndex);
        return new Detections(
                spots, new Detections.Removed(regions.smallRegions(), sources.size() - spots.size(), 0), Double.NaN);
    }

    /** What the last frame would have given without deblending. */
    public List<Spot> undivided(int frameIndex) {
        return cleaned(
                found.stream()
                        .map(region -> new Source(region, threshold(), null))
                        .toList(),
                frameIndex);
    }

    private float threshold() {
        return (float) rules.thresholdSigmas() * background.rms();
    }

    private List<Spot> cleaned(List<Source> sources, int frameIndex) {
        List<Spot> spots = new ArrayList<>();
        for (Source source : Cleaner.survivors(sources, threshold(), rules)) {
            spots.add(source.toSpot(frameIndex));
        }
        return spots;
    }
}
