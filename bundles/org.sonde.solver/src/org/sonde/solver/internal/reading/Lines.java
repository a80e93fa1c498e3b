package org.sonde.solver.internal.reading;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's lines, with any line ends, in UTF-8 or in UTF-16 that has a byte-order mark. The length of a line is
 * limited.
 */
final class Lines implements Closeable {
    static final int LONGEST = 1 << 22;

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int filled;
    private boolean afterReturn;
    private long number;
    private boolean cutShort;

    Lines(Path file) throws IOException {
        BOMInputStream stream = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        try {
            reader = new InputStreamReader(stream, Objects.requireNonNullElse(stream.getBOMCharsetName(), "UTF-8"));
        } catch (IOException unreadable) {
            stream.close();
            throw unreadable;
        }
    }

    /** The whole text, in place of its lines. */
    Reader reader() {
        return reader;
    }

    /** The number of the line last returned, from 1. */
    long number() {
        return number;
    }

    /** Whether the file ended within the line last returned. */
    boolean cutShort() {
        return cutShort;
    }

    /** Null at the end. */
    @Nullable
    String next() throws IOException {
        String line = "";
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int end = position;
            while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            String piece = new String(buffer, position, end - position);
            line = line.isEmpty() ? piece : line + piece;
            position = end;
            if (line.length() > LONGEST) {
                throw new IOException("Line " + (number + 1) + " is longer than 4 million characters");
            }
            if (position < filled) {
                afterReturn = buffer[position++] == '\r';
                number++;
                return line;
            }
        }
        number++;
        cutShort = true;
        return line.isEmpty() ? null : line;
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(buffer));
        }
        return filled > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
