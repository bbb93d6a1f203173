package myosintracker.imagej;

import static myosintracker.imagej.Desk.HOME;
import static myosintracker.imagej.Desk.note;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageCanvas;
import ij.measure.ResultsTable;
import ij.plugin.AVI_Reader;
import ij.plugin.Duplicator;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;

/** Makes pictures of a tracked movie in each of ImageJ's ways, and compares them with the table of spots. */
final class OverlayHabits {
    private static final int FRAMES = 8;
    /** Counted from 0. */
    private static final int FRAME = 5;

    private static final int CROP_PX = 4;
    /** Of the head arrow and the trail, beyond the ellipse. */
    private static final double REACH_PX = 10;

    private OverlayHabits() {}

    static void tryAll() throws Exception {
        for (String layout : List.of("time", "z", "channels", "composite", "z channels")) {
            Desk.closeImages();
            ImagePlus image = Desk.shown(movie(layout));
            IJ.run(image, "Track Filaments...", "channel=1");
            takePictures(layout, image);
        }
        Desk.closeImages();
        ImagePlus reopened = Desk.open("time.tif");
        note("rois after the first", reopened.getOverlay().size());
        IJ.run(reopened, "Track Filaments...", "method=paper");
        note("rois after a second run", reopened.getOverlay().size());
        int[] plain = (int[]) reopened.flatten().getProcessor().getPixels();
        StringBuilder legend = new StringBuilder();
        for (int step = 0; step < 3; step++) {
            int[] pixels = (int[]) reopened.flatten().getProcessor().getPixels();
            boolean isBlack = IntStream.range(0, 30).allMatch(x -> (pixels[x] & 0xffffff) == 0);
            legend.append(isBlack ? " on" : java.util.Arrays.equals(pixels, plain) ? " off" : " neither");
            IJ.run(reopened, "Show or Hide Legend", "");
        }
        note("legend", legend.toString().strip());
    }

    private static ImagePlus movie(String layout) {
        ImagePlus whole = IJ.openImage(HOME.resolve("movies/a.tif").toString());
        int channels = layout.equals("time") || layout.equals("z") ? 1 : 2;
        ImageStack stack = new ImageStack(whole.getWidth(), whole.getHeight());
        for (int plane = 0; plane < channels * FRAMES; plane++) {
            stack.addSlice(
                    whole.getStack().getProcessor(1 + 3 * (plane / channels)).duplicate());
        }
        ImagePlus image = new ImagePlus(layout, stack);
        image.setCalibration(whole.getCalibration());
        image.setDimensions(channels, layout.startsWith("z") ? FRAMES : 1, layout.startsWith("z") ? 1 : FRAMES);
        image.setOpenAsHyperStack(true);
        if (channels == 1) {
            image.resetDisplayRange();
            return image;
        }
        CompositeImage composite = new CompositeImage(image, layout.equals("composite") ? IJ.COMPOSITE : IJ.COLOR);
        composite.setChannelLut(LUT.createLutFromColor(Color.GRAY), 1);
        composite.setChannelLut(LUT.createLutFromColor(Color.GRAY), 2);
        composite.resetDisplayRanges();
        return composite;
    }

    private static void takePictures(String layout, ImagePlus image) throws Exception {
        goToFrame(image);
        judge(layout + " screen", screen(image), 0);
        judge(layout + " flatten", image.flatten().getProcessor(), 0);
        String file = HOME.resolve(layout).toString();
        IJ.saveAs(image, "png", file + ".png");
        judge(layout + " png", IJ.openImage(file + ".png").getProcessor(), 0);
        IJ.run(image, "AVI... ", "compression=None frame=7 save=[" + file + ".avi]");
        judge(layout + " avi", AVI_Reader.open(file + ".avi", false).getStack().getProcessor(FRAME + 1), 0);
        IJ.saveAsTiff(image, file + ".tif");
        judge(layout + " tiff", goToFrame(IJ.openImage(file + ".tif")).flatten().getProcessor(), 0);
        judge(layout + " duplicate", goToFrame(image.duplicate()).flatten().getProcessor(), 0);
        image.setRoi(new Rectangle(CROP_PX, CROP_PX, image.getWidth() - CROP_PX, image.getHeight() - CROP_PX));
        judge(layout + " crop", goToFrame(new Duplicator().run(image)).flatten().getProcessor(), CROP_PX);
        image.deleteRoi();
        IJ.run(image, "Flatten", "stack");
        ImagePlus flat = IJ.getImage();
        judge(layout + " flatten stack", flat.getStack().getProcessor(FRAME + 1), 0);
    }

    private static ImagePlus goToFrame(ImagePlus image) {
        image.setPosition((FRAME + 1) * image.getNChannels());
        return image;
    }

    private static ImageProcessor screen(ImagePlus image) throws Exception {
        Desk.settle();
        BufferedImage picture = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        ImageCanvas canvas = image.getCanvas();
        SwingUtilities.invokeAndWait(() -> canvas.paint(picture.getGraphics()));
        return new ColorProcessor(picture);
    }

    /** Each ellipse must pass through the end of its minor axis, and no colour may lie far from the frame's spots. */
    private static void judge(String key, ImageProcessor picture, int shiftPx) {
        ResultsTable spots = ResultsTable.getResultsTable("Myosin spots");
        int[] rows = IntStream.range(0, spots.size())
                .filter(row -> spots.getValue("frame", row) == FRAME)
                .toArray();
        int missing = 0;
        for (int row : rows) {
            double across = 3 * spots.getValue("b_px", row);
            double x = spots.getValue("x_px", row) - shiftPx - across * Math.sin(spots.getValue("axis_rad", row));
            double y = spots.getValue("y_px", row) - shiftPx + across * Math.cos(spots.getValue("axis_rad", row));
            boolean inside = x > 2 && y > 2 && x < picture.getWidth() - 3 && y < picture.getHeight() - 3;
            boolean drawn = IntStream.range(0, 25)
                    .anyMatch(near -> isColoured(
                            picture, (int) Math.round(x) + near % 5 - 2, (int) Math.round(y) + near / 5 - 2));
            missing += inside && !drawn ? 1 : 0;
        }
        int strays = 0;
        for (int pixel = 0; pixel < picture.getPixelCount(); pixel++) {
            int x = pixel % picture.getWidth();
            int y = pixel / picture.getWidth();
            boolean isStray = isColoured(picture, x, y)
                    && IntStream.of(rows)
                            .allMatch(row -> Math.hypot(
                                            spots.getValue("x_px", row) - shiftPx - x,
                                            spots.getValue("y_px", row) - shiftPx - y)
                                    > 3 * spots.getValue("a_px", row) + REACH_PX);
            strays += isStray ? 1 : 0;
        }
        note(
                key,
                rows.length > 5 && missing == 0 && strays == 0
                        ? "all of the frame's, and no others"
                        : missing + " of " + rows.length + " missing, " + strays + " stray pixels");
    }

    private static boolean isColoured(ImageProcessor picture, int x, int y) {
        int rgb = picture.getPixel(x, y);
        return picture instanceof ColorProcessor && Math.abs((rgb >> 16 & 0xff) - (rgb & 0xff)) > 25;
    }
}
