package org.sonde.solver.internal.reading;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.RemovedFiles;

/** The file or files of a run that a rule reads. */
public sealed interface Source {
    /** The files in a run's folder, in the order in which they are read. They need not exist. */
    List<Path> in(Path folder) throws IOException;

    /** Patterns of all the files that it may read. */
    List<FilePattern> patterns();

    /** For messages. */
    String name();

    /** Journals hold its digest, so its form must stay. */
    String signature();

    /** The name of one of its files, for messages. */
    String nameOf(Path file);

    /** Whether its files are in a run's folder, and none was removed that it might have read. */
    default boolean isWholeIn(Path folder) throws IOException {
        List<Path> files = in(folder);
        return !files.isEmpty()
                && files.stream().map(folder::resolve).allMatch(Files::exists)
                && RemovedFiles.in(folder).stream()
                        .noneMatch(removed -> patterns().stream().anyMatch(pattern -> pattern.matches(removed)));
    }

    /** A file, or the last of those that match a pattern. */
    record Named(FilePattern pattern) implements Source {
        @Override
        public List<Path> in(Path folder) throws IOException {
            return pattern.lastWrittenIn(folder).stream().toList();
        }

        @Override
        public List<FilePattern> patterns() {
            return List.of(pattern);
        }

        @Override
        public String name() {
            return pattern.text();
        }

        @Override
        public String signature() {
            return pattern.text().replace('/', File.separatorChar);
        }

        @Override
        public String nameOf(Path file) {
            return file.toString().replace(File.separatorChar, '/');
        }
    }

    /**
     * The standard output of some steps, one after the other. A run of one command has one step, with an empty name.
     */
    record Printed(List<String> steps) implements Source {
        @Override
        public List<Path> in(Path folder) {
            return steps.stream().map(step -> Path.of(Logs.output(step))).toList();
        }

        @Override
        public List<FilePattern> patterns() {
            return List.of(new FilePattern(Invocation.STANDARD_OUTPUT));
        }

        @Override
        public String name() {
            return steps.stream().map(Logs::output).collect(Collectors.joining(", ", "standard output (", ")"));
        }

        @Override
        public String signature() {
            return steps.stream().map(Logs::output).collect(Collectors.joining(","));
        }

        @Override
        public String nameOf(Path file) {
            return "standard output (" + file + ")";
        }
    }
}
