package org.sonde.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;

/** The one place where a user's file becomes text. It reads Unicode, or else Windows's western code page. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The whole text.
     *
     * @param role what the file is for, for messages
     * @param namedAt where the user named it
     */
    static String read(Path file, String role, Place namedAt) {
        try (Reader reader = open(Files.newInputStream(file), file, role)) {
            requireSmall(Files.size(file), file, role);
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException error) {
            throw FileErrors.unreadable(role, file, namedAt, error);
        }
    }

    /** The text of a stream, decoded as it is read. The reader refuses a file that is not text, or is too large. */
    public static Reader open(InputStream stream, Path file, String role) {
        return new DecodingReader(stream, file, role);
    }

    static void requireSmall(long size, Path file, String role) {
        if (size > 256 << 20) {
            throw Place.of(file)
                    .refuse("The " + role + " is larger than 256 MB.", "Check that this is the right file.");
        }
    }

    /** The line, counted from 1, of the character at an offset. */
    static int lineAt(String text, int offset) {
        return (int) (text.substring(0, offset) + ".").lines().count();
    }
}
