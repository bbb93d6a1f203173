package myosintracker.results;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.movie.Mask;

/** The mask in summary.json: x,y,width,height of each box, with spaces between the boxes. */
final class StoredMask {
    private static final String KEY = "mask_px";
    private static final Pattern BOX = Pattern.compile("(\\d{1,9}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9})");

    private StoredMask() {}

    static void addTo(JsonObject summary, Mask mask) {
        String boxes = mask.boxes().stream()
                .map(box -> box.x() + "," + box.y() + "," + box.width() + "," + box.height())
                .collect(Collectors.joining(" "));
        summary.addProperty(KEY, mask.isEmpty() ? null : boxes);
    }

    static Mask in(JsonObject summary, Path file) {
        String text = Json.textIn(summary, KEY).strip();
        List<Mask.Box> boxes = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" +", -1)) {
            Matcher box = BOX.matcher(word);
            if (!box.matches()) {
                throw new InputException(
                        "The " + KEY + " in " + file + " is no list of x,y,width,height. Track the movie again.");
            }
            boxes.add(new Mask.Box(
                    Integer.parseInt(box.group(1)),
                    Integer.parseInt(box.group(2)),
                    Integer.parseInt(box.group(3)),
                    Integer.parseInt(box.group(4))));
        }
        return new Mask(boxes);
    }
}
