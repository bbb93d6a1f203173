package myosintracker.trackmate;

import fiji.plugin.trackmate.util.TMUtils;
import java.util.function.Supplier;
import org.scijava.object.ObjectIndex;
import org.scijava.object.ObjectService;

/** What must outlive TrackMate's modules belongs to its SciJava context. */
final class ContextObjects {
    private ContextObjects() {}

    /** Made at the first call. It is not announced, since that would wait for Swing's thread. */
    static synchronized <T> T theOne(Class<T> kind, Supplier<T> maker) {
        ObjectIndex<Object> objects =
                TMUtils.getContext().service(ObjectService.class).getIndex();
        if (objects.get(kind).isEmpty()) {
            objects.add(maker.get());
        }
        return kind.cast(objects.get(kind).get(0));
    }
}
