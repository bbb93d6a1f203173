package myosintracker.imagej;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import myosintracker.common.RunControl;

/** An entry that asks nothing. */
abstract class PlainCommand extends MenuCommand {
    @Override
    Set<String> keys() {
        return Set.of();
    }

    @Override
    Request ask() {
        return new Request(Map.of());
    }

    /** For a window's button: on a thread of its own, with a command's progress, Esc and errors. */
    static void launch(Consumer<RunControl> job) {
        PlainCommand command = new PlainCommand() {
            @Override
            void execute(Request request, RunControl control) {
                job.accept(control);
            }
        };
        new Thread(() -> command.run(""), TITLE).start();
    }
}
