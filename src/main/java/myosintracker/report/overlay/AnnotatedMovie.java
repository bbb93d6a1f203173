package myosintracker.report.overlay;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.plugin.filter.AVI_Writer;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.Plot;

/** The movie with the overlay burnt in, as a motion-JPEG AVI. It is drawn frame by frame, and needs no display. */
public final class AnnotatedMovie {
    private static final int SMALLEST_SIDE_PX = 600;
    private static final int JPEG_QUALITY = 90;
    private static final double FRAMES_PER_SECOND = 15;
    /** Below the picture, for the time and the legend. */
    private static final int STRIP_PX = 24;

    private static final int TIME_WIDTH_PX = 80;

    private AnnotatedMovie() {}

    public static void write(Movie movie, Analysis analysis, Path file, RunControl control) throws IOException {
        MovieInfo info = movie.info();
        int zoom = Math.max(1, Math.min(4, (int)
                Math.ceil((double) SMALLEST_SIDE_PX / Math.max(info.width(), info.height()))));
        GreyScale greys = GreyScale.of(movie.frame(info.frames() / 2));
        OverlayPainter painter = new OverlayPainter(analysis.filaments());
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);
        Rectangle picture = new Rectangle(zoom * info.width(), zoom * info.height());
        ImageStack stack = new VirtualStack(picture.width, picture.height + STRIP_PX, info.frames()) {
            @Override
            public ImageProcessor getProcessor(int slice) {
                control.progress().report("Drawing the movie", slice, info.frames());
                reader.read(slice - 1, frame);
                BufferedImage image = new BufferedImage(getWidth(), getHeight(), BufferedImage.TYPE_INT_RGB);
                Graphics2D g = image.createGraphics();
                g.drawImage(
                        greys.following(frame).picture(frame, new Rectangle(info.width(), info.height())),
                        0,
                        0,
                        picture.width,
                        picture.height,
                        null);
                g.setClip(picture);
                painter.paint(
                        g, slice - 1, new AffineTransform(zoom, 0, 0, zoom, zoom / 2.0, zoom / 2.0), picture, 1.4f);
                g.setClip(null);
                g.setFont(Plot.FONT);
                painter.paintLegend(g, TIME_WIDTH_PX, getHeight() - 8);
                g.setColor(Color.WHITE);
                g.drawString(
                        String.format(
                                Locale.ROOT,
                                "%.2f s",
                                (slice - 1) * analysis.movie().calibration().frameIntervalS()),
                        8,
                        getHeight() - 8);
                g.dispose();
                return new ColorProcessor(image);
            }
        };
        ImagePlus annotated = new ImagePlus("annotated", stack);
        annotated.getCalibration().fps = FRAMES_PER_SECOND;
        new AVI_Writer().writeImage(annotated, file.toString(), AVI_Writer.JPEG_COMPRESSION, JPEG_QUALITY);
    }
}
