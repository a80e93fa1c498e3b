package org.sonde.options;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a user wrote something.
 *
 * @param line counted from 1; 0 stands for the file as a whole
 */
public record Place(Path file, int line) {
    /** The place of a value that came from a program, and so from no file. */
    public static final Place NOWHERE = new Place(Path.of(""), 0);

    public static Place of(Path file) {
        return new Place(file, 0);
    }

    /** The exception that reports a mistake made here. Both texts are whole sentences. */
    public BadInputException refuse(String cause, String fix) {
        return new BadInputException(List.of(new Diagnostic(this, cause, fix)));
    }

    /** The folder that paths written here are relative to. */
    public Path folder() {
        Path parent = file.getParent();
        return parent == null ? Path.of("") : parent;
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file.toString();
    }
}
