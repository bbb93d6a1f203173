package myosintracker.testing;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The public members of a class as text, with their generic types. A compiled caller depends on exactly these. */
public final class Signatures {
    private Signatures() {}

    /** Such as {@code List<String> Result.warnings()}. */
    public static List<String> of(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getConstructors()).map(Executable::toGenericString),
                        Stream.of(type.getMethods()).map(Executable::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(Function.identity())
                .map(signature -> signature.replaceAll("public |abstract |final |\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", ""))
                .toList();
    }
}
