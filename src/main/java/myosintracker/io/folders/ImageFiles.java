package myosintracker.io.folders;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.fits.FitsSeries;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.ForeignFormats;
import myosintracker.io.planes.Series;
import myosintracker.io.png.PngSeries;
import myosintracker.io.tiff.TiffDirectory;
import myosintracker.io.tiff.TiffSeries;

/** Opens one TIFF, FITS or PNG file, be it a whole movie or one of a folder's. */
public final class ImageFiles {

    private ImageFiles() {}

    public static Series open(Path path, int chosenChannel) {
        try (BinaryFile file = new BinaryFile(path)) {
            String start = file.text(0, (int) Math.min(8, file.size()));
            // Zeiss LSM is TIFF inside, but keeps its axes in tags of its own.
            if (FileNames.hasVendorName(path)) {
                throw ForeignFormats.file(path);
            }
            if (TiffDirectory.isTiff(file)) {
                return TiffSeries.open(file, chosenChannel);
            }
            if (start.startsWith(FitsSeries.MAGIC)) {
                return FitsSeries.open(file, FileRequest.ofChannel(chosenChannel));
            }
            if (start.startsWith("PNG", 1)) {
                return PngSeries.open(file, chosenChannel);
            }
            if (file.size() == 0) {
                throw new InputException(
                        path + " is empty, and so not a TIFF, FITS or PNG image. Copy or export the file again.",
                        new EOFException());
            }
            throw ForeignFormats.file(path);
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
    }
}
