package org.sonde.study;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Names for files and folders that must not replace others. */
public final class FreeName {
    private FreeName() {}

    /** The first of {@code STEM}, {@code STEM-2} and so on, each with the ending, that a folder does not hold. */
    public static Path in(Path folder, String stem, String ending) {
        Path free = folder.resolve(stem + ending);
        for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
            free = folder.resolve(stem + "-" + copy + ending);
        }
        return free;
    }
}
