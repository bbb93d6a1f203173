package myosintracker.io.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import myosintracker.common.InputException;
import myosintracker.common.TextFiles;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Axes, calibration and page order from OME-XML, for acquisitions in one file or several. */
public final class OmeLayout {
    private final Path file;
    private final String ownUuid;
    private final Path metadataFile;
    private final Element pixels;
    private final List<Element> blocks;
    private final List<Path> pixelFiles;

    private OmeLayout(Path file, Element own) throws IOException {
        this.file = file;
        ownUuid = own.getAttribute("UUID");
        List<Element> pointers = children(own, "BinaryOnly");
        metadataFile = pointers.isEmpty() ? file : sibling(file, pointers.get(0).getAttribute("MetadataFile"));
        Element root = pointers.isEmpty() ? own : parse(companionXml(metadataFile, file), metadataFile);
        List<Element> images = children(root, "Pixels");
        List<Element> here = new ArrayList<>();
        for (Element image : images) {
            List<Path> holders = holders(children(image, "TiffData"), file, ownUuid);
            if (images.size() == 1 || holders.isEmpty() || holders.contains(file)) {
                here.add(image);
            }
        }
        if (here.size() != 1) {
            throw Layout.severalPositions(file, here.isEmpty() ? images.size() : here.size());
        }
        pixels = here.get(0);
        blocks = children(pixels, "TiffData");
        List<Path> named = holders(blocks, file, ownUuid);
        // A single file may have been renamed since.
        pixelFiles = named.size() > 1 ? named : List.of(file);
    }

    /** Null where none is OME-XML. */
    public static @Nullable OmeLayout among(List<String> descriptions, Path file) throws IOException {
        for (String text : descriptions) {
            if (text.startsWith("<") && text.contains("openmicroscopy.org")) {
                return new OmeLayout(file, parse(text, file));
            }
        }
        return null;
    }

    public List<Path> pixelFiles() {
        return pixelFiles;
    }

    public Path metadataFile() {
        return metadataFile;
    }

    Layout layout(TiffParts parts) {
        List<Element> channels = children(pixels, "Channel");
        double samples = channels.isEmpty() ? 1 : number(channels.get(0), "SamplesPerPixel", 1);
        Axes axes = SizeLimits.checkedAxes(
                Math.max(1, number(pixels, "SizeC", 1) / samples),
                number(pixels, "SizeZ", 1),
                number(pixels, "SizeT", 1),
                file);
        // Converters give 1 to every axis of an image that has no scales.
        boolean allOnes = number(pixels, "PhysicalSizeX", 0) == 1 && number(pixels, "TimeIncrement", 0) == 1;
        Calibration calibration = new Calibration(
                micrometres(pixels, "PhysicalSizeX"),
                micrometres(pixels, "PhysicalSizeY"),
                allOnes ? Double.NaN : seconds(pixels, "TimeIncrement"));
        return new Layout(axes, shots(axes, parts), calibration.from(ScaleSource.OME_XML), List.of());
    }

    /** Micro-Manager points a plane that it did not take at an earlier page. A page counts for its first time point. */
    private List<Layout.Shot> shots(Axes axes, TiffParts parts) {
        int[] sizes = {axes.channels(), axes.slices(), axes.frames()};
        int[] strides = strides(sizes);
        Map<List<Integer>, Double> stamps = stamps();
        Map<List<Object>, Layout.Shot> byPage = new LinkedHashMap<>();
        for (Element block : blocks.isEmpty() ? List.of(pixels) : blocks) {
            Path holder = pixelFiles.size() == 1 ? file : holder(block, file, ownUuid);
            int firstPage = (int) number(block, "IFD", 0);
            double stated = number(
                    block,
                    "PlaneCount",
                    number(block, "NumPlanes", block.hasAttribute("IFD") ? 1 : SizeLimits.MAX_PLANES));
            double count = stated > 1 && Files.exists(holder)
                    ? Math.min(stated, parts.of(holder).count())
                    : Math.min(stated, 1);
            double first = number(block, "FirstC", 0) * strides[0]
                    + number(block, "FirstZ", 0) * strides[1]
                    + number(block, "FirstT", 0) * strides[2];
            boolean isPlaced = firstPage >= 0 && firstPage < SizeLimits.MAX_PLANES && first >= 0;
            for (int i = 0; isPlaced && i < count && first + i < Layout.planes(axes); i++) {
                int stored = (int) first + i;
                int channel = stored / strides[0] % sizes[0];
                int time = stored / strides[1] % sizes[1] + stored / strides[2] % sizes[2];
                double stampS =
                        stamps.getOrDefault(List.of(channel, time), stamps.getOrDefault(List.of(0, time), Double.NaN));
                byPage.merge(
                        List.of(channel, holder, firstPage + i),
                        new Layout.Shot(channel, time, holder, firstPage + i, stampS),
                        (one, other) -> one.time() <= other.time() ? one : other);
            }
        }
        return List.copyOf(byPage.values());
    }

