package myosintracker.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The one place where users' text files are decoded. */
public final class TextFiles {
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** In Western text these do not occur: four accented letters in a row, or a character of UTF-8 read byte by byte. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\xC0-\\xFF]{4}|[\\xC2\\xC3][\\x80-\\xBF]");

    private TextFiles() {}

    /** Follows a byte-order mark; without one takes UTF-8 or, where that is invalid, Windows' Western code page. */
    public static String read(Path file) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new String(bytes, mark.length, bytes.length - mark.length, charset);
            }
        }
        String text;
        try {
            text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (NOT_WESTERN
                    .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                    .find()) {
                throw new InputException(
                        file
                                + " is in a mixed or unknown encoding, which would garble its names. Save it in UTF-8 (in a spreadsheet: CSV UTF-8).",
                        e);
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    file + " is not plain text. Save it as text in UTF-8 (in a spreadsheet: CSV UTF-8).");
        }
        return text;
    }
}
