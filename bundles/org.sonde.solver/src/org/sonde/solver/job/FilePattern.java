package org.sonde.solver.job;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonde.options.Located;

/**
 * A path within a run's folder, in which * stands for any characters of a name, and ? for one.
 *
 * @param text with / between the names
 */
public record FilePattern(String text) {
    /** The date of a file that a run was given. As long as it has that date, the solver has not written it. */
    public static final FileTime GIVEN = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

    /** OpenFOAM names its folders 0.25, 10 and 1e-05. */
    private static final Pattern NUMBER_OR_TEXT = Pattern.compile("(\\d++(?:\\.\\d++)?+(?:[eE][-+]\\d{1,3}+)?+)|\\D");

    /** Refuses one that leaves the folder. */
    public static FilePattern of(Located<String> name) {
        // Windows allows no wild card in a path.
        String plain = name.value().replace('*', '\ue000').replace('?', '\ue001');
        return new FilePattern(RunPaths.inFolder(plain, name.value(), name.place())
                .toString()
                .replace(File.separatorChar, '/')
                .replace('\ue000', '*')
                .replace('\ue001', '?'));
    }

    /** The pattern that matches one file. */
    public static FilePattern of(Path file) {
        return new FilePattern(file.toString().replace(File.separatorChar, '/'));
    }

    public boolean hasWildCards() {
        return text.contains("*") || text.contains("?");
    }

    /** Whether it matches a relative path. */
    public boolean matches(Path file) {
        String[] parts = text.split("/", -1);
        return parts.length == file.getNameCount()
                && IntStream.range(0, parts.length).allMatch(k -> matches(parts[k], file.getName(k)));
    }

    private static boolean matches(String part, Path name) {
        return FilenameUtils.wildcardMatch(name.toString(), part);
    }

    /**
     * The files and folders that match, relative to the folder, in order. Numbers in their names are compared as
     * numbers.
     */
    public List<Path> allIn(Path folder) throws IOException {
        List<Path> found = List.of(Path.of(""));
        for (String part : text.split("/", -1)) {
            List<Path> deeper = new ArrayList<>();
            for (Path parent : found) {
                if (Files.isDirectory(folder.resolve(parent))) {
                    try (Stream<Path> entries = Files.list(folder.resolve(parent))) {
                        entries.map(entry -> Objects.requireNonNull(entry.getFileName()))
                                .filter(name -> matches(part, name))
                                .sorted((one, other) -> compare(one.toString(), other.toString()))
                                .forEach(name -> deeper.add(parent.resolve(name)));
                    }
                }
            }
            found = deeper;
        }
        return found;
    }

    /** The last match that the solver has written. A path without wild cards need not exist. */
    public Optional<Path> lastWrittenIn(Path folder) throws IOException {
        if (!hasWildCards()) {
            return Optional.of(Path.of(text));
        }
        Optional<Path> last = Optional.empty();
        for (Path match : allIn(folder)) {
            Path file = folder.resolve(match);
            boolean ours = match.toString().startsWith(JobMarks.FOLDER)
                    || match.toString().startsWith("sonde.") && !text.startsWith("sonde.");
            if (!ours
                    && Files.isRegularFile(file)
                    && !Files.getLastModifiedTime(file).equals(GIVEN)) {
                last = Optional.of(match);
            }
        }
        return last;
    }

    private static int compare(String one, String other) {
        Matcher left = NUMBER_OR_TEXT.matcher(one);
        Matcher right = NUMBER_OR_TEXT.matcher(other);
        while (left.find()) {
            if (!right.find()) {
                return 1;
            }
            int order = left.group(1) != null && right.group(1) != null
                    ? new BigDecimal(left.group()).compareTo(new BigDecimal(right.group()))
                    : left.group().compareTo(right.group());
            if (order != 0) {
                return order;
            }
        }
        return right.find() ? -1 : one.compareTo(other);
    }
}
