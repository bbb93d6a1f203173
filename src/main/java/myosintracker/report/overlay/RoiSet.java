package myosintracker.report.overlay;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import myosintracker.pipeline.FrameMap;
import myosintracker.report.plot.Palette;
import myosintracker.results.SpotRow;
import myosintracker.statistics.Filament;
import myosintracker.track.Spot;

/** Every spot's ellipse as an ImageJ ROI, in a zip file that the ROI Manager opens. */
public final class RoiSet {
    private RoiSet() {}

    public static void write(List<Filament> filaments, FrameMap frames, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (SpotRow row : SpotRow.table(filaments).rows()) {
                Roi roi = outline(row.spot());
                roi.setName("track" + row.filament().track().id() + "-frame"
                        + row.spot().frame());
                roi.setStrokeColor(Palette.onImage(row.filament().motion().state(row.point())));
                // ImageJ takes a plain position for the time point in a hyperstack too.
                roi.setPosition(frames.inMovie(row.spot().frame()) + 1);
                zip.putNextEntry(new ZipEntry(roi.getName() + ".roi"));
                zip.write(RoiEncoder.saveAsByteArray(roi));
            }
        }
    }

    /** ImageJ puts pixel centres on halves. */
    public static Roi outline(Spot spot) {
        double[][] offsets = Glyphs.outlineOffsetsPx(spot);
        float[] xs = new float[offsets[0].length];
        float[] ys = new float[xs.length];
        for (int corner = 0; corner < xs.length; corner++) {
            xs[corner] = (float) (spot.xPx() + 0.5 + offsets[0][corner]);
            ys[corner] = (float) (spot.yPx() + 0.5 + offsets[1][corner]);
        }
        return new PolygonRoi(xs, ys, Roi.POLYGON);
    }
}
