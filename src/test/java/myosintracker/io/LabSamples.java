package myosintracker.io;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.io.tdms.TdmsWriter;
import myosintracker.testing.DamagedFiles.Sample;

/** Sound files for each reader of a lab's format, to be damaged. They are small, so that most damage hits their structure. */
enum LabSamples {
    HDF5(
            "contiguous.h5",
            "gzip.h5",
            "lzf.h5",
            "lz4.h5",
            "labelled.h5",
            "unwritten.h5",
            "roomy.h5",
            "growing-rows.h5",
            "growing.h5",
            "stopped-fixed.h5",
            "stopped-growing.h5",
            "annotated.h5",
            "v73.mat"),
    REFEYN("current.mp"),
    MATLAB("v6.mat", "v7.mat", "struct.mat"),
    NUMPY("packed.npz"),
    TDMS,
    HEADERLESS;

    private final String[] names;

    LabSamples(String... names) {
        this.names = names;
    }

    List<Sample> writeInto(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(Files.copy(LabFiles.SAMPLES.resolve(name), folder.resolve(name)));
        }
        switch (this) {
            case REFEYN ->
                files.add(LabFiles.hdf5(folder.resolve("unflagged.mp"), root -> {
                    root.putDataset(
                            "frame", LabFiles.frames(true), LabFiles.unsigned().build());
                    root.putDataset(
                            "keyframe",
                            LabFiles.frames(IntStream.of(0, LabFiles.FRAMES - 1), false),
                            LabFiles.unsigned().build());
                }));
            case NUMPY -> files.add(LabFiles.npy(folder.resolve("a.npy"), "tyx", true, ByteOrder.BIG_ENDIAN));
            case TDMS -> files.add(TdmsWriter.varied().to(folder.resolve("a.tdms")));
            case HEADERLESS ->
                files.add(LabFiles.write(
                        folder.resolve("9_6_7_uint16.raw"), LabFiles.pixels("tyx", ByteOrder.LITTLE_ENDIAN)));
            default -> {}
        }
        return files.stream()
                .map(file -> new Sample(file, () -> LabFiles.open(file)))
                .toList();
    }
}
