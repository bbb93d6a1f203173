package myosintracker.io.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Series;

/** NumPy's .npy, and .npz, which is a zip file of them. */
public final class NumpySeries {
    private static final String MEMBER_ENDING = ".npy";

    private NumpySeries() {}

    public static Series openNpy(BinaryFile file, FileRequest request) throws IOException {
        Path path = file.path();
        NpyHeader header;
        try (InputStream stream = Files.newInputStream(path)) {
            header = NpyHeader.read(stream, path);
        }
        long end =
                header.bytes() + (long) Math.min(ContiguousArray.bytes(header.shape(), header.type(path)), file.size());
        if (end + NpyHeader.MAGIC.length() <= file.size()
                && file.text(end, NpyHeader.MAGIC.length()).equals(NpyHeader.MAGIC)) {
            throw new InputException(path
                    + " holds several arrays, saved one after the other. Join them with numpy.stack, and save that.");
        }
        requireSize(header, file.size(), path);
        return series(path, header, ByteSource.of(path, header.bytes()), request);
    }

    public static Series openNpz(BinaryFile file, FileRequest request) throws IOException {
        Path path = file.path();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            Map<String, long[]> shapes = new LinkedHashMap<>();
            Map<String, ZipEntry> members = new HashMap<>();
            for (ZipEntry member : Collections.list(zip.entries())) {
                try (InputStream stream = zip.getInputStream(member)) {
                    NpyHeader header = member.getName().endsWith(MEMBER_ENDING) ? NpyHeader.read(stream, path) : null;
                    if (header != null && header.holdsNumbers()) {
                        String name =
                                member.getName().substring(0, member.getName().length() - MEMBER_ENDING.length());
                        shapes.put(name, header.shape());
                        members.put(name, member);
                    }
                }
            }
            ZipEntry member = Objects.requireNonNull(
                    members.get(request.dataset(path, shapes, "Save the frames as one array of time, y and x.")));
            try (CheckedInputStream stream = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
                NpyHeader header = NpyHeader.read(stream, path);
                requireSize(header, member.getSize(), path);
                ByteSource numbers = Unpacked.of(stream, member.getSize() - header.bytes(), path);
                if (stream.getChecksum().getValue() != member.getCrc()) {
                    throw file.damaged("its array does not match its checksum");
                }
                return series(path, header, numbers, request);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw file.damaged("it is not a whole zip file");
        }
    }

    /** A file cut short cannot be told from a damaged shape, which would shear every frame. */
    private static void requireSize(NpyHeader header, long size, Path path) {
        double expected = header.bytes() + ContiguousArray.bytes(header.shape(), header.type(path));
        if (size != expected) {
            throw new InputException(path + " is " + (size < expected ? "truncated" : "damaged") + ": an array of "
                    + AxisOrder.text(header.shape()) + " takes " + Numbers.rounded(expected, 15) + " bytes, but it has "
                    + size
                    + ". Copy or export the file again.");
        }
    }

    private static Series series(Path path, NpyHeader header, ByteSource numbers, FileRequest request) {
        long[] stored = header.axisOrder().turned(header.shape());
        ArrayAxes axes = header.axisOrder().axes(path, stored, "", request);
        StoredArray array = new ContiguousArray(numbers, stored, header.type(path), header.order());
        return ArrayPlanes.of(path, array, axes, request).series(Double.NaN, request);
    }
}
