package org.sonde.solver.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.RunPaths;

/** What a run's folder holds before the solver starts: copies, then filled-in templates. */
record RunFiles(List<Written> templates, List<Copied> copies, Delimiters delimiters) {
    private static final int LINES_SHOWN = 4;
    private static final int WIDEST_CARD = 132;
    private static final long LARGEST_TEMPLATE = 256 << 20;

    record Written(Path name, Path source, Template template, boolean executable) {}

    static RunFiles read(
            List<Entry<Path>> templates, List<GivenFiles.Given> files, List<Input> inputs, Delimiters delimiters) {
        Diagnostics diagnostics = new Diagnostics();
        List<Written> written = new ArrayList<>();
        List<Copied> copies = new ArrayList<>();
        templates.forEach(entry -> diagnostics
                .attempt(() -> readTemplate(entry, inputs, delimiters))
                .ifPresent(written::add));
        files.forEach(file -> diagnostics.attempt(() -> listCopies(file)).ifPresent(copies::addAll));
        diagnostics.throwIfAny();
        return new RunFiles(written, copies, delimiters);
    }

    String fingerprint(Naming naming) {
        Fingerprint fingerprint = new Fingerprint();
        templates.forEach(written -> fingerprint
                .add(written.name().toString())
                .add(written.template().contentUnder(naming)));
        copies.forEach(copy -> fingerprint.add(copy.name().toString()).add(copy.digest()));
        if (!delimiters.equals(Delimiters.BRACES)) {
            fingerprint.add(delimiters.open()).add(delimiters.close());
        }
        return fingerprint.finish();
    }

    private static Written readTemplate(Entry<Path> entry, List<Input> inputs, Delimiters delimiters) {
        Path name = RunPaths.inFolder(entry.key(), entry.place());
        try {
            if (Files.size(entry.value()) > LARGEST_TEMPLATE) {
                throw entry.place()
                        .refuse(
                                "The template " + entry.value() + " is larger than 256 MB.",
                                "Move the part without placeholders to a file of its own, under 'files'.");
            }
            byte[] content = Files.readAllBytes(entry.value());
            return new Written(
                    name,
                    entry.value(),
                    TemplateParser.file(content, entry.value(), inputs, delimiters),
                    Files.isExecutable(entry.value()));
        } catch (IOException error) {
            throw FileErrors.unreadable("template", entry.value(), entry.place(), error);
        }
    }

    private static List<Copied> listCopies(GivenFiles.Given file) {
        try (Stream<Path> tree = Files.walk(file.source(), FileVisitOption.FOLLOW_LINKS)) {
            List<Copied> copies = new ArrayList<>();
            for (Path source : tree.sorted().toList()) {
                copies.add(Copied.of(file.name().resolve(file.source().relativize(source)), source));
            }
            return copies;
        } catch (IOException error) {
            throw FileErrors.unreadable("file", file.source(), file.place(), error);
        } catch (UncheckedIOException error) {
            throw FileErrors.unreadable(
                    "folder", file.source(), file.place(), Objects.requireNonNull(error.getCause()));
        }
    }

    /** Where each file of the run's folder comes from. */
    Map<Path, Path> sources() {
        Map<Path, Path> sources = new LinkedHashMap<>();
        copies.forEach(copy -> sources.put(copy.name(), copy.source()));
        templates.forEach(written -> sources.put(written.name(), written.source()));
        return sources;
    }

    Stream<Placeholder> placeholders() {
        return templates.stream().flatMap(written -> written.template().placeholders().stream());
    }

    /**
     * A copy of one of the {@code results} is left out: it would be read if the solver wrote nothing. A file that
     * matches a pattern may be an input too, as OpenFOAM's first time step is, so it is only marked as given.
     */
    void write(double[] inputs, NumberField field, Path folder, List<FilePattern> results)
            throws IOException, RunFailedException {
        Files.createDirectories(folder);
        for (Copied copy : copies) {
            if (Files.isDirectory(copy.source())) {
                Files.createDirectories(folder.resolve(copy.name()));
            } else if (results.stream().noneMatch(result -> !result.hasWildCards() && result.matches(copy.name()))) {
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
        for (Path name : sources().keySet()) {
            if (results.stream().anyMatch(result -> result.hasWildCards() && result.matches(name))
                    && Files.exists(folder.resolve(name))) {
                Files.setLastModifiedTime(folder.resolve(name), FilePattern.GIVEN);
            }
        }
    }

    /** Whether the templates give the files that a run's folder has, as far as it still has them. */
    boolean wouldWriteTheSame(double[] inputs, NumberField field, Path folder) throws IOException {
        try {
            for (Written written : templates) {
                Path file = folder.resolve(written.name());
                if (Files.exists(file)
                        && !Arrays.equals(
                                Files.readAllBytes(file), written.template().fill(inputs, field))) {
                    return false;
                }
            }
            return true;
        } catch (RunFailedException unwritable) {
            return false;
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
                    .forEach(line -> shown.add("  line " + line + ": " + shown(lines[line - 1], field)));
        }
        return shown;
    }

    /** In fixed columns, the blanks of a line matter. */
    private static String shown(String line, NumberField field) {
        return field.width().isPresent() && line.length() <= WIDEST_CARD
                ? "'" + line.replaceAll("\\p{Cc}", " ") + "'"
                : RunFailedException.quote(line);
    }
}
