package myosintracker.io.planes;

import java.nio.file.Path;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** What to do with a file or a folder that no reader here takes. Bio-Formats is named only for what it opens. */
public final class ForeignFormats {
    private static final String MICROSCOPES = "nd2|czi|lif|lsm|oib|oif|oir|vsi|ims|dv|zvi|spe|sif|dcimg|cxd"
            + "|nd|ome|r3d|lei|sld|mvd2|ics|ids|msr|obf|sdt|his|pcoraw|ipl|pic|dm3|dm4|mrc|nrrd|nii|dcm|jp2|jpe?g|bmp|gif|pgm";
    private static final String VIDEOS = "avi|mov|mp4|m4v|mkv|webm|wmv|mpe?g|mts|flv|ogv";
    private static final String ARCHIVES = "zip|gz|tgz|bz2|xz|zst|7z|rar|tar";
    private static final List<String> ZARR_MARKS = List.of(".zarray", ".zgroup", "zarr.json");

    private ForeignFormats() {}

    public static InputException file(Path file) {
        if (endsIn(file, MICROSCOPES)) {
            return FileFaults.needsBioFormats(file + " is in a vendor's format, or another that is not read here.");
        }
        if (endsIn(file, VIDEOS)) {
            return new InputException(
                    file + " is a video, whose compression may have changed its pixels. Use the camera's own"
                            + " frames if you have them. Otherwise give the folder that this fills: ffmpeg -i VIDEO -pix_fmt gray FOLDER/%06d.png");
        }
        if (endsIn(file, ARCHIVES)) {
            return new InputException(file + " is a compressed file or an archive. Unpack it, and give what it holds.");
        }
        if (ZARR_MARKS.contains(FileNames.fileName(file))) {
            return zarr(file + " belongs to");
        }
        return new InputException(Message.of(
                file
                        + " is not a TIFF, FITS or PNG image, nor in another format that is read here. Export it as TIFF from the"
                        + " program that wrote it. If it holds bare pixels, give ",
                Setting.FRAME_WIDTH,
                ", ",
                Setting.FRAME_HEIGHT,
                " and ",
                Setting.PIXEL_TYPE,
                "."));
    }

    /** For one without images. */
    public static InputException folder(Path folder, List<Path> entries) {
        if (entries.stream().map(FileNames::fileName).anyMatch(ZARR_MARKS::contains)) {
            return zarr(folder + " is");
        }
        String advice = entries.stream()
                .filter(entry -> FileNames.hasArrayName(entry) || endsIn(entry, MICROSCOPES + "|" + VIDEOS))
                .findFirst()
                .map(entry -> "Files such as " + FileNames.fileName(entry)
                        + " are not joined: if each is a movie, name them one by one;"
                        + " if each is a frame, save them as one TIFF stack.")
                .orElse("Give a movie, or a folder with one file per frame.");
        return new InputException(folder + " holds no TIFF, PNG or FITS files. " + advice);
    }

    private static InputException zarr(String subject) {
        return new InputException(
                subject + " a Zarr store, which is not read here. Save its array of frames as TIFF or .npy,"
                        + " in Python with numpy.save('movie.npy', zarr.open(ARRAY, mode='r')[:]).");
    }

    private static boolean endsIn(Path file, String endings) {
        return FileNames.fileName(file).matches("(?is).*\\.(" + endings + ")");
    }
}
