package myosintracker.trackmate;

import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.detection.SpotGlobalDetector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.detection.Spot;
import myosintracker.movie.Calibration;
import myosintracker.movie.ImgMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import net.imagej.ImgPlus;
import net.imagej.axis.Axes;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * Detects in all frames at once, since the refined method consults neighbouring ones. It searches whole frames even
 * under a ROI, which TrackMate applies afterwards, so that the ROI's edge cuts no filament and shifts no background.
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
        Settings settings = SettingsMaps.DETECTOR.apply(map, Settings.defaults());
        Notes notes = Notes.of(image);
        if (notes.get(Notes.SLICES) > 1) {
            throw new InputException(
                    "The Myosin detector works on 2D movies. If the slices are time points, swap Z and T in Image > Properties.");
        }
        double pixelSize = notes.get(Notes.PIXEL_WIDTH);
        if (new Calibration(pixelSize, notes.get(Notes.PIXEL_HEIGHT), Double.NaN).hasUnequalSides()) {
            throw new InputException(
                    "The image has non-square pixels, which would distort every angle. Resample it with Image > Scale.");
        }
        boolean hasTime = image.dimensionIndex(Axes.TIME) >= 0;
        int first = hasTime ? (int) interval.min(interval.numDimensions() - 1) : 0;
        int end = hasTime ? (int) interval.max(interval.numDimensions() - 1) + 1 : 1;
        Movie movie = Stages.prepared(ImgMovies.wrap(channel(settings), "The image"), settings)
                .excerpt(first, end - first);
        Map<Integer, List<fiji.plugin.trackmate.Spot>> byFrame = new TreeMap<>();
        for (Spot spot : Stages.detector(settings).detect(movie, control).spots()) {
            if (isInBounds(spot.xPx(), 0) && isInBounds(spot.yPx(), 1)) {
                byFrame.computeIfAbsent(first + spot.frame(), frame -> new ArrayList<>())
                        .add(Spots.toTrackMate(spot, pixelSize));
            }
        }
        byFrame.forEach(spots::put);
        Settings noted = image.dimensionIndex(Axes.CHANNEL) < 0
                ? settings.with(Setting.CHANNEL, Setting.CHANNEL.defaultText())
                : settings;
        notes.with(Notes.SEARCHED_FRAMES, end)
                .with(noted, SettingsMaps.DETECTOR.settings())
                .writeTo(spots);
    }

    private RandomAccessibleInterval<T> channel(Settings settings) {
        int axis = image.dimensionIndex(Axes.CHANNEL);
        int index = new myosintracker.movie.Axes(axis < 0 ? 1 : (int) image.dimension(axis), 1, 1)
                .channelIndex(settings.integer(Setting.CHANNEL), "The image");
        return axis < 0 ? image : Views.hyperSlice(image, axis, index);
    }

    private boolean isInBounds(double positionPx, int axis) {
        return positionPx >= interval.min(axis) - 0.5 && positionPx <= interval.max(axis) + 0.5;
    }
}
