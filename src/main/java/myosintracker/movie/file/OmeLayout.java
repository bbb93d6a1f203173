package myosintracker.movie.file;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import myosintracker.common.InputException;
import myosintracker.common.TextFiles;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Units;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Axes, calibration and page order from OME-XML, for acquisitions in one file or several. */
final class OmeLayout {
    private final Path file;
    private final String ownUuid;
    private final int pageCount;

    private OmeLayout(Path file, String ownUuid, int pageCount) {
        this.file = file;
        this.ownUuid = ownUuid;
        this.pageCount = pageCount;
    }

    static Layout read(String xml, Path file, int pageCount) throws IOException {
        Element root = parse(xml, file);
        OmeLayout reader = new OmeLayout(file, root.getAttribute("UUID"), pageCount);
        for (Element pointer : children(root, "BinaryOnly")) {
            Path companion = reader.sibling(pointer.getAttribute("MetadataFile"));
            root = parse(companionXml(companion, file), companion);
        }
        List<Element> images = children(root, "Pixels");
        List<Element> own = images.size() == 1
                ? images
                : images.stream().filter(reader::hasPlanesHere).toList();
        if (own.size() != 1) {
            throw Layout.severalPositions(file, own.isEmpty() ? images.size() : own.size());
        }
        return reader.layout(own.get(0));
    }

    private Layout layout(Element pixels) {
        List<Element> channels = children(pixels, "Channel");
        double samples = channels.isEmpty() ? 1 : number(channels.get(0), "SamplesPerPixel", 1);
        Axes axes = Layout.checkedAxes(
                Math.max(1, number(pixels, "SizeC", 1) / samples),
                number(pixels, "SizeZ", 1),
                number(pixels, "SizeT", 1),
                file);
        TimeStamps stamps = new TimeStamps();
        for (Element plane : children(pixels, "Plane")) {
            if (number(plane, "TheC", 0) == 0) {
                stamps.add((int) number(plane, axes.timeIsLabelledZ() ? "TheZ" : "TheT", 0), seconds(plane, "DeltaT"));
            }
        }
        List<Caveat> warnings = new ArrayList<>();
        double intervalS = stamps.intervalS(seconds(pixels, "TimeIncrement"), warnings);
        Calibration calibration =
                new Calibration(micrometres(pixels, "PhysicalSizeX"), micrometres(pixels, "PhysicalSizeY"), intervalS);
        return new Layout(axes, pages(pixels, axes)::get, calibration, warnings);
    }

    private Map<Integer, Layout.Page> pages(Element pixels, Axes axes) {
        String order = pixels.getAttribute("DimensionOrder");
        if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)")) {
            throw BinaryFile.damaged(file, "its OME-XML has the dimension order '" + order + "'");
        }
        int[] sizes = {axes.channels(), axes.slices(), axes.frames()};
        int[] strides = new int[3];
        int planes = 1;
        for (char label : order.substring(2).toCharArray()) {
            strides["CZT".indexOf(label)] = planes;
            planes *= sizes["CZT".indexOf(label)];
        }
        List<Element> blocks = children(pixels, "TiffData");
        boolean inOneFile = blocks.stream().map(this::fileOf).distinct().count() <= 1;
        Map<Integer, Layout.Page> pages = new HashMap<>();
        for (Element block : blocks.isEmpty() ? List.of(pixels) : blocks) {
            // A single file may have been renamed since.
            Path holder = inOneFile ? file : fileOf(block);
            int firstPage = (int) number(block, "IFD", 0);
            double count =
                    number(block, "PlaneCount", number(block, "NumPlanes", block.hasAttribute("IFD") ? 1 : pageCount));
            double first = number(block, "FirstC", 0) * strides[0]
                    + number(block, "FirstZ", 0) * strides[1]
                    + number(block, "FirstT", 0) * strides[2];
            for (int i = 0; firstPage >= 0 && first >= 0 && i < count && first + i < planes; i++) {
                int stored = (int) first + i;
                int plane = Layout.planeNumber(
                        axes,
                        stored / strides[0] % sizes[0],
                        stored / strides[1] % sizes[1],
                        stored / strides[2] % sizes[2]);
                pages.put(plane, new Layout.Page(holder, firstPage + i));
            }
        }
        return pages;
    }

    private boolean hasPlanesHere(Element pixels) {
        List<Element> blocks = children(pixels, "TiffData");
        return blocks.isEmpty() || blocks.stream().map(this::fileOf).anyMatch(file::equals);
    }

    private Path fileOf(Element block) {
        for (Element uuid : children(block, "UUID")) {
            if (uuid.hasAttribute("FileName") && !uuid.getTextContent().strip().equals(ownUuid)) {
                return sibling(uuid.getAttribute("FileName"));
            }
        }
        return file;
    }

    /** Only the file's own folder is searched, whatever path the XML gives. */
    private Path sibling(String name) {
        return file.resolveSibling(name.replaceFirst("^.*[/\\\\]", ""));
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
        if (!MovieFiles.hasImageName(companion)) {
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
