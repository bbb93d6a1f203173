package myosintracker.imagej;

import java.util.Map;
import java.util.Set;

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
}
