package myosintracker.io.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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
        return series(path, header, ByteSource.of(path, header.bytes()), file.size(), request);
    }

    public static Series openNpz(BinaryFile file, FileRequest request) throws IOException {
        Path path = file.path();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            FileContents contents = new FileContents();
            Map<String, ZipEntry> members = new HashMap<>();
            for (ZipEntry member : Collections.list(zip.entries())) {
                try (InputStream stream = zip.getInputStream(member)) {
                    NpyHeader header = member.getName().endsWith(MEMBER_ENDING) ? NpyHeader.read(stream, path) : null;
                    String name = member.getName().replaceFirst(Pattern.quote(MEMBER_ENDING) + "$", "");
                    if (header != null && header.holdsNumbers()) {
                        contents.addArray(name, header.shape());
                        members.put(name, member);
                    } else if (header != null && !header.holdsText()) {
                        contents.addUnread(
                                name, "of the NumPy type '" + header.descr() + "'", (double) member.getSize());
                    }
                }
            }
            ZipEntry member = Objects.requireNonNull(
                    members.get(contents.movie(path, request, "Save the frames as one array of time, y and x.")));
            try (CheckedInputStream stream = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
                NpyHeader header = NpyHeader.read(stream, path);
                ByteSource numbers = Unpacked.of(stream, member.getSize() - header.bytes(), path);
                if (stream.getChecksum().getValue() != member.getCrc()) {
                    throw file.damaged("its array does not match its checksum");
                }
                return series(path, header, numbers, member.getSize(), request);
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw file.damaged("it is not a whole zip file");
        }
    }

    /** @param size of the header and the numbers, which end early if the writer was stopped */
    private static Series series(Path path, NpyHeader header, ByteSource numbers, long size, FileRequest request) {
        double expected = header.bytes() + ContiguousArray.bytes(header.shape(), header.type(path));
        if (size > expected) {
            throw BinaryFile.damaged(
                    path,
                    "an array of " + AxisOrder.text(header.shape()) + " takes " + Numbers.rounded(expected, 15)
                            + " bytes, but it has " + size);
        }
        long[] stored = header.axisOrder().turned(header.shape());
        ArrayAxes axes = header.axisOrder().axes(path, stored, "", request);
        StoredArray array =
                new ContiguousArray(numbers, size - header.bytes(), stored, header.type(path), header.order());
        return ArrayPlanes.of(path, array, axes, request).series(Double.NaN, request);
    }
}
