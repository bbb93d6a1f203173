package myosintracker.io.images;

import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** A movie file as ImageJ's virtual stack. It keeps the movie, so that a run gets its warnings, gaps and scales too. */
public final class MovieStack extends VirtualStack {
    private final Movie movie;
    private final SettingValues openedWith;
    private final Movie.FrameReader reader;
    private final Frame frame;
    private boolean failureLogged;

    private MovieStack(Movie movie, SettingValues openedWith) {
        super(movie.info().width(), movie.info().height(), movie.info().frames());
        this.movie = movie;
        this.openedWith = openedWith;
        reader = movie.reader();
        frame = Frame.sizedFor(movie);
        setBitDepth(Float.SIZE);
    }

    /** Reads the first frame, so that a file whose pixels cannot be read is refused now. */
    public static ImagePlus imageOf(Movie movie, SettingValues openedWith) {
        MovieStack stack = new MovieStack(movie, openedWith);
        stack.reader.read(0, stack.frame);
        return ImagePlusMovies.calibrated(stack, movie.info());
    }

    /** Null for any other image, and for one whose frames were since relabelled as channels or slices. */
    public static @Nullable MovieStack of(ImagePlus image) {
        return image.getStack() instanceof MovieStack own && image.getNFrames() == own.size() ? own : null;
    }

    public SettingValues openedWith() {
        return openedWith;
    }

    /** Scales that were since changed in the image's properties win. */
    Movie movie(ImagePlus image, int chosenChannel) {
        if (chosenChannel != openedWith.integer(Setting.CHANNEL)) {
            new Axes(1, 1, size()).channelIndex(chosenChannel, image.getTitle());
        }
        MovieInfo info = movie.info();
        Calibration shown = ImagePlusMovies.calibration(image);
        return scales(shown).equals(scales(info.calibration()))
                ? movie
                : Movie.of(info.withCalibration(shown), movie::reader);
    }

    private static List<Double> scales(Calibration calibration) {
        return List.of(calibration.pixelWidthUm(), calibration.pixelHeightUm(), calibration.frameIntervalS());
    }

    /** ImageJ asks from threads that would die of an exception, so a damaged frame shows as empty. A run refuses it. */
    @Override
    public synchronized ImageProcessor getProcessor(int slice) {
        try {
            reader.read(slice - 1, frame);
        } catch (InputException e) {
            frame.fill(Float.NaN);
            if (!failureLogged) {
                IJ.log("Frames that cannot be read are shown empty, such as " + slice + ". "
                        + e.message().in(Wording.LABELS));
            }
            failureLogged = true;
        }
        float[] pixels = new float[getWidth() * getHeight()];
        for (int y = 0; y < getHeight(); y++) {
            System.arraycopy(frame.row(y), 0, pixels, y * getWidth(), getWidth());
        }
        return new FloatProcessor(getWidth(), getHeight(), pixels);
    }

    @Override
    public void deleteSlice(int slice) {
        IJ.error(
                "This movie is read from its file, so no frame can be deleted. Track a range of frames, or duplicate it first.");
    }
}
