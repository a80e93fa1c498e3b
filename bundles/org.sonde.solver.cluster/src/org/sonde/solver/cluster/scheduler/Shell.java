package org.sonde.solver.cluster.scheduler;

import java.util.Collection;
import java.util.stream.Collectors;

/** Writes words for a POSIX shell, so that they arrive as they are. */
public final class Shell {
    private Shell() {}

    public static String quote(String word) {
        return word.matches("[\\w./:,=+@-]+") && !word.matches("\\w+\\+?=.*")
                ? word
                : "'" + word.replace("'", "'\\''") + "'";
    }

    /** The words, quoted, with blanks between them. */
    public static String words(Collection<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }
}