    /** Of channel, slice and time point, in planes. */
    private int[] strides(int[] sizes) {
        String order = pixels.getAttribute("DimensionOrder");
        if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)")) {
            throw BinaryFile.damaged(file, "its OME-XML has the dimension order '" + order + "'");
        }
        int[] strides = new int[3];
        int planes = 1;
        for (char label : order.substring(2).toCharArray()) {
            strides["CZT".indexOf(label)] = planes;
            planes *= sizes["CZT".indexOf(label)];
        }
        return strides;
    }

    /** By channel and time point, or slice where that is the only axis. */
    private Map<List<Integer>, Double> stamps() {
        Map<List<Integer>, Double> stamps = new HashMap<>();
        for (Element plane : children(pixels, "Plane")) {
            int time = (int) (number(plane, "TheZ", 0) + number(plane, "TheT", 0));
            if (plane.hasAttribute("DeltaT")) {
                stamps.putIfAbsent(List.of((int) number(plane, "TheC", 0), time), seconds(plane, "DeltaT"));
            }
        }
        return stamps;
    }

    private static List<Path> holders(List<Element> blocks, Path file, String ownUuid) {
        return blocks.stream()
                .map(block -> holder(block, file, ownUuid))
                .distinct()
                .toList();
    }

    private static Path holder(Element block, Path file, String ownUuid) {
        for (Element uuid : children(block, "UUID")) {
            boolean isOwn = !ownUuid.isEmpty() && uuid.getTextContent().strip().equals(ownUuid);
            if (uuid.hasAttribute("FileName") && !isOwn) {
                return sibling(file, uuid.getAttribute("FileName"));
            }
        }
        return file;
    }

    /** Only the file's own folder is searched, whatever path the XML gives. */
    private static Path sibling(Path file, String name) {
        try {
            return file.resolveSibling(name.replaceFirst("^.*[/\\\\]", ""));
        } catch (InvalidPathException e) {
            throw NamedParts.missing(file, name);
        }
    }

    private double micrometres(Element element, String name) {
        return Units.pixelSizeUm(number(element, name, Double.NaN), unit(element, name, "um"));
    }

    private double seconds(Element element, String name) {
        return number(element, name, Double.NaN) * Units.secondsPer(unit(element, name, "s"));
    }

    private static String unit(Element element, String name, String fallback) {
        return element.hasAttribute(name + "Unit") ? element.getAttribute(name + "Unit") : fallback;
    }

    private double number(Element element, String name, double fallback) {
        try {
            return element.hasAttribute(name) ? Double.parseDouble(element.getAttribute(name)) : fallback;
        } catch (NumberFormatException e) {
            throw BinaryFile.damaged(file, "its OME-XML has " + name + "='" + element.getAttribute(name) + "'");
        }
    }

    private static String companionXml(Path companion, Path file) throws IOException {
        if (!Files.isRegularFile(companion)) {
            throw new InputException(
                    file + " keeps its axes in " + companion + ", which is missing. Put that file back beside it.");
        }
        if (!FileNames.hasImageName(companion)) {
            return TextFiles.read(companion);
        }
        try (BinaryFile master = new BinaryFile(companion)) {
            return TiffDirectory.first(master).texts(TiffTag.DESCRIPTION).stream()
                    .findFirst()
                    .orElse("");
        }
    }

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static Element parse(String xml, Path file) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            // OME-XML has no document type, and an image must not make us fetch one.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException e) {
            throw BinaryFile.damaged(file, "its OME-XML does not parse (" + e.getMessage() + ")");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
