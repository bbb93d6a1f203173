package myosintracker.imagej;

import myosintracker.common.RunControl;

/** Opens the tables of the current image's result, those of its tracks and spots too. */
public final class ShowTables extends PlainCommand {
    public ShowTables() {}

    @Override
    void execute(Request request, RunControl control) {
        ShownTables.showAll(ShownResult.current().latest());
    }
}
