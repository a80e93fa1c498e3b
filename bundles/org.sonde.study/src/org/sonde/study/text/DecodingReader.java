package org.sonde.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;

/** Decodes a file in one pass. It is UTF-8 unless its start shows another Unicode, or its first byte beyond ASCII is not valid UTF-8. */
final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream stream;
    private final Path file;
    private final String role;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private long size;
    private boolean ended;
    private boolean onlyAscii = true;
    private int line = 1;
    private char previous;

    DecodingReader(InputStream stream, Path file, String role) {
        this.stream = stream;
        this.file = file;
        this.role = role;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        boolean first = size == 0;
        bytes.compact();
        int room = bytes.remaining();
        int count = stream.readNBytes(bytes.array(), bytes.position(), room);
        bytes.position(bytes.position() + count).flip();
        ended = count < room;
        size += count;
        TextFiles.requireSmall(size, file, role);
        if (first) {
            decoder = charsetOf(HexFormat.of().formatHex(bytes.array(), 0, Math.min(4, count)))
                    .newDecoder();
        }
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        follow(chars.flip());
        if (result.isError()) {
            if (!onlyAscii || !decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw notText();
            }
            decoder = Charset.forName("windows-1252").newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        // A byte-order mark at the start, and DOS's mark at the end.
        if (first && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
            chars.position(1);
        }
        if (ended && chars.hasRemaining() && chars.get(chars.limit() - 1) == '\032') {
            chars.limit(chars.limit() - 1);
        }
    }

    private void follow(CharBuffer decoded) {
        char[] array = decoded.array();
        for (int i = 0; i < decoded.limit(); i++) {
            char character = array[i];
            if (character == 0) {
                throw notText();
            }
            onlyAscii &= character < 128;
            line += character == '\r' || character == '\n' && previous != '\r' ? 1 : 0;
            previous = character;
        }
    }

    private BadInputException notText() {
        return new Place(file, line)
                .refuse(
                        "The " + role + " is not text in one encoding.",
                        "Save it as UTF-8; from a spreadsheet, as CSV or .xlsx.");
    }

    /** From the byte-order mark, or from the zero bytes in the first characters. */
    private static Charset charsetOf(String start) {
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
