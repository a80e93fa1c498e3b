package org.sonde.solver.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.RunPaths;

/** What a run's folder holds before the solver starts: copies, then filled-in templates. */
record RunFiles(List<Written> templates, List<Copied> copies, String fingerprint) {
    private static final int LINES_SHOWN = 4;
    private static final long LARGEST_TEMPLATE = 256 << 20;

    record Written(Path name, Template template, boolean executable) {}

    static RunFiles read(
            List<Entry<Path>> templates, List<Located<Path>> files, List<Input> inputs, Delimiters delimiters) {
        Diagnostics diagnostics = new Diagnostics();
        Fingerprint fingerprint = new Fingerprint();
        List<Written> written = new ArrayList<>();
        List<Copied> copies = new ArrayList<>();
        templates.forEach(entry -> diagnostics
                .attempt(() -> readTemplate(entry, inputs, delimiters, fingerprint))
                .ifPresent(written::add));
        files.forEach(
                file -> diagnostics.attempt(() -> listCopies(file, fingerprint)).ifPresent(copies::addAll));
        diagnostics.throwIfAny();
        if (!delimiters.equals(Delimiters.BRACES)) {
            fingerprint.add(delimiters.open()).add(delimiters.close());
        }
        return new RunFiles(written, copies, fingerprint.finish());
    }

    /** A file below the study's folder keeps its relative path. Any other keeps only its name. */
    static Path copyName(Located<Path> file) {
        Path source = file.value().toAbsolutePath().normalize();
        Path study = file.place().folder().toAbsolutePath().normalize();
        if (study.startsWith(source)) {
            throw file.place()
                    .refuse(
                            "The folder " + source + " holds the study itself.",
                            "List the files that the solver needs, or a folder of them.");
        }
        return source.startsWith(study) ? study.relativize(source) : Objects.requireNonNull(source.getFileName());
    }

    private static Written readTemplate(
            Entry<Path> entry, List<Input> inputs, Delimiters delimiters, Fingerprint fingerprint) {
        Path name = RunPaths.inFolder(entry.key(), entry.place());
        try {
            if (Files.size(entry.value()) > LARGEST_TEMPLATE) {
                throw entry.place()
                        .refuse(
                                "The template " + entry.value() + " is larger than 256 MB.",
                                "Move the part without placeholders to a file of its own, under 'files'.");
            }
            byte[] content = Files.readAllBytes(entry.value());
            fingerprint.add(name.toString()).add(content);
            return new Written(
                    name,
                    TemplateParser.file(content, entry.value(), inputs, delimiters),
                    Files.isExecutable(entry.value()));
        } catch (IOException error) {
            throw FileErrors.unreadable("template", entry.value(), entry.place(), error);
        }
    }

    private static List<Copied> listCopies(Located<Path> file, Fingerprint fingerprint) {
        Path name = copyName(file);
        try (Stream<Path> tree = Files.walk(file.value(), FileVisitOption.FOLLOW_LINKS)) {
            List<Copied> copies = new ArrayList<>();
            for (Path source : tree.sorted().toList()) {
                Copied copy = Copied.of(name.resolve(file.value().relativize(source)), source);
                fingerprint.add(copy.name().toString()).add(copy.digest());
                copies.add(copy);
            }
            return copies;
        } catch (IOException error) {
            throw FileErrors.unreadable("file", file.value(), file.place(), error);
        } catch (UncheckedIOException error) {
            throw FileErrors.unreadable("folder", file.value(), file.place(), Objects.requireNonNull(error.getCause()));
        }
    }

    boolean uses(int input) {
        return templates.stream().anyMatch(written -> written.template().uses(input));
    }

    /** A copy of one of the {@code results} is left out: it would be read if the solver wrote nothing. */
    void write(double[] inputs, NumberField field, Path folder, List<Path> results)
            throws IOException, RunFailedException {
        Files.createDirectories(folder);
        for (Copied copy : copies) {
            if (Files.isDirectory(copy.source())) {
                Files.createDirectories(folder.resolve(copy.name()));
            } else if (!results.contains(copy.name())) {
                copy.writeTo(makeWayFor(folder.resolve(copy.name())));
            }
        }
        for (Written written : templates) {
            Path file = Files.write(
                    makeWayFor(folder.resolve(written.name())),
                    written.template().fill(inputs, field));
            if (written.executable() && !file.toFile().setExecutable(true)) {
                throw new AccessDeniedException(file.toString());
            }
        }
    }

    private static Path makeWayFor(Path file) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.deleteIfExists(file);
        return file;
    }

    /** For each template, the first line on which each input is written. */
    List<String> describe(double[] inputs, NumberField field) throws RunFailedException {
        List<String> shown = new ArrayList<>();
        for (Written written : templates) {
            String[] lines =
                    new String(written.template().fill(inputs, field), StandardCharsets.UTF_8).split("\r\n?|\n", -1);
            shown.add("Wrote " + written.name());
            written.template().firstLines().stream()
                    .limit(Math.max(LINES_SHOWN, inputs.length))
                    .forEach(line -> shown.add("  line " + line + ": " + RunFailedException.quote(lines[line - 1])));
        }
        return shown;
    }
}
