package myosintracker.io.hdf5.jhdf;

import io.jhdf.Superblock;
import io.jhdf.SymbolTableEntry;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Series;
import org.jspecify.annotations.Nullable;

/** Opens a file with jhdf, and turns whatever that throws into a refusal. jhdf is loaded with this class, and no sooner. */
public final class Hdf5File {
    private Hdf5File() {}

    /**
     * The tree and its datasets serve only until the reader returns.
     *
     * @param start of the signature
     */
    public static Series read(BinaryFile file, long start, Hdf5Tree.Reader reader) throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            Superblock superblock = Superblock.readSuperblock(channel, start);
            if (superblock.getBaseAddressByte() != start) {
                throw file.damaged("its addresses do not count from its start");
            }
            file.require(0, superblock.getEndOfFileAddress());
            Hdf5Storage storage = new Hdf5Storage(file, superblock);
            long root = superblock instanceof Superblock.SuperblockV0V1 old
                    ? new SymbolTableEntry(storage, old.getRootGroupSymbolTableAddress() - start)
                            .getObjectHeaderAddress()
                    : ((Superblock.SuperblockV2V3) superblock).getRootGroupObjectHeaderAddress();
            return reader.seriesIn(new Hdf5Tree(storage, root));
        } catch (RuntimeException e) {
            throw refusal(file.path(), e);
        } catch (StackOverflowError | OutOfMemoryError e) {
            // jhdf follows a tree that holds itself, and sizes some lists by counts that it has not checked.
            throw Hdf5Storage.tooIntricate(file.path());
        }
    }

    /** jhdf wraps whatever is thrown, often several times. */
    private static <T extends Throwable> @Nullable T causeOf(Throwable thrown, Class<T> kind) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (kind.isInstance(cause)) {
                return kind.cast(cause);
            }
        }
        return null;
    }

    private static InputException refusal(Path file, RuntimeException thrown) {
        InputException own = causeOf(thrown, InputException.class);
        if (own != null) {
            return own;
        }
        UnsupportedHdfException unsupported = causeOf(thrown, UnsupportedHdfException.class);
        return new InputException(
                unsupported == null
                        ? file
                                + " is damaged or truncated: its HDF5 structure cannot be read. Copy or export the file again."
                        : file + " is damaged, or uses a part of HDF5 that is not read here ("
                                + unsupported.getMessage()
                                + "). Copy the frames into a new file, with h5py's defaults.",
                thrown);
    }
}
