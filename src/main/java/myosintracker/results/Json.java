package myosintracker.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.common.TextFiles;
import myosintracker.statistics.Estimate;

/** JSON files with a format version, and null where a number is undefined. */
public final class Json {
    /** Raised only with a migration that keeps older files readable. */
    public static final int FORMAT_VERSION = 1;

    private static final String VERSION_KEY = "format_version";

    private Json() {}

    public static JsonObject versioned() {
        JsonObject object = new JsonObject();
        object.addProperty(VERSION_KEY, FORMAT_VERSION);
        return object;
    }

    public static JsonElement number(double value) {
        return Double.isFinite(value)
                ? new JsonPrimitive(new BigDecimal(Numbers.rounded(value, 10)))
                : JsonNull.INSTANCE;
    }

    public static JsonArray texts(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }

    static JsonArray integers(List<Integer> integers) {
        JsonArray array = new JsonArray();
        integers.forEach(array::add);
        return array;
    }

    /** Empty where the key holds no list. Whatever else than a number the list holds is passed over. */
    static List<Integer> integersIn(JsonObject object, String key) {
        return object.get(key) instanceof JsonArray array
                ? array.asList().stream()
                        .filter(item -> item instanceof JsonPrimitive value && value.isNumber())
                        .map(JsonElement::getAsInt)
                        .toList()
                : List.of();
    }

    public static JsonObject estimate(Estimate estimate) {
        JsonObject object = new JsonObject();
        object.add("value", number(estimate.value()));
        object.add("standard_error", number(estimate.standardError()));
        object.add("low", number(estimate.low()));
        object.add("high", number(estimate.high()));
        object.addProperty("tracks", estimate.tracks());
        object.addProperty("reason", estimate.isDefined() ? null : estimate.reason());
        return object;
    }

    public static void write(JsonObject object, Path file) throws IOException {
        Files.writeString(
                file,
                new GsonBuilder()
                                .setPrettyPrinting()
                                .serializeNulls()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(object) + "\n");
    }

    /** The file's object, less its version, which is checked. */
    public static JsonObject read(Path file) {
        JsonObject object = new JsonObject();
        try (com.google.gson.stream.JsonReader reader =
                new com.google.gson.stream.JsonReader(new StringReader(TextFiles.read(file)))) {
            if (reader.peek() != com.google.gson.stream.JsonToken.BEGIN_OBJECT) {
                throw new InputException(file
                        + " holds no JSON object. Give a file that Myosin Tracker wrote, or one of the same form.");
            }
            reader.beginObject();
            while (reader.hasNext()) {
                String key = reader.nextName();
                if (object.has(key)) {
                    throw new InputException(file + " has '" + key + "' twice. Keep one of the two.");
                }
                object.add(key, JsonParser.parseReader(reader));
            }
            reader.endObject();
            // Fails if anything follows.
            reader.peek();
        } catch (IOException | JsonParseException e) {
            Matcher place = Pattern.compile("at line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    file + " is not valid JSON" + (place.find() ? " " + place.group() : "")
                            + ". Mend it: plain double quotes, decimal points, no comments, and no comma after the last entry.",
                    e);
        }
        if (numberIn(object, VERSION_KEY) > FORMAT_VERSION) {
            throw new InputException(file + " has format version " + object.get(VERSION_KEY)
                    + ", from a later Myosin Tracker. Update to read it.");
        }
        object.remove(VERSION_KEY);
        return object;
    }

    /** NaN where the key holds no number. */
    public static double numberIn(JsonObject object, String key) {
        return object.get(key) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : Double.NaN;
    }

    /** Empty where the key holds no text. */
    public static String textIn(JsonObject object, String key) {
        return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    /** Empty where the key holds no object. */
    public static JsonObject objectIn(JsonObject object, String key) {
        return object.get(key) instanceof JsonObject found ? found : new JsonObject();
    }

    static List<JsonObject> objectsIn(JsonObject object, String key) {
        return elementsIn(object, key, JsonObject.class);
    }

    public static List<String> textsIn(JsonObject object, String key) {
        return elementsIn(object, key, JsonPrimitive.class).stream()
                .map(JsonPrimitive::getAsString)
                .toList();
    }

    /** Those of this kind; none where the key holds no array. */
    private static <E extends JsonElement> List<E> elementsIn(JsonObject object, String key, Class<E> kind) {
        return object.get(key) instanceof JsonArray array
                ? array.asList().stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .toList()
                : List.of();
    }
}
