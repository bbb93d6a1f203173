package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.simulation.Simulation;

/** Opens a simulated movie. */
public final class OpenDemoMovie extends PlainCommand {
    public OpenDemoMovie() {}

    @Override
    void execute(Request request, RunControl control) {
        IJ.showStatus("Simulating the demo movie");
        ImagePlus image = ImagePlusMovies.toImagePlus(Simulation.demoMovie());
        image.resetDisplayRange();
        image.show();
        IJ.showStatus("");
    }
}
