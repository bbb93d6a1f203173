package myosintracker.common;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Text for a user, in which options stay values until a front end words them. The rest is never searched or rewritten,
 * so a file's name appears as it is.
 *
 * <pre>{@code
 * Message.of("Choose one with ", Setting.CHANNEL, ".").in(Wording.LABELS)
 * }</pre>
 */
public record Message(List<Part> parts) implements Serializable {
    public static final Message NONE = new Message(List.of());

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");

    /** A stretch of text, or the name of an option. */
    public sealed interface Part extends Serializable {
        String in(Wording wording);
    }

    record Text(String text) implements Part {
        @Override
        public String in(Wording wording) {
            return text;
        }
    }

    record Mention(UserOption option, @Nullable String value) implements Part {
        @Override
        public String in(Wording wording) {
            return value == null ? wording.name(option) : wording.name(option, value);
        }
    }

    public Message {
        parts = List.copyOf(parts);
    }

    /** Joins options, other messages, and anything else as its text. */
    public static Message of(Object... pieces) {
        List<Part> parts = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Message message) {
                parts.addAll(message.parts);
            } else if (piece instanceof UserOption option) {
                parts.add(new Mention(option, null));
            } else {
                parts.add(new Text(piece.toString()));
            }
        }
        return new Message(parts);
    }

    public boolean names(UserOption option) {
        return parts.stream().anyMatch(part -> part instanceof Mention mention && mention.option.equals(option));
    }

    public String in(Wording wording) {
        return parts.stream().map(part -> part.in(wording)).collect(Collectors.joining());
    }

    /** With an escape for each character that would move a terminal's cursor, or turn its line around. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** For where there is room for one line. A warning begins with what was seen, so this stands alone. */
    public String firstSentence(Wording wording) {
        return in(wording).split("(?<=\\.) (?!\\p{Ll})", 2)[0];
    }
}
