package org.sonde.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;

/** The one place where a user's file becomes text. */
final class TextFiles {
    private static final int LARGEST = 256 << 20;

    private TextFiles() {}

    /**
     * Reads UTF-8, or UTF-16 that has a byte-order mark.
     *
     * @param role what the file is for, for messages
     * @param namedAt where the user named it
     */
    static String read(Path file, String role, Place namedAt) {
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes(LARGEST + 1);
        } catch (IOException error) {
            throw FileErrors.unreadable(role, file, namedAt, error);
        }
        if (bytes.length > LARGEST) {
            throw Place.of(file)
                    .refuse("The " + role + " is larger than 256 MB.", "Check that this is the right file.");
        }
        boolean utf16 = bytes.length >= 2 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = text.flip().toString();
        int bad = result.isError() ? decoded.length() : decoded.indexOf('\0');
        if (bad >= 0) {
            throw new Place(file, lineAt(decoded, bad))
                    .refuse("The " + role + " is not UTF-8 text.", "Save it as UTF-8.");
        }
        return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /** The line, counted from 1, of the character at an offset. */
    static int lineAt(String text, int offset) {
        return (int) (text.substring(0, offset) + ".").lines().count();
    }
}
