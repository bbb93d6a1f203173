package myosintracker.imagej;

import ij.IJ;
import ij.Menus;
import java.awt.HeadlessException;
import java.util.Map;

/** Runs a macro file without a display. ImageJ cannot build its menus there, so like Fiji this lists the commands. */
public final class HeadlessUser {
    private HeadlessUser() {}

    public static void main(String[] args) {
        try {
            IJ.run("Crop");
        } catch (HeadlessException noMenus) {
            @SuppressWarnings("unchecked")
            Map<String, String> commands = Menus.getCommands();
            commands.put("Crop", "ij.plugin.Resizer(\"crop\")");
            commands.put("Track Filaments...", "myosintracker.imagej.TrackFilaments");
        }
        IJ.runMacroFile(args[0]);
    }
}
