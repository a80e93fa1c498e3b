package org.sonde.solver.wiring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.Place;

/**
 * The other files that a deck names, and those that they name in turn.
 *
 * @param found the files beside the deck; for one in a folder there, that folder
 * @param unusable the names of files that are missing, or that lie above the deck's folder
 */
public record Includes(List<Path> found, List<String> unusable) {
    private static final String NAME = "(?:\"([^\"\\r\\n]+)\"|'([^'\\r\\n]+)'|([^\\s,;\"']+))";

    /** Abaqus and CalculiX; LS-DYNA; SPICE; and Nastran, Gmsh, OpenFOAM and Fortran, which quote the name. */
    private static final Pattern STATEMENT = Pattern.compile(
            "(?im)^[ \\t]*+(?:\\*(?!\\*)[^\\r\\n]*?,[ \\t]*input[ \\t]*=[ \\t]*|\\*include[ \\t]*\\R(?:\\$.*\\R)*|\\.inc(?:lude)?[ \\t]+|(?:#[ \\t]*)?(?:include|merge)[ \\t]+(?=[\"']))"
                    + NAME);

    private static final Pattern PYTHON_IMPORT = Pattern.compile("(?m)^[ \\t]*+(?:from|import)[ \\t]+(\\w+)");
    private static final int LARGEST_SEARCHED = 8 << 20;

    /** Names are relative to the deck's folder, also in an included file, since the solver runs there. */
    public static Includes of(Path deck, String text) {
        Path folder = Place.of(deck.toAbsolutePath().normalize()).folder();
        Set<Path> seen = new HashSet<>(Set.of(deck.toAbsolutePath().normalize()));
        Set<Path> found = new LinkedHashSet<>();
        Set<String> unusable = new LinkedHashSet<>();
        Deque<String> names = new ArrayDeque<>(namesIn(deck, text, folder));
        while (!names.isEmpty()) {
            String name = names.remove();
            try {
                Path file = folder.resolve(name).normalize();
                if (Path.of(name).isAbsolute() || !seen.add(file)) {
                    continue;
                }
                if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
                    unusable.add(name);
                    continue;
                }
                found.add(folder.resolve(folder.relativize(file).getName(0)));
                names.addAll(namesIn(file, Excerpt.read(file, LARGEST_SEARCHED).text(), folder));
            } catch (IOException | InvalidPathException unreadable) {
                unusable.add(name);
            }
        }
        return new Includes(List.copyOf(found), List.copyOf(unusable));
    }

    private static List<String> namesIn(Path file, String text, Path folder) {
        if (Deck.filledName(file.toString()).endsWith(".py")) {
            // Any other module is an installed one.
            return PYTHON_IMPORT
                    .matcher(text)
                    .results()
                    .map(module -> module.group(1) + ".py")
                    .filter(name -> Files.isRegularFile(folder.resolve(name)))
                    .toList();
        }
        return STATEMENT
                .matcher(text)
                .results()
                .map(statement -> Stream.of(1, 2, 3)
                        .map(statement::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}
