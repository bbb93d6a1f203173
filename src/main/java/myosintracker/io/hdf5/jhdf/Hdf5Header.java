package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.Message;
import io.jhdf.object.message.SharedMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a group's or a dataset's header, each parsed only when it is asked for. jhdf parses all at once, and so
 * gives up an object for an attribute that nobody needs.
 */
final class Hdf5Header {
    static final int SPACE = 1;
    static final int LINK_INFO = 2;
    static final int TYPE = 3;
    static final int LINK = 6;
    static final int EXTERNAL_FILES = 7;
    static final int LAYOUT = 8;
    static final int FILTERS = 11;
    static final int SYMBOL_TABLE = 17;

    private static final int ATTRIBUTE = 12;
    private static final int CONTINUATION = 16;
    private static final int ATTRIBUTE_INFO = 21;
    private static final int SHARED = 1 << 1;

    private static final int OLD_PREFIX_BYTES = 16;
    private static final int OLD_SIZE_AT = 8;
    private static final int OLD_MESSAGE_PREFIX_BYTES = 8;

    /** The signature, the version and these flags. */
    private static final int PREFIX_BYTES = 6;

    private static final int HAS_ORDER = 1 << 2;
    private static final int HAS_LIMITS = 1 << 4;
    private static final int HAS_TIMES = 1 << 5;
    private static final int MESSAGE_PREFIX_BYTES = 4;

    private final Hdf5Storage storage;
    private final List<Stored> messages = new ArrayList<>();

    private record Stored(int type, byte flags, ByteBuffer bytes) {
        ByteBuffer body() {
            return bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    Hdf5Header(Hdf5Storage storage, long address) {
        this.storage = storage;
        ByteBuffer start = storage.map(address, OLD_PREFIX_BYTES);
        if (start.get(0) == 1) {
            readBlock(storage.map(address + OLD_PREFIX_BYTES, start.getInt(OLD_SIZE_AT)), OLD_MESSAGE_PREFIX_BYTES);
            return;
        }
        int flags = start.get(PREFIX_BYTES - 1);
        int sizeAt = PREFIX_BYTES
                + ((flags & HAS_TIMES) == 0 ? 0 : 4 * Integer.BYTES)
                + ((flags & HAS_LIMITS) == 0 ? 0 : 2 * Short.BYTES);
        int sizeBytes = 1 << (flags & 3);
        long size = Utils.readBytesAsUnsignedLong(storage.map(address + sizeAt, sizeBytes), sizeBytes);
        readBlock(
                storage.verified(address, sizeAt + sizeBytes + size, "OHDR").position(sizeAt + sizeBytes),
                MESSAGE_PREFIX_BYTES + ((flags & HAS_ORDER) == 0 ? 0 : Short.BYTES));
    }

    boolean has(int type) {
        return stored(type).findAny().isPresent();
    }

    List<ByteBuffer> bodies(int type) {
        return stored(type).map(Stored::body).toList();
    }

    /** Unparsed, since jhdf fails on some that are no numbers. */
    ByteBuffer typeBytes() {
        return only(TYPE).body();
    }

    /** It must be present. */
    <T extends Message> T message(int type, Class<T> kind) {
        Stored stored = only(type);
        ByteBuffer framed = ByteBuffer.allocate(MESSAGE_PREFIX_BYTES + stored.bytes.limit())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) type)
                .putShort((short) stored.bytes.limit())
                .put(stored.flags)
                .put(stored.body());
        return kind.cast(Message.readObjectHeaderV2Message(framed.flip(), storage, false));
    }

    /** Null where there is none. The others are left unparsed. */
    @Nullable
    AttributeMessage attribute(String name) {
        List<ByteBuffer> all = new ArrayList<>(bodies(ATTRIBUTE));
        AttributeInfoMessage info = has(ATTRIBUTE_INFO) ? message(ATTRIBUTE_INFO, AttributeInfoMessage.class) : null;
        if (info != null && info.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS) {
            FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
            int hash = ChecksumUtils.checksum(name.getBytes(StandardCharsets.UTF_8));
            new BTreeV2<AttributeNameForIndexedAttributesRecord>(storage, info.getAttributeNameBTreeAddress())
                    .getRecords().stream()
                            .filter(entry -> (int) entry.getHash() == hash)
                            .forEach(entry -> all.add(heap.getId(entry.getHeapId())));
        }
        return all.stream()
                .map(body -> body.slice().order(ByteOrder.LITTLE_ENDIAN))
                .filter(body -> nameOfAttribute(body).equals(name))
                .findFirst()
                .map(body -> new AttributeMessage(body, storage, new BitSet()))
                .orElse(null);
    }

    /** It follows the version, the flags, three sizes, and from version 3 on a character set. */
    private static String nameOfAttribute(ByteBuffer body) {
        return Hdf5Links.textAt(body, 2 + 3 * Short.BYTES + (body.get(0) < 3 ? 0 : 1));
    }

    /** One that is shared, as a type with a name is, lies in another header. */
    private Stored only(int type) {
        Stored stored = stored(type).findFirst().orElseThrow();
        if ((stored.flags & SHARED) == 0) {
            return stored;
        }
        long home = new SharedMessage(stored.body(), storage.getSuperblock()).getObjectHeaderAddress();
        return new Hdf5Header(storage, home).stored(type).findFirst().orElseThrow();
    }

    private Stream<Stored> stored(int type) {
        return messages.stream().filter(message -> message.type == type);
    }

    private void readBlock(ByteBuffer block, int prefixBytes) {
        boolean old = prefixBytes == OLD_MESSAGE_PREFIX_BYTES;
        while (block.remaining() >= prefixBytes) {
            ByteBuffer prefix = Utils.createSubBuffer(block, prefixBytes);
            int type = old ? prefix.getChar() : prefix.get() & 0xff;
            ByteBuffer body = Utils.createSubBuffer(block, prefix.getChar());
            if (type != CONTINUATION) {
                messages.add(new Stored(type, prefix.get(), body));
                continue;
            }
            long address = storage.address(body);
            long length = Utils.readBytesAsUnsignedLong(body, storage.getSizeOfLengths());
            readBlock(
                    old ? storage.map(address, length) : storage.verified(address, length - Integer.BYTES, "OCHK"),
                    prefixBytes);
        }
    }
}
