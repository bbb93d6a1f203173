package myosintracker.io.tiff;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.timeline.ClockTime;
import myosintracker.movie.Calibration;
import myosintracker.movie.ScaleSource;
import org.jspecify.annotations.Nullable;

/** The JSON that Micro-Manager writes for each image. Versions differ in their keys, and in quoting numbers. */
public final class MicroManagerNotes {
    /** Beside separate image files. */
    public static final String LISTING = "metadata.txt";

    private static final String LISTED_FILE = "Metadata-";

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> axes = new TreeMap<>();

    private MicroManagerNotes() {}

    /** Null where the text holds no JSON object. A slice's label has the file's name before it. */
    static @Nullable PageNote parse(String text) {
        int start = text.startsWith("{") ? 0 : text.indexOf("\n{") + 1;
        if (!text.startsWith("{", start)) {
            return null;
        }
        try {
            return read(new JsonReader(new StringReader(text.substring(start)))).note();
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            return null;
        }
    }

    /** Of an entry in NDTiff's index; null where it is damaged. */
    static PageNote.@Nullable Place place(String axesJson) {
        PageNote note = parse("{\"Axes\":" + axesJson + "}");
        return note == null ? null : note.place();
    }

    /** By file name, as far as the listing can be read: a crash leaves it without an end. */
    public static Map<String, PageNote> listedIn(Path folder) {
        Map<String, PageNote> notes = new HashMap<>();
        try (JsonReader json = new JsonReader(
                new InputStreamReader(Files.newInputStream(folder.resolve(LISTING)), StandardCharsets.UTF_8))) {
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (key.startsWith(LISTED_FILE) || key.startsWith("FrameKey-")) {
                    MicroManagerNotes entry = read(json);
                    String name =
                            key.startsWith(LISTED_FILE) ? key.substring(LISTED_FILE.length()) : entry.text("FileName");
                    notes.put(name.replaceFirst("^.*[/\\\\]", ""), entry.note());
                } else {
                    json.skipValue();
                }
            }
            return notes;
        } catch (IOException | IllegalStateException | NumberFormatException e) {
            return notes;
        }
    }

    private static MicroManagerNotes read(JsonReader json) throws IOException {
        MicroManagerNotes notes = new MicroManagerNotes();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if ((key.equals("Axes") || key.equals("AxesPositions")) && json.peek() == JsonToken.BEGIN_OBJECT) {
                json.beginObject();
                while (json.hasNext()) {
                    putPlain(json.nextName().toLowerCase(Locale.ROOT), json, notes.axes);
                }
                json.endObject();
            } else {
                putPlain(key, json, notes.values);
            }
        }
        json.endObject();
        return notes;
    }

    private static void putPlain(String key, JsonReader json, Map<String, String> into) throws IOException {
        if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
            into.put(key, json.nextString());
        } else {
            json.skipValue();
        }
    }

    private PageNote note() {
        return new PageNote(
                axes.isEmpty() ? placeByIndices() : placeByAxes(),
                !axes.isEmpty(),
                HeaderText.number(text("ElapsedTime-ms")) / 1000,
                ClockTime.seconds(text("TimeReceivedByCore", "ReceivedTime")),
                Calibration.of(HeaderText.number(text("PixelSizeUm", "PixelSize_um")), Double.NaN)
                        .from(ScaleSource.MICRO_MANAGER));
    }

    private PageNote.Place placeByIndices() {
        return new PageNote.Place(
                String.valueOf(index(text("ChannelIndex"))).intern(),
                index(text("SliceIndex", "Slice")),
                index(text("FrameIndex", "Frame")),
                String.valueOf(index(text("PositionIndex"))).intern());
    }

    /** NDTiff has axes of any name, and leaves the indices at 0. */
    private PageNote.Place placeByAxes() {
        Map<String, String> others = new TreeMap<>(axes);
        String channel = Objects.requireNonNullElse(others.remove("channel"), "0");
        int slice = index(Objects.requireNonNullElse(others.remove("z"), ""));
        String timeAxis = others.containsKey("time") ? "time" : others.containsKey("t") ? "t" : "frame";
        int time = index(Objects.requireNonNullElse(others.remove(timeAxis), ""));
        return new PageNote.Place(
                channel.intern(), slice, time, others.toString().intern());
    }

    /** Of the first key that stands; empty if none does. */
    private String text(String... keys) {
        for (String key : keys) {
            String text = values.get(key);
            if (text != null) {
                return text;
            }
        }
        return "";
    }

    private static int index(String text) {
        return (int) HeaderText.number(text);
    }
}
