package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.sonde.options.Fingerprint;

/**
 * A file or a folder that each run gets a copy of, as it was when the study started.
 *
 * @param name within the run's folder
 * @param digest of the content; empty for a folder
 */
record Copied(Path name, Path source, FileTime modified, long size, String digest) {
    static Copied of(Path name, Path source) throws IOException {
        return new Copied(
                name,
                source,
                Files.getLastModifiedTime(source),
                Files.size(source),
                Files.isDirectory(source) ? "" : digestOf(source));
    }

    /** Refuses a file that has changed, since runs of two versions must not mix. Date and size are compared first. */
    void writeTo(Path target) throws IOException {
        Files.copy(source, target);
        boolean untouched = Files.getLastModifiedTime(source).equals(modified) && Files.size(source) == size;
        if (!untouched && !digestOf(target).equals(digest)) {
            throw new IOException("The file " + source + " has changed since the study started");
        }
    }

    private static String digestOf(Path file) throws IOException {
        return new Fingerprint().addContentOf(file).finish();
    }
}
