package org.sonde.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;

/** A digest of settings and files, which lets the journal detect that they have changed. */
public final class Fingerprint {
    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }

    public Fingerprint add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    public Fingerprint add(byte[] bytes) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        digest.update(bytes);
        return this;
    }

    public Fingerprint add(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        return add(bytes.array());
    }

    public Fingerprint addContentOf(Path file) throws IOException {
        try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
            return add(Long.toString(content.transferTo(OutputStream.nullOutputStream())));
        }
    }

    /** Adds the content of a node. Layout, comments and the order of keys are ignored. */
    public Fingerprint add(Node node) {
        if (node instanceof Node.Mapping mapping) {
            add("{" + mapping.entries().size());
            mapping.entries().stream()
                    .sorted(Comparator.comparing(Entry::key))
                    .forEach(entry -> add(entry.key()).add(entry.value()));
        } else if (node instanceof Node.Sequence sequence) {
            add("[" + sequence.items().size());
            sequence.items().forEach(this::add);
        } else {
            add(node instanceof Node.Scalar scalar ? "'" + scalar.text() : "~");
        }
        return this;
    }

    /** The digest of all that was added. Call it once. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, 12);
    }
}
