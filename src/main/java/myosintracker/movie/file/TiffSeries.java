package myosintracker.movie.file;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Units;
import org.jspecify.annotations.Nullable;

/** Finds a TIFF's movie: asks OME-XML, Micro-Manager, ImageJ and tifffile's notes, in that order, for its axes. */
final class TiffSeries {
    private TiffSeries() {}

    static Series open(Path path, int chosenChannel) throws IOException {
        try (BinaryFile file = new BinaryFile(path)) {
            TiffDirectory first = TiffDirectory.first(file);
            if (first.has(TiffTag.ZEISS_LSM_INFO)
                    || first.has(TiffTag.METAMORPH_PLANES) && first.integers(TiffTag.METAMORPH_PLANES).length > 1) {
                throw MovieFiles.needsBioFormats(
                        path + " is a Zeiss LSM or MetaMorph stack, whose axes are not read here.");
            }
            TiffPage firstPage = new TiffPage(first);
            List<String> descriptions = first.texts(TiffTag.DESCRIPTION);
            ImageJDescription imageJ = ImageJDescription.among(descriptions, path);
            Layout layout = layout(first, descriptions, imageJ);
            int colours = firstPage.colours();
            boolean choosesColour = colours > 1 && layout.axes().channels() == 1;
            if (choosesColour && chosenChannel != Axes.NO_CHANNEL) {
                new Axes(colours, 1, 1).channelIndex(chosenChannel, path.toString());
            }
            int colour = choosesColour ? chosenChannel : Axes.NO_CHANNEL;
            List<Layout.Page> wanted = layout.timeSeries(choosesColour ? Axes.NO_CHANNEL : chosenChannel, path);
            Map<Path, List<Plane>> planesByFile = new HashMap<>();
            List<Plane> own = planes(first, colour);
            if (own.size() == 1 && firstPage.isOneBlock()) {
                for (int index = 1; index < layout.pagesIn(path); index++) {
                    own.add(firstPage.following(index));
                }
            }
            planesByFile.put(path, own);
            List<Plane> planes = new ArrayList<>();
            for (Layout.Page page : wanted) {
                List<Plane> held =
                        planesByFile.computeIfAbsent(page.file(), other -> planesOfPart(other, path, colour));
                if (page.index() >= held.size()) {
                    throw new InputException(page.file() + " is truncated: it holds " + held.size()
                            + " images, but its description lists more. Copy or export the file again.");
                }
                planes.add(
                        imageJ != null && imageJ.isSigned16Bit()
                                ? held.get(page.index()).mapped(value -> value + Short.MIN_VALUE)
                                : held.get(page.index()));
            }
            List<Caveat> warnings = new ArrayList<>(layout.axes().warnings());
            warnings.addAll(layout.warnings());
            if (planesByFile.size() == 1 && own.size() > layout.pagesIn(path)) {
                warnings.add(new Caveat(
                        "undescribed_images",
                        Caveat.Affects.NOTHING,
                        "The file holds " + own.size() + " images, but its description covers " + layout.pagesIn(path)
                                + "; the rest were left out."));
            }
            Calibration stated = imageJ == null ? Calibration.UNKNOWN : imageJ.calibration(first);
            return new Series(planes, layout.calibration().or(stated).or(resolution(first)), warnings);
        }
    }

    private static Layout layout(TiffDirectory first, List<String> descriptions, @Nullable ImageJDescription imageJ)
            throws IOException {
        Path path = first.file().path();
        for (String description : descriptions) {
            if (description.startsWith("<") && description.contains("openmicroscopy.org")) {
                return OmeLayout.read(description, path, directories(first).size());
            }
        }
        if (first.has(TiffTag.MICRO_MANAGER)) {
            Layout indexed = MicroManagerLayout.read(directories(first));
            if (indexed != null) {
                return indexed;
            }
        }
        if (imageJ != null && imageJ.images() > 1) {
            return Layout.interleaved(imageJ.axes(), path);
        }
        int pages = directories(first).size();
        Axes shaped = descriptions.isEmpty()
                ? null
                : ArrayShape.axes(
                        descriptions.get(0),
                        new TiffPage(first).colours() > 1,
                        first.integer(TiffTag.WIDTH, 0),
                        pages,
                        path);
        return Layout.interleaved(shaped == null ? new Axes(1, 1, pages) : shaped, path);
    }

    private static List<Plane> planesOfPart(Path part, Path opened, int colour) {
        try (BinaryFile file = new BinaryFile(part)) {
            return planes(TiffDirectory.first(file), colour);
        } catch (NoSuchFileException e) {
            throw new InputException(
                    opened + " continues in " + part
                            + ", which is missing. Keep all files of an acquisition in one folder, under their own names.",
                    e);
        } catch (IOException e) {
            throw FileErrors.unreadable(part, e);
        }
    }

    private static List<Plane> planes(TiffDirectory first, int colour) throws IOException {
        List<Plane> planes = new ArrayList<>();
        for (TiffDirectory directory : directories(first)) {
            planes.add(new TiffPage(directory).plane(colour));
        }
        return planes;
    }

    /** All pages but thumbnails and masks. */
    private static List<TiffDirectory> directories(TiffDirectory first) throws IOException {
        List<TiffDirectory> pages = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (TiffDirectory page = first; page != null; page = page.next()) {
            if (!seen.add(page.offset())) {
                throw first.file().damaged("its pages form a loop");
            }
            if (pages.isEmpty() || (page.integer(TiffTag.SUBFILE_TYPE, 0) & 0b101) == 0) {
                pages.add(page);
            }
        }
        return pages;
    }

    private static Calibration resolution(TiffDirectory first) throws IOException {
        long code = first.integer(TiffTag.RESOLUTION_UNIT, 2);
        String unit = code == 2 ? "inch" : code == 3 ? "cm" : "";
        return new Calibration(
                Units.pixelSizeUm(1 / first.real(TiffTag.X_RESOLUTION), unit),
                Units.pixelSizeUm(1 / first.real(TiffTag.Y_RESOLUTION), unit),
                Double.NaN);
    }
}
