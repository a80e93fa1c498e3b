package org.sonde.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;

/** The one place where a user's file becomes text. */
final class TextFiles {
    private static final int LARGEST = 256 << 20;

    private TextFiles() {}

    /**
     * Reads Unicode, or else Windows's western code page.
     *
     * @param role what the file is for, for messages
     * @param namedAt where the user named it
     */
    static String read(Path file, String role, Place namedAt) {
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            // A pipe has no size, and is read up to the limit.
            requireSmall(Files.size(file), file, role);
            bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : stream.readNBytes(LARGEST + 1);
        } catch (IOException error) {
            throw FileErrors.unreadable(role, file, namedAt, error);
        }
        requireSmall(bytes.length, file, role);
        // Most large files are plain ASCII, which needs no buffer of twice their size.
        return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= '\t' && bytes[i] != '\032')
                ? new String(bytes, StandardCharsets.ISO_8859_1)
                : decode(bytes, file, role);
    }

    private static void requireSmall(long size, Path file, String role) {
        if (size > LARGEST) {
            throw Place.of(file)
                    .refuse("The " + role + " is larger than 256 MB.", "Check that this is the right file.");
        }
    }

    private static String decode(byte[] bytes, Path file, String role) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        if (result.isError()
                && charset.equals(StandardCharsets.UTF_8)
                && decoded.chars().allMatch(character -> character < 128)) {
            decoded = new String(bytes, Charset.forName("windows-1252"));
            result = CoderResult.UNDERFLOW;
        }
        int bad = result.isError() ? decoded.length() : decoded.indexOf('\0');
        if (bad >= 0) {
            throw new Place(file, lineAt(decoded, bad))
                    .refuse(
                            "The " + role + " is not text in one encoding.",
                            "Save it as UTF-8; from a spreadsheet, as CSV.");
        }
        // A byte-order mark at the start, and DOS's mark at the end.
        return decoded.substring(
                decoded.startsWith("\uFEFF") ? 1 : 0, decoded.length() - (decoded.endsWith("\032") ? 1 : 0));
    }

    /** Detects the encoding from the byte-order mark, or from the zero bytes in the first characters. */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    /** The line, counted from 1, of the character at an offset. */
    static int lineAt(String text, int offset) {
        return (int) (text.substring(0, offset) + ".").lines().count();
    }
}
