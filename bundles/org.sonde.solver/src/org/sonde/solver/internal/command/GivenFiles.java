package org.sonde.solver.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.sonde.options.FileErrors;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.solver.job.FilePattern;

/** The entries under {@code files}: which files and folders they name, and where those go in a run's folder. */
final class GivenFiles {
    /** A file or a folder, and its name in the run's folder. */
    record Given(Path name, Path source, Place place) {}

    private GivenFiles() {}

    /**
     * What one entry names. The matches of a pattern go to the top of the run's folder, as with Dakota's copy_files.
     */
    static List<Given> of(Located<String> entry) {
        Path study = entry.place().folder();
        String text = entry.value();
        int last = Math.max(text.lastIndexOf('/'), text.lastIndexOf(File.separatorChar)) + 1;
        FilePattern pattern = new FilePattern(text.substring(last));
        if (!pattern.hasWildCards() || new File(study.toAbsolutePath().toFile(), text).exists()) {
            Path source = path(text, entry.place());
            return List.of(new Given(name(source, entry.place()), source, entry.place()));
        }
        Path parent = last == 0 ? study.toAbsolutePath() : path(text.substring(0, last), entry.place());
        try {
            List<Given> matches = pattern.allIn(parent).stream()
                    .map(name -> new Given(name, parent.resolve(name), entry.place()))
                    .toList();
            if (matches.isEmpty()) {
                throw entry.place()
                        .refuse(
                                "No file matches '" + text + "'.",
                                "Correct the path, which is relative to the study file. Only its last name may hold * or ?.");
            }
            for (Given match : matches) {
                requireApartFromStudy(
                        match.source.toString().endsWith(".sonde")
                                        || match.source.endsWith(String.valueOf(
                                                entry.place().file().getFileName()))
                                ? parent
                                : match.source,
                        entry.place());
            }
            return matches;
        } catch (IOException error) {
            throw FileErrors.unreadable("folder", parent, entry.place(), error);
        }
    }

    private static Path path(String text, Place place) {
        return ValueTypes.FILE.read("files", new Node.Scalar(text, place));
    }

    /** A file below the study's folder keeps its relative path. Any other keeps only its name. */
    private static Path name(Path file, Place place) {
        requireApartFromStudy(file, place);
        Path source = file.toAbsolutePath().normalize();
        Path study = place.folder().toAbsolutePath().normalize();
        return source.startsWith(study) ? study.relativize(source) : Objects.requireNonNull(source.getFileName());
    }

    private static void requireApartFromStudy(Path file, Place place) {
        Path source = file.toAbsolutePath().normalize();
        if (place.folder().toAbsolutePath().normalize().startsWith(source)) {
            throw place.refuse(
                    "The folder " + source + " holds the study itself.",
                    "List the files that the solver needs, or a folder of them.");
        }
    }
}
