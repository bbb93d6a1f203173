package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.HdfFile;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetLoader;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.io.planes.Series;

/**
 * The datasets of an HDF5 file, by path. The groups are walked with jhdf's parts rather than its HdfFile, which takes no
 * other storage, and gives up a whole group for one member that it cannot read. Links to other files are not followed.
 */
public final class Hdf5Tree {
    /** Where MATLAB keeps the contents of cells and objects. */
    private static final Set<String> MATLAB_INTERNALS = Set.of("#refs#", "#subsystem#");

    private static final int SOFT_LINK_ENTRY = 2;

    private final HdfFile root;
    private final Hdf5Storage storage;
    private final Set<Long> visited = new HashSet<>();
    private final Map<String, Hdf5Dataset> datasets = new LinkedHashMap<>();
    private final List<String> unread = new ArrayList<>();

    @FunctionalInterface
    public interface Reader {
        Series seriesIn(Hdf5Tree tree) throws IOException;
    }

    Hdf5Tree(HdfFile root, Hdf5Storage storage) {
        this.root = root;
        this.storage = storage;
        visit("", root.getAddress());
    }

    /** One with several names is listed under the first. */
    public Map<String, Hdf5Dataset> datasets() {
        return datasets;
    }

    /** The members that could not be looked at, each with the reason. */
    public List<String> unread() {
        return unread;
    }

    private void visit(String path, long address) {
        if (!visited.add(address) || MATLAB_INTERNALS.contains(path)) {
            return;
        }
        ObjectHeader header;
        try {
            header = ObjectHeader.readObjectHeader(storage, address);
        } catch (RuntimeException e) {
            UnsupportedHdfException unsupported = Hdf5File.causeOf(e, UnsupportedHdfException.class);
            if (unsupported == null) {
                throw e;
            }
            unread.add(path + " (" + unsupported.getMessage() + ")");
            return;
        }
        String prefix = path.isEmpty() ? "" : path + "/";
        if (header.hasMessageOfType(DataSpaceMessage.class)
                && header.getMessageOfType(DataTypeMessage.class).isMessageShared()) {
            // jhdf takes the pointer to such a type for the type itself.
            if (header.getMessageOfType(DataSpaceMessage.class).getDataSpace().getDimensionsAsLong().length > 2) {
                unread.add(path + " (its type is stored apart, under a name)");
            }
        } else if (header.hasMessageOfType(DataSpaceMessage.class)) {
            datasets.put(
                    path,
                    new Hdf5Dataset(path, DatasetLoader.createDataset(storage, header, path, root), header, storage));
        } else if (header.hasMessageOfType(SymbolTableMessage.class)) {
            visitSymbolTable(prefix, header.getMessageOfType(SymbolTableMessage.class));
        } else if (header.hasMessageOfType(LinkInfoMessage.class)) {
            for (LinkMessage link : links(header)) {
                if (link.getLinkType() == LinkMessage.LinkType.HARD) {
                    visit(prefix + link.getLinkName(), link.getHardLinkAddress());
                } else if (link.getLinkType() == LinkMessage.LinkType.EXTERNAL) {
                    unread.add(prefix + link.getLinkName() + " (a link into " + link.getExternalFile() + ")");
                }
            }
        }
    }

    private void visitSymbolTable(String prefix, SymbolTableMessage table) {
        ByteBuffer names = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
        for (long node :
                BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
            for (SymbolTableEntry entry : new GroupSymbolTableNode(storage, node).getSymbolTableEntries()) {
                if (entry.getCacheType() != SOFT_LINK_ENTRY) {
                    visit(
                            prefix + Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
                            entry.getObjectHeaderAddress());
                }
            }
        }
    }

    private List<LinkMessage> links(ObjectHeader header) {
        LinkInfoMessage info = header.getMessageOfType(LinkInfoMessage.class);
        if (info.getBTreeNameIndexAddress() == Constants.UNDEFINED_ADDRESS) {
            return header.getMessagesOfType(LinkMessage.class);
        }
        FractalHeap heap = new FractalHeap(storage, info.getFractalHeapAddress());
        return new BTreeV2<LinkNameForIndexedGroupRecord>(storage, info.getBTreeNameIndexAddress())
                .getRecords().stream()
                        .map(link -> LinkMessage.fromBuffer(heap.getId(link.getId()), storage.getSuperblock()))
                        .toList();
    }
}
