package myosintracker.trackmate;

import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import fiji.plugin.trackmate.util.TMUtils;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImgMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Outline;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import net.imagej.ImgPlus;
import net.imagej.axis.Axes;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;

/**
 * Detects in all frames at once, since the refined method consults neighbouring ones. TrackMate tells it
 * only the bounds of its ROI, so the outline comes from the image's selection.
 */
final class MyosinDetector<T extends RealType<T> & NativeType<T>> extends EngineStep implements SpotGlobalDetector<T> {
    private final ImgPlus<T> image;
    private final Map<String, Object> map;
    private final Interval interval;
    private final SpotCollection spots = new SpotCollection();

    MyosinDetector(ImgPlus<T> image, Map<String, Object> map, Interval interval) {
        this.image = image;
        this.map = map;
        this.interval = interval;
    }

    @Override
    public SpotCollection getResult() {
        return spots;
    }

    @Override
    void run(RunControl control) {
        Settings given = SettingsMaps.DETECTOR.apply(map, Settings.defaults());
        int depth = image.dimensionIndex(Axes.Z);
        if (depth >= 0 && image.dimension(depth) > 1) {
            throw new InputException(
                    "The Myosin detector works on 2D movies. If the slices are time points, swap Z and T in Image > Properties.");
        }
        double[] scales = TMUtils.getSpatialCalibration(image);
        double pixelSize = scales[0];
        if (new Calibration(pixelSize, scales[1], Double.NaN).hasUnequalSides()) {
            throw new InputException(
                    "The image has non-square pixels, which would distort every angle. Resample it with Image > Scale.");
        }
        boolean hasTime = image.dimensionIndex(Axes.TIME) >= 0;
        int first = hasTime ? (int) interval.min(interval.numDimensions() - 1) : 0;
        int end = hasTime ? (int) interval.max(interval.numDimensions() - 1) + 1 : 1;
        Movie raw = Movie.among(number -> ImgMovies.wrap(channel(number), "The image"), given.integer(Setting.CHANNEL));
        Roi selection = selection();
        Outline outline = SearchedPart.outline(selection);
        Settings within = given.with(Setting.ROI, outline.isAll() ? bounds() : outline);
        // A preview, of one frame, takes its sign and its median from the whole movie.
        boolean isPart = end - first > 1;
        Settings ranged = isPart ? within.with(Setting.FIRST_FRAME, first).with(Setting.LAST_FRAME, end - 1) : within;
        Optional<ActinStage> actin = ActinStage.of(raw, ranged, control);
        Movie seen = Part.of(raw, ranged);
        Settings settings = Settling.byFrames(within, seen);
        int firstSeen = isPart ? 0 : first;
        Movie movie = Stages.prepared(seen, settings).excerpt(firstSeen, end - first);
        Map<Integer, List<fiji.plugin.trackmate.Spot>> byFrame = new TreeMap<>();
        List<Spot> detected = Stages.detector(settings).detect(movie, control).spots();
        UnaryOperator<Spot> measuring = actin.map(stage -> stage.measuring(detected, movie.info(), firstSeen))
                .orElse(UnaryOperator.identity());
        for (Spot spot : detected) {
            byFrame.computeIfAbsent(first + spot.frame(), frame -> new ArrayList<>())
                    .add(Spots.toTrackMate(measuring.apply(spot), pixelSize));
        }
        byFrame.forEach(spots::put);
        Settings noted = image.dimensionIndex(Axes.CHANNEL) < 0
                ? settings.with(Setting.CHANNEL, Setting.CHANNEL.defaultText())
                : settings;
        Notes notes = new Notes()
                .withChanged(noted, SettingsMaps.DETECTOR.settings())
                .withLearnt(settings)
                .with(SearchedPart.FIRST, first)
                .with(SearchedPart.END, end)
                .with(SearchedPart.IN_ROI, selection != null || !within.roi().isAll());
        if (selection != null || within.roi().isAll()) {
            List<fiji.plugin.trackmate.Spot> kept = keptByTrackMate(selection, scales);
            notes.with(RunRecord.DETECTED_SPOTS, Checksums.ofSpots(kept));
            // The best spot outlasts TrackMate's threshold on quality.
            kept.stream()
                    .max(fiji.plugin.trackmate.Spot.featureComparator(fiji.plugin.trackmate.Spot.QUALITY))
                    .ifPresent(best -> Sender.REGION.send(SearchedPart.notes(outline), List.of(best)));
        }
        Sender.DETECTOR.send(notes, spots.iterable(false));
    }

    private String bounds() {
        return IntStream.of(0, 1).allMatch(axis -> interval.min(axis) == 0 && interval.max(axis) == image.max(axis))
                ? Outline.ALL_WORD
                : interval.min(0) + "," + interval.min(1) + "," + interval.dimension(0) + "," + interval.dimension(1);
    }

    /** Null unless it is what TrackMate searches, and less than the image. TrackMate's bounds reach one pixel further. */
    private @Nullable Roi selection() {
        ImagePlus source = Images.behind(image);
        Roi roi = source == null ? null : source.getRoi();
        if (roi == null || SearchedPart.coversAll(roi, (int) image.dimension(0), (int) image.dimension(1))) {
            return null;
        }
        Rectangle box = roi.getBounds();
        boolean isSearched = Math.max(0, box.x) == interval.min(0)
                && Math.max(0, box.y) == interval.min(1)
                && Math.min(image.max(0), box.x + box.width) == interval.max(0)
                && Math.min(image.max(1), box.y + box.height) == interval.max(1);
        return isSearched ? roi : null;
    }

    private List<fiji.plugin.trackmate.Spot> keptByTrackMate(@Nullable Roi roi, double[] scales) {
        return StreamSupport.stream(spots.iterable(false).spliterator(), false)
                .filter(spot -> roi == null
                        || roi.contains((int) Math.round(spot.getDoublePosition(0) / scales[0]), (int)
                                Math.round(spot.getDoublePosition(1) / scales[1])))
                .toList();
    }

    private RandomAccessibleInterval<T> channel(int number) {
        int axis = image.dimensionIndex(Axes.CHANNEL);
        int index = new myosintracker.movie.Axes(axis < 0 ? 1 : (int) image.dimension(axis), 1, 1)
                .channelIndex(number, "The image");
        return axis < 0 ? image : Views.hyperSlice(image, axis, index);
    }
}
