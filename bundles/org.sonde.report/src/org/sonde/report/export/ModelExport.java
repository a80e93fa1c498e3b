package org.sonde.report.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonde.options.FileErrors;
import org.sonde.options.Place;
import org.sonde.options.text.AtomicFiles;
import org.sonde.solver.RunFailedException;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Snapshot;

/**
 * A study's models as one file that needs no Sonde.
 *
 * @param prefix of the names in C that other files see
 */
public record ModelExport(Format format, String prefix) {
    public static final String USUAL_PREFIX = "sonde";

    /** The kind of file. */
    public enum Format {
        PYTHON(".py"),
        C(".c"),
        FMU(".fmu");

        private final String ending;

        Format(String ending) {
            this.ending = ending;
        }

        public String ending() {
            return ending;
        }

        /** The one that a file's name shows. */
        public static Optional<Format> of(Path file) {
            return Stream.of(values())
                    .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending))
                    .findFirst();
        }
    }

    public ModelExport {
        if (!prefix.matches("[A-Za-z][A-Za-z0-9_]{0,39}")) {
            throw Place.NOWHERE.refuse(
                    "The prefix " + RunFailedException.quote(prefix) + " cannot start a name in C.",
                    "Use at most 40 ASCII letters, digits and underscores, with a letter first.");
        }
    }

    /**
     * Where the file goes unless the user says otherwise: beside the study file, under a name that Python can import.
     */
    public Path defaultFile(Path study) {
        return study.resolveSibling(
                StudyFile.stem(study).replaceAll("[^\\p{L}\\p{N}]", "_") + "_model" + format.ending);
    }

    /** Writes the models of a study as it stands. */
    public void write(Snapshot snapshot, Path file, Consumer<String> warnings) throws InterruptedException {
        ModelSource source = new ModelSource(snapshot);
        source.warnings.forEach(warnings);
        try {
            if (Files.exists(file) && Files.isSameFile(file, snapshot.study().file())) {
                throw Place.NOWHERE.refuse(
                        "The model would replace the study file " + file + ".", "Give it another name.");
            }
            AtomicFiles.write(
                    file,
                    switch (format) {
                        case PYTHON -> PythonWriter.write(source).getBytes(StandardCharsets.UTF_8);
                        case C -> CWriter.write(source, prefix).getBytes(StandardCharsets.UTF_8);
                        case FMU -> new FmuWriter(source, prefix).write(warnings);
                    });
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot write the model to " + file + ": "
                            + (error instanceof NoSuchFileException
                                    ? "there is no such folder"
                                    : FileErrors.reason(error))
                            + ".",
                    "Choose another place.");
        }
    }
}
