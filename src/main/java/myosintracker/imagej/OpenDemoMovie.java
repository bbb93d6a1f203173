package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.TypedScales;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Scales;
import myosintracker.simulation.Simulation;
import myosintracker.workflow.Demo;

/** Opens a simulated movie. */
public final class OpenDemoMovie extends PlainCommand {
    public OpenDemoMovie() {}

    @Override
    void execute(Request request, RunControl control) {
        demoImage().show();
    }

    /** Its dialog starts from the demo's method. */
    static ImagePlus demoImage() {
        IJ.showStatus("Simulating the demo movie");
        Movie movie = Simulation.demoMovie();
        ImagePlus image = ImagePlusMovies.toImagePlus(movie);
        image.resetDisplayRange();
        TypedScales.keep(image, Scales.pinned(Demo.settings(), movie.info().calibration()));
        IJ.showStatus("");
        return image;
    }
}
