package myosintracker.imagej;

import org.scijava.Priority;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/** Keeps SciJava from asking for, or guessing, the inputs of {@link TrackMovieCommand} that a script has left out. */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class NoInputDialog extends AbstractPreprocessorPlugin {
    public NoInputDialog() {}

    @Override
    public void process(org.scijava.module.Module module) {
        if (module.getDelegateObject() instanceof TrackMovieCommand) {
            module.getInfo().inputs().forEach(input -> module.resolveInput(input.getName()));
            // SciJava cannot show it, and would open its console to say so.
            module.resolveOutput("result");
        }
    }
}
