package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.SampleType;
import org.jspecify.annotations.Nullable;

/** The whole images of one TIFF file, without thumbnails and masks, up to where the file breaks off. */
final class TiffPages {
    private static final int THUMBNAIL_OR_MASK = 0b101;

    private final Path path;
    private final List<Page> pages = new ArrayList<>();
    private final Set<SampleType> types = EnumSet.noneOf(SampleType.class);
    private boolean cutOff;

    /** Where the first image's pixels must end, if more follow them: at the next tags, or the file's end. */
    private long endOfFirstBlock;

    private @Nullable List<@Nullable PageNote> notes;

    /** @param address of its tags; 0 where it has none of its own */
    private record Page(long address, long pixelAddress, IntFunction<Plane> byColour) {}

    private TiffPages(Path path) {
        this.path = path;
    }

    static TiffPages of(TiffDirectory first) throws IOException {
        TiffPages listed = new TiffPages(first.file().path());
        TiffPage image = new TiffPage(first);
        listed.add(first, image);
        listed.endOfFirstBlock = first.firstByteAfter(image.pixelAddress());
        Set<Long> seen = new HashSet<>(Set.of(first.offset()));
        TiffDirectory page = first;
        while (page != null && page.nextOffset() != 0) {
            listed.endBlockAt(page.nextOffset());
            if (!seen.add(page.nextOffset())) {
                throw first.file().damaged("its pages form a loop");
            }
            page = listed.addNext(page);
        }
        return listed;
    }

    /** A later file of a recording may have been begun, but hold no image yet. */
    static TiffPages ofPart(BinaryFile file) throws IOException {
        try {
            return of(TiffDirectory.first(file));
        } catch (InputException e) {
            if (!BinaryFile.isCutOff(e)) {
                throw e;
            }
            TiffPages none = new TiffPages(file.path());
            none.cutOff = true;
            return none;
        }
    }

    Path path() {
        return path;
    }

    int count() {
        return pages.size();
    }

    boolean isCutOff() {
        return cutOff;
    }

    boolean hasMixedTypes() {
        return types.size() > 1;
    }

    long pixelAddress(int page) {
        return pages.get(page).pixelAddress;
    }

    Plane plane(int page, int chosenColour) {
        return pages.get(page).byColour.apply(chosenColour);
    }

    /**
     * ImageJ past 4 GB and MetaMorph's STK give only the first image a page, and store the others behind it. They are
     * added if the file has room for them all.
     */
    void addUnpaged(TiffPage first, int images) {
        if (images <= count() || !first.isOneBlock() || first.addressOf(images) > endOfFirstBlock) {
            return;
        }
        for (int page = 0; page < count(); page++) {
            if (pixelAddress(page) != first.addressOf(page)) {
                return;
            }
        }
        for (int index = count(); index < images; index++) {
            Plane plane = first.following(index);
            pages.add(new Page(0, first.addressOf(index), colour -> plane));
        }
        cutOff = false;
    }

    /** Null where the page has none. All are read at the first call. */
    @Nullable
    PageNote note(int page) {
        List<@Nullable PageNote> all = notes == null ? readNotes() : notes;
        notes = all;
        return page < all.size() ? all.get(page) : null;
    }

    /** Empty where the page has none. */
    String description(int page, TiffDirectory first) throws IOException {
        long address = pages.get(page).address;
        return address == 0
                ? ""
                : first.at(address).texts(TiffTag.DESCRIPTION).stream()
                        .findFirst()
                        .orElse("");
    }

    /** Null where the file breaks off. */
    private @Nullable TiffDirectory addNext(TiffDirectory page) throws IOException {
        try {
            TiffDirectory next = page.at(page.nextOffset());
            if ((next.integer(TiffTag.SUBFILE_TYPE, 0) & THUMBNAIL_OR_MASK) == 0) {
                add(next, new TiffPage(next));
            }
            return next;
        } catch (InputException e) {
            if (!BinaryFile.isCutOff(e)) {
                throw e;
            }
            cutOff = true;
            return null;
        }
    }

    private void add(TiffDirectory tags, TiffPage image) {
        pages.add(new Page(tags.offset(), image.pixelAddress(), image.planes()));
        types.add(image.type());
    }

    private void endBlockAt(long address) {
        if (address > pixelAddress(0)) {
            endOfFirstBlock = Math.min(endOfFirstBlock, address);
        }
    }

    private List<@Nullable PageNote> readNotes() {
        List<@Nullable PageNote> read = new ArrayList<>();
        try (BinaryFile file = new BinaryFile(path)) {
            TiffDirectory first = TiffDirectory.first(file);
            if (!carriesNotes(first)) {
                return ImageJLabels.notes(first, count());
            }
            int tag = first.has(TiffTag.MICRO_MANAGER) ? TiffTag.MICRO_MANAGER : TiffTag.DESCRIPTION;
            for (int page = 0; page < count() && pages.get(page).address != 0; page++) {
                List<String> texts = first.at(pages.get(page).address).texts(tag);
                read.add(texts.isEmpty() ? null : PageNote.in(texts.get(0)));
            }
        } catch (InputException e) {
            if (!BinaryFile.isCutOff(e)) {
                throw e;
            }
            cutOff = true;
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
        return read;
    }

    /** Whether the program that took the images left a note on each page. */
    static boolean carriesNotes(TiffDirectory first) throws IOException {
        return first.has(TiffTag.MICRO_MANAGER)
                || first.texts(TiffTag.DESCRIPTION).stream().limit(1).anyMatch(MetaSeriesNotes::isIn);
    }
}
