package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.io.images.MovieStack;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.ForeignFormats;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.workflow.Jobs;
import org.jspecify.annotations.Nullable;

/** Opens whatever the command line reads, as a virtual stack with its scales. */
public final class OpenMovie extends MenuCommand {
    /** The settings that choose what is read from a file. */
    static final List<Setting> SETTINGS = Stream.concat(
                    Stream.of(Setting.CHANNEL), Setting.of(Setting.Stage.FILE).stream())
            .toList();

    private static final String INPUT = "input";

    public OpenMovie() {}

    @Override
    Set<String> keys() {
        return Stream.concat(
                        Stream.of(INPUT, Request.SETTINGS), SETTINGS.stream().map(Setting::key))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    @Nullable
    Request ask() {
        return dialog(
                        "Open Movie",
                        "Opens an HDF5, Refeyn, TDMS, NumPy, MATLAB, headerless, TIFF or FITS file,\n"
                                + "or a folder of frames that you type or drop here. Frames are read as they are shown.")
                .file(INPUT, "Movie")
                .required()
                .more("Where the file leaves it open", SETTINGS)
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Path path = request.requiredPath(INPUT).toAbsolutePath().normalize();
        Settings settings = request.settings(Settings::defaults);
        IJ.showStatus("Opening " + path);
        virtual(path, settings).show();
        IJ.showStatus("");
    }

    /** Not yet shown. A vendor's format goes through ImageJ, and so in Fiji through Bio-Formats. */
    static ImagePlus image(Path path, Settings settings) {
        if (!FileNames.hasVendorName(path)) {
            return virtual(path, settings);
        }
        IJ.redirectErrorMessages(true);
        ImagePlus image = IJ.openImage(path.toString());
        IJ.redirectErrorMessages(false);
        if (image == null) {
            throw ForeignFormats.file(path);
        }
        return image;
    }

    private static ImagePlus virtual(Path path, Settings settings) {
        Movie movie = Jobs.open(path, settings);
        ImagePlus image = MovieStack.imageOf(movie, settings);
        FileInfo origin = new FileInfo();
        origin.fileName = movie.info().name();
        origin.directory = path.getParent() + File.separator;
        image.setFileInfo(origin);
        image.resetDisplayRange();
        for (Caveat caveat : movie.info().warnings()) {
            IJ.log(wrapped(movie.info().name() + ": "
                    + Message.of(caveat.measured(), " ", caveat.remedy()).in(wording())));
        }
        return image;
    }
}
