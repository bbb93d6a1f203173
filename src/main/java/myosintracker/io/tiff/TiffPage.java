package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Axes;
import myosintracker.movie.Colours;
import myosintracker.movie.Frame;

/** Where the pixels of one TIFF page lie, and how to read them. A strip is treated as a tile of full width. */
final class TiffPage {
    private static final int LAST_PLAIN_PHOTOMETRIC = 3;
    private static final int MOST_SAMPLES = 65_535;

    /** No lossless compression of TIFF reaches this ratio. */
    private static final long BEST_COMPRESSION = 4096;

    private final TiffDirectory directory;
    private final BinaryFile file;
    private final int width;
    private final int height;
    private final int bits;
    private final int samples;
    private final SampleType type;
    private final boolean planar;
    private final TiffCompression compression;
    private final int predictor;
    private final int tileWidth;
    private final int tileHeight;
    private final long[] offsets;
    private final long[] lengths;

    TiffPage(TiffDirectory directory) throws IOException {
        this.directory = directory;
        file = directory.file();
        Plane.checkSize(file.path(), directory.integer(TiffTag.WIDTH, 0), directory.integer(TiffTag.HEIGHT, 0));
        width = (int) directory.integer(TiffTag.WIDTH, 0);
        height = (int) directory.integer(TiffTag.HEIGHT, 0);
        bits = (int) directory.integer(TiffTag.BITS_PER_SAMPLE, 1);
        samples = (int) directory.integer(TiffTag.SAMPLES_PER_PIXEL, 1);
        type = sampleType(file.path(), bits, directory.integer(TiffTag.SAMPLE_FORMAT, 1));
        planar = directory.integer(TiffTag.PLANAR_CONFIGURATION, 1) == 2;
        compression = TiffCompression.of(directory.integer(TiffTag.COMPRESSION, 1), file.path());
        predictor = compression == TiffCompression.NONE ? 1 : (int) directory.integer(TiffTag.PREDICTOR, 1);
        if (directory.integer(TiffTag.PHOTOMETRIC, 1) > LAST_PLAIN_PHOTOMETRIC
                || directory.integer(TiffTag.FILL_ORDER, 1) != 1
                || predictor < 1
                || predictor > (isPacked() ? 1 : 3)) {
            throw FileFaults.needsBioFormats(
                    file.path() + " uses a colour space, bit order or predictor that is not read here.");
        }
        boolean tiled = directory.has(TiffTag.TILE_WIDTH);
        long across = tiled ? directory.integer(TiffTag.TILE_WIDTH, 0) : width;
        long down = tiled
                ? directory.integer(TiffTag.TILE_HEIGHT, 0)
                : Math.min(height, directory.integer(TiffTag.ROWS_PER_STRIP, height));
        Plane.checkSize(file.path(), across, down);
        tileWidth = (int) across;
        tileHeight = (int) down;
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw file.damaged("it claims " + samples + " samples per pixel");
        }
        long tiles = (long) tilesPerSample() * (planar ? samples : 1);
        offsets = directory.integers(tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS, tiles);
        lengths = directory.integers(tiled ? TiffTag.TILE_BYTES : TiffTag.STRIP_BYTES, tiles);
        checkExtents(tiles);
    }

    /** Samples per pixel, less transparency. */
    int colours() throws IOException {
        int colours = samples;
        for (long meaning : directory.integers(TiffTag.EXTRA_SAMPLES, samples)) {
            colours -= meaning == 0 && directory.integer(TiffTag.PHOTOMETRIC, 1) != 2 ? 0 : 1;
        }
        return Math.max(1, colours);
    }

    /** The plane of a chosen colour, counted from 1; without a choice all colours must be equal. */
    IntFunction<Plane> planes() {
        if (isOneBlock()) {
            Plane only = following(0);
            return colour -> only;
        }
        // Only the page's address is kept: the strip tables of a long movie would fill the memory.
        Path path = file.path();
        ByteOrder order = directory.order();
        boolean big = directory.isBig();
        long address = directory.offset();
        int across = width;
        int down = height;
        return colour -> new Plane(path, across, down, (into, scratch) -> {
            try (BinaryFile reopened = new BinaryFile(path)) {
                new TiffPage(TiffDirectory.at(reopened, order, big, address)).readGrey(colour, into);
            }
        });
    }

    SampleType type() {
        return type;
    }

    long pixelAddress() {
        return offsets[0];
    }

    /** Of a later plane that has no page of its own, as in ImageJ's files past 4 GB. */
    long addressOf(int index) {
        return offsets[0] + (long) index * rowBytes() * height;
    }

    Plane following(int index) {
        return Plane.raw(file.path(), width, height, addressOf(index), type, directory.order());
    }

    boolean isOneBlock() {
        boolean contiguous = compression == TiffCompression.NONE && samples == 1 && !isPacked() && tileWidth == width;
        for (int tile = 1; contiguous && tile < tilesPerSample(); tile++) {
            contiguous = offsets[tile] == offsets[tile - 1] + (long) rowBytes() * tileHeight;
        }
        return contiguous;
    }

    private void readGrey(int chosenColour, Frame into) throws IOException {
        readSample(Math.max(0, chosenColour - 1), into);
        int colours = colours();
        if (chosenColour == Axes.NO_CHANNEL && colours > 1) {
            Frame other = new Frame(width, height);
            for (int colour = 1; colour < colours; colour++) {
                readSample(colour, other);
                for (int y = 0; y < height; y++) {
                    if (!Arrays.equals(into.row(y), other.row(y))) {
                        throw Colours.channelsDiffer(file.path().toString(), colours);
                    }
                }
            }
        }
    }

    private void readSample(int sample, Frame into) throws IOException {
        if (sample >= samples) {
            throw file.damaged("its pages differ in their number of colours");
        }
        int stride = planar ? 1 : samples;
        int first = planar ? 0 : sample;
        int tile = planar ? sample * tilesPerSample() : 0;
        for (int top = 0; top < height; top += tileHeight) {
            int rows = Math.min(tileHeight, height - top);
            for (int left = 0; left < width; left += tileWidth) {
                ByteBuffer data = decodedTile(tile++, rows);
                int count = Math.min(tileWidth, width - left);
                for (int y = 0; y < rows; y++) {
                    if (isPacked()) {
                        for (int x = 0; x < count; x++) {
                            into.row(top + y)[left + x] =
                                    packedValue(data, y * rowBytes(), (long) (x * stride + first) * bits);
                        }
                    } else {
                        type.decode(
                                data, y * rowBytes() + first * type.bytes(), stride, into.row(top + y), left, count);
                    }
                }
            }
        }
    }

    private ByteBuffer decodedTile(int tile, int rows) throws IOException {
        int length = rows * rowBytes();
        long largest = compression == TiffCompression.NONE ? length : Math.max(length, lengths[tile]);
        SizeLimits.requireRoom(file.path(), (double) largest, "strips or tiles of " + largest + " bytes");
        if (compression == TiffCompression.NONE) {
            return file.bytes(offsets[tile], length, directory.order());
        }
        byte[] plain = new byte[length];
        if (!compression.expand(
                file.bytes(offsets[tile], lengths[tile], directory.order()).array(), plain)) {
            throw file.damaged("its compressed pixels do not decode");
        }
        return TiffPredictor.undo(
                predictor,
                ByteBuffer.wrap(plain).order(directory.order()),
                rowBytes(),
                type.bytes(),
                planar ? 1 : samples);
    }

    private int packedValue(ByteBuffer data, int rowStart, long firstBit) {
        int value = 0;
        for (long bit = firstBit; bit < firstBit + bits; bit++) {
            value = value << 1 | data.get(rowStart + (int) (bit >> 3)) >> 7 - (int) (bit & 7) & 1;
        }
        return value;
    }

    private void checkExtents(long tiles) {
        if ((double) tileWidth * tileHeight * samples * type.bytes() >= Integer.MAX_VALUE) {
            throw file.damaged("it claims " + samples + " samples per pixel in blocks of " + tileWidth + " x "
                    + tileHeight + " px");
        }
        if (offsets.length < tiles || compression != TiffCompression.NONE && lengths.length < tiles) {
            throw file.damaged("a page of " + width + " x " + height + " px lists too few strips or tiles");
        }
        int tilesAcross = (width - 1) / tileWidth + 1;
        for (int tile = 0; tile < tiles; tile++) {
            long rows = Math.min(tileHeight, height - tile % tilesPerSample() / tilesAcross * tileHeight);
            file.require(offsets[tile], compression == TiffCompression.NONE ? rows * rowBytes() : lengths[tile]);
            if (compression != TiffCompression.NONE && rows * rowBytes() > BEST_COMPRESSION * lengths[tile]) {
                throw file.damaged("it claims more pixels than its compressed data could hold");
            }
            if (compression == TiffCompression.NONE
                    && tile < lengths.length
                    && lengths[tile] > 0
                    && lengths[tile] < rows * rowBytes()) {
                throw file.damaged("it claims more pixels than its strips or tiles hold");
            }
            if (offsets[tile] == 0) {
                throw file.damaged("a strip or tile was never written");
            }
        }
    }

    private int tilesPerSample() {
        return ((width - 1) / tileWidth + 1) * ((height - 1) / tileHeight + 1);
    }

    private int rowBytes() {
        return (int) (((long) tileWidth * (planar ? 1 : samples) * bits + 7) / 8);
    }

    private boolean isPacked() {
        return bits != 8 * type.bytes();
    }

    private static SampleType sampleType(Path path, int bits, long format) {
        String kind = format == 3 ? "float" : format == 2 ? "int" : format == 1 || format == 4 ? "uint" : "complex";
        if (kind.equals("uint") && bits >= 1 && bits < 16 && bits != 8) {
            return SampleType.UINT16;
        }
        for (SampleType type : SampleType.values()) {
            if (type.name().equalsIgnoreCase(kind + bits)) {
                return type;
            }
        }
        throw new InputException(
                path + " has samples of type " + kind + bits
                        + ", which are not read here. Save it again, from the program that wrote it, as 16-bit integers or 32-bit floats.");
    }
}
