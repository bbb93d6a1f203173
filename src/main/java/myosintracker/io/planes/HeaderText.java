package myosintracker.io.planes;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Values that a header holds as text. */
public final class HeaderText {

    private static final String UTF_8_MARK = "\u00ef\u00bb\u00bf";

    private HeaderText() {}

    /** NaN where the text is no number. Device adapters write a decimal comma in some locales. */
    public static double number(String text) {
        try {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * The rest of a buffer, without its byte order mark. Whatever a format prescribes, writers use UTF-8 or their own
     * code page, and only the bytes tell which.
     */
    public static String decoded(ByteBuffer bytes) {
        String western = StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString();
        if (western.startsWith("\u00ff\u00fe") || western.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16
                    .decode(bytes.slice().limit(bytes.remaining() & ~1))
                    .toString();
        }
        int markBytes = western.startsWith(UTF_8_MARK) ? UTF_8_MARK.length() : 0;
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(bytes.slice().position(markBytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return western.substring(markBytes);
        }
    }
}
