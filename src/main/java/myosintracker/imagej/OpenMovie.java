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
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.io.images.MovieStack;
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
        RequestDialog dialog = dialog(
                        "Open Movie",
                        "Opens an HDF5, Refeyn, TDMS, NumPy, MATLAB, headerless, TIFF or FITS file,\n"
                                + "or a folder of frames that you type or drop here. Frames are read as they are shown.")
                .file(INPUT, "Movie")
                .required()
                .heading("Only where the file leaves it open");
        for (Setting setting : SETTINGS) {
            if (setting == Setting.FRAME_WIDTH) {
                dialog.heading("For pixels with no header");
            }
            dialog.setting(setting);
        }
        return dialog.show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Path path = request.requiredPath(INPUT).toAbsolutePath().normalize();
        Settings settings = request.settings(Settings::defaults);
        IJ.showStatus("Opening " + path);
        Movie movie = Jobs.open(path, settings);
        ImagePlus image = MovieStack.imageOf(movie, settings);
        FileInfo origin = new FileInfo();
        origin.fileName = movie.info().name();
        origin.directory = path.getParent() + File.separator;
        image.setFileInfo(origin);
        image.resetDisplayRange();
        image.show();
        IJ.showStatus("");
        for (Caveat caveat : movie.info().warnings()) {
            IJ.log(wrapped(movie.info().name() + ": "
                    + Message.of(caveat.measured(), " ", caveat.remedy()).in(wording())));
        }
    }
}
