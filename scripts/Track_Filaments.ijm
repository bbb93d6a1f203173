// Tracks the current movie, or the demo movie if none is open, and writes the result folder.
// The folder is the macro's argument, or is asked for. A key that is left out takes its default.
folder = getArgument();
if (folder == "")
    folder = getDirectory("Choose a folder for the result");
if (nImages == 0)
    run("Open Demo Movie");
run("Track Filaments...", "method=paper threshold=1.5 output=[" + folder + "]");
