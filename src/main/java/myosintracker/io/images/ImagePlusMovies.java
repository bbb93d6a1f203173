package myosintracker.io.images;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Colours;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;

/** ImageJ's stacks, in memory or virtual, as movies and back. */
public final class ImagePlusMovies {
    private ImagePlusMovies() {}

    /** Reads the channel that the user chose, counted from 1, or the only one. */
    public static Movie wrap(ImagePlus image, int chosenChannel) {
        String name = image.getTitle();
        if (isClosed(image)) {
            throw new InputException(name + " has been closed. Open it again.");
        }
        MovieStack opened = MovieStack.of(image);
        if (opened != null) {
            return opened.movie(image, chosenChannel);
        }
        Axes axes = axes(image);
        boolean rgb = image.getBitDepth() == 24 && axes.channels() == 1;
        if (rgb && chosenChannel != Axes.NO_CHANNEL) {
            new Axes(3, axes.slices(), axes.frames()).channelIndex(chosenChannel, name);
        }
        int channel = rgb ? 0 : axes.channelIndex(chosenChannel, name);
        int frames = axes.duration(name);
        ImageHistory history = ImageHistory.of(image, axes, channel, calibration(image));
        MovieInfo info = new MovieInfo(
                        name, image.getWidth(), image.getHeight(), frames, history.calibration(), axes.warnings())
                .withWarnings(history.warnings());
        ImageStack stack = image.getStack();
        int planes = stack.size();
        float offset = image.getCalibration().isSigned16Bit() ? Short.MIN_VALUE : 0;
        return Movie.of(info, () -> (index, into) -> {
            Object pixels;
            // Virtual stacks are not made for several threads.
            synchronized (stack) {
                pixels = stack.size() == planes ? stack.getPixels(index * axes.channels() + channel + 1) : null;
            }
            if (pixels == null) {
                throw new InputException(
                        "Frame " + index + " of " + name
                                + " cannot be read: the image was closed or changed. Keep it open and as it is while its pixels are needed.");
            }
            for (int y = 0; y < into.height(); y++) {
                copyRow(pixels, y * into.width(), into.row(y), offset, rgb ? chosenChannel : Axes.NO_CHANNEL, name);
            }
        });
    }

    public static boolean isClosed(ImagePlus image) {
        return image.getProcessor() == null;
    }

    public static Axes axes(ImagePlus image) {
        return new Axes(image.getNChannels(), image.getNSlices(), image.getNFrames());
    }

    /** The time point, from 0, that the image shows. */
    public static int currentFrame(ImagePlus image) {
        return (axes(image).timeIsLabelledZ() ? image.getZ() : image.getT()) - 1;
    }

    /** Goes to a time point, counted from 0, in the channel on show. */
    public static void showFrame(ImagePlus image, int frame) {
        boolean alongZ = axes(image).timeIsLabelledZ();
        image.setPosition(image.getC(), alongZ ? frame + 1 : 1, alongZ ? 1 : frame + 1);
    }

    /** As a run on the channel on show would take them: its time stamps count for more than its properties. */
    public static Calibration scales(ImagePlus image) {
        if (MovieStack.of(image) != null) {
            return calibration(image);
        }
        return ImageHistory.of(image, axes(image), image.getC() - 1, calibration(image))
                .calibration();
    }

    /** As the image's properties state it. */
    public static Calibration calibration(ImagePlus image) {
        ScifioInterval.restore(image);
        ij.measure.Calibration stated = image.getCalibration();
        return new Calibration(
                        Units.pixelSizeUm(stated.pixelWidth, stated.getXUnit()),
                        Units.pixelSizeUm(stated.pixelHeight, stated.getYUnit()),
                        stated.frameInterval * Units.secondsPer(stated.getTimeUnit()))
                .from(ScaleSource.IMAGEJ);
    }

    /** A calibrated copy in memory. */
    public static ImagePlus toImagePlus(Movie movie) {
        ImageStack onDemand = virtualStack(movie);
        ImageStack stack = new ImageStack(onDemand.getWidth(), onDemand.getHeight());
        IntStream.rangeClosed(1, onDemand.size()).forEach(slice -> stack.addSlice(onDemand.getProcessor(slice)));
        return calibrated(stack, movie.info());
    }

    /** As an ImageJ TIFF, frame by frame. */
    public static void save(Movie movie, Path file) throws IOException {
        VirtualStack stack = virtualStack(movie);
        ImagePlus image = calibrated(stack, movie.info());
        ij.io.FileInfo layout = image.getFileInfo();
        layout.virtualStack = stack;
        layout.description = new ij.io.FileSaver(image).getDescriptionString();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            new ij.io.TiffEncoder(layout).write(out);
        }
    }

    private static VirtualStack virtualStack(Movie movie) {
        Frame frame = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        return new VirtualStack(frame.width(), frame.height(), movie.info().frames()) {
            @Override
            public ImageProcessor getProcessor(int slice) {
                reader.read(slice - 1, frame);
                float[] pixels = new float[getWidth() * getHeight()];
                for (int y = 0; y < getHeight(); y++) {
                    System.arraycopy(frame.row(y), 0, pixels, y * getWidth(), getWidth());
                }
                return new FloatProcessor(getWidth(), getHeight(), pixels);
            }
        };
    }

    static ImagePlus calibrated(ImageStack stack, MovieInfo info) {
        ImagePlus image = new ImagePlus(info.name(), stack);
        image.setDimensions(1, 1, info.frames());
        if (!Double.isNaN(info.calibration().pixelWidthUm())) {
            image.getCalibration().setUnit("micron");
            image.getCalibration().pixelWidth = info.calibration().pixelWidthUm();
            image.getCalibration().pixelHeight = info.calibration().pixelHeightUm();
        }
        if (!Double.isNaN(info.calibration().frameIntervalS())) {
            image.getCalibration().frameInterval = info.calibration().frameIntervalS();
        }
        return image;
    }

    private static void copyRow(Object pixels, int start, float[] row, float offset, int colourChannel, String name) {
        if (pixels instanceof float[] floats) {
            System.arraycopy(floats, start, row, 0, row.length);
        } else if (pixels instanceof short[] shorts) {
            for (int x = 0; x < row.length; x++) {
                row[x] = (shorts[start + x] & 0xffff) + offset;
            }
        } else if (pixels instanceof byte[] bytes) {
            for (int x = 0; x < row.length; x++) {
                row[x] = bytes[start + x] & 0xff;
            }
        } else {
            int[] colours = (int[]) pixels;
            for (int x = 0; x < row.length; x++) {
                row[x] = Colours.grey(colours[start + x], colourChannel, name);
            }
        }
    }
}
