package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.SymbolTableMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import myosintracker.io.planes.HeaderText;

/** The members of a group. h5py writes names in UTF-8 but may flag them as ASCII, which jhdf would believe. */
final class Hdf5Links {
    private static final int HAS_ORDER = 1 << 2;
    private static final int HAS_KIND = 1 << 3;
    private static final int HAS_CHARACTER_SET = 1 << 4;
    private static final int SOFT = 1;
    private static final int SOFT_ENTRY = 2;

    sealed interface Link permits Hard, Soft, External {}

    record Hard(long address) implements Link {}

    record Soft(String path) implements Link {}

    record External(String file) implements Link {}

    private final Hdf5Storage storage;
    private final Map<String, Link> links = new LinkedHashMap<>();

    private Hdf5Links(Hdf5Storage storage) {
        this.storage = storage;
    }

    /** By name; none for what is no group. */
    static Map<String, Link> of(Hdf5Header header, Hdf5Storage storage) {
        Hdf5Links group = new Hdf5Links(storage);
        if (header.has(Hdf5Header.SYMBOL_TABLE)) {
            group.readTable(header.message(Hdf5Header.SYMBOL_TABLE, SymbolTableMessage.class));
        } else if (header.has(Hdf5Header.LINK_INFO)) {
            header.bodies(Hdf5Header.LINK).forEach(group::readMessage);
            group.readHeap(header.message(Hdf5Header.LINK_INFO, LinkInfoMessage.class));
        }
        return group.links;
    }

    /** Up to the next zero. */
    static String textAt(ByteBuffer bytes, int start) {
        int end = start;
        while (bytes.get(end) != 0) {
            end++;
        }
        return HeaderText.decoded(bytes.slice(start, end - start));
    }

    private void readTable(SymbolTableMessage table) {
        ByteBuffer texts = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
        for (long node :
                BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
            for (SymbolTableEntry entry : new GroupSymbolTableNode(storage, node).getSymbolTableEntries()) {
                add(
                        textAt(texts, entry.getLinkNameOffset()),
                        entry.getCacheType() == SOFT_ENTRY
                                ? new Soft(textAt(texts, entry.getLinkValueOffset()))
                                : new Hard(entry.getObjectHeaderAddress()));
            }
        }
    }

    private void readHeap(LinkInfoMessage info) {
        if (info.getBTreeNameIndexAddress() != Constants.UNDEFINED_ADDRESS) {
            FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
            new BTreeV2<LinkNameForIndexedGroupRecord>(storage, info.getBTreeNameIndexAddress())
                    .getRecords()
                    .forEach(link -> readMessage(heap.getId(link.getId()).order(ByteOrder.LITTLE_ENDIAN)));
        }
    }

    private void readMessage(ByteBuffer message) {
        int flags = message.position(message.position() + 1).get();
        int kind = (flags & HAS_KIND) == 0 ? 0 : message.get();
        message.position(message.position()
                + ((flags & HAS_ORDER) == 0 ? 0 : Long.BYTES)
                + ((flags & HAS_CHARACTER_SET) == 0 ? 0 : 1));
        String name = HeaderText.decoded(
                Utils.createSubBuffer(message, Utils.readBytesAsUnsignedInt(message, 1 << (flags & 3))));
        if (kind == 0) {
            add(name, new Hard(storage.address(message)));
        } else {
            ByteBuffer target = Utils.createSubBuffer(message, message.getChar());
            add(name, kind == SOFT ? new Soft(HeaderText.decoded(target)) : new External(textAt(target, 1)));
        }
    }

    private void add(String name, Link link) {
        if (links.put(name, link) != null) {
            throw storage.file().damaged("a group has two members named " + name);
        }
    }
}
