package org.sonde.solver.wiring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * As much of a file as a window can show. The text encodes back to exactly the bytes that it came from.
 *
 * @param text the whole file or its end; empty if the file is binary
 * @param size of the whole file, in bytes
 */
public record Excerpt(String text, Charset charset, long size, boolean whole, boolean binary) {
    /** Reads the file, or its last whole lines within {@code most} bytes. */
    public static Excerpt read(Path file, int most) throws IOException {
        long size = Files.size(file);
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            stream.skipNBytes(Math.max(0, size - most));
            bytes = stream.readNBytes(most);
        }
        String latin = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean whole = size <= most;
        if (latin.indexOf('\0') >= 0) {
            return new Excerpt("", StandardCharsets.ISO_8859_1, size, whole, true);
        }
        int start = whole ? 0 : latin.indexOf('\n') + 1;
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
            return new Excerpt(text, StandardCharsets.UTF_8, size, whole, false);
        } catch (CharacterCodingException otherEncoding) {
            return new Excerpt(latin.substring(start), StandardCharsets.ISO_8859_1, size, whole, false);
        }
    }

    /** Such as "200 MB". */
    public String sizeInWords() {
        return size < 1_000_000 ? (size + 999) / 1000 + " kB" : Math.round(size / 1e6) + " MB";
    }
}
