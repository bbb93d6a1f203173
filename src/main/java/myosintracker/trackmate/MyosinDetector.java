package myosintracker.trackmate;

import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import fiji.plugin.trackmate.util.TMUtils;
import ij.ImagePlus;
import ij.gui.Roi;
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
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import net.imagej.ImgPlus;
import net.imagej.axis.Axes;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * Detects in all frames at once, since the refined method consults neighbouring ones. TrackMate applies its ROI
 * afterwards; the bounds of that ROI are what a method gets which must see nothing else.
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
        Optional<ActinStage> actin = ActinStage.of(raw, given, control);
        // From the whole movie, so that the preview of one frame has the sign of the run.
        Settings settings = Settling.byFrames(withBounds(given), raw);
        Movie movie = Stages.prepared(raw, settings).excerpt(first, end - first);
        Map<Integer, List<fiji.plugin.trackmate.Spot>> byFrame = new TreeMap<>();
        List<Spot> detected = Stages.detector(settings).detect(movie, control).spots();
        UnaryOperator<Spot> measuring = actin.map(stage -> stage.measuring(detected, movie.info(), first))
                .orElse(UnaryOperator.identity());
        for (Spot spot : detected) {
            if (isInBounds(spot.xPx(), 0) && isInBounds(spot.yPx(), 1)) {
                byFrame.computeIfAbsent(first + spot.frame(), frame -> new ArrayList<>())
                        .add(Spots.toTrackMate(measuring.apply(spot), pixelSize));
            }
        }
        byFrame.forEach(spots::put);
        Settings noted = image.dimensionIndex(Axes.CHANNEL) < 0
                ? settings.with(Setting.CHANNEL, Setting.CHANNEL.defaultText())
                : settings;
        Notes notes = new Notes()
                .withChanged(noted, SettingsMaps.DETECTOR.settings())
                .withLearnt(settings)
                .with(RunRecord.SEARCHED_FRAMES, end)
                .with(RunRecord.IN_ROI, hasRoi());
        spotsThatTrackMateKeeps(scales)
                .ifPresent(kept -> notes.with(RunRecord.DETECTED_SPOTS, Checksums.ofSpots(kept)));
        Sender.DETECTOR.send(notes, spots.iterable(false));
    }

    private Settings withBounds(Settings settings) {
        return hasRoi() && Methods.of(settings).seesRoiAlone()
                ? settings.with(
                        Setting.ROI,
                        interval.min(0) + "," + interval.min(1) + "," + interval.dimension(0) + ","
                                + interval.dimension(1))
                : settings;
    }

    private boolean hasRoi() {
        return IntStream.of(0, 1).anyMatch(axis -> interval.min(axis) != 0 || interval.max(axis) != image.max(axis));
    }

    /** TrackMate tells a detector only the bounds of its ROI. Empty if they are not those of the image's ROI. */
    private Optional<Iterable<fiji.plugin.trackmate.Spot>> spotsThatTrackMateKeeps(double[] scales) {
        if (!hasRoi()) {
            return Optional.of(spots.iterable(false));
        }
        ImagePlus source = Images.behind(image);
        Roi roi = source == null ? null : source.getRoi();
        if (roi == null || roi.getBounds().x != interval.min(0) || roi.getBounds().y != interval.min(1)) {
            return Optional.empty();
        }
        return Optional.of(StreamSupport.stream(spots.iterable(false).spliterator(), false)
                .filter(spot -> roi.contains((int) Math.round(spot.getDoublePosition(0) / scales[0]), (int)
                        Math.round(spot.getDoublePosition(1) / scales[1])))
                .toList());
    }

    private RandomAccessibleInterval<T> channel(int number) {
        int axis = image.dimensionIndex(Axes.CHANNEL);
        int index = new myosintracker.movie.Axes(axis < 0 ? 1 : (int) image.dimension(axis), 1, 1)
                .channelIndex(number, "The image");
        return axis < 0 ? image : Views.hyperSlice(image, axis, index);
    }

    private boolean isInBounds(double positionPx, int axis) {
        return positionPx >= interval.min(axis) - 0.5 && positionPx <= interval.max(axis) + 0.5;
    }
}
