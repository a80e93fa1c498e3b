package org.sonde.solver.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.RunPaths;

/** A program that takes its inputs from files or arguments. How its outputs are read is not part of this. */
record Program(Command command, RunFiles files, NumberField field, Optional<Duration> timeout, String fingerprint) {
    private static final Option<List<Located<String>>> COMMAND = Option.required(
            "command",
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list")
                    .where(words -> !words.isEmpty(), "a list such as [ccx, -i, beam]"),
            "The program and its arguments, which may hold placeholders. No shell reads them.");
    private static final Option<List<Entry<Path>>> TEMPLATES = Option.optional(
            "templates",
            ValueTypes.mapOf(ValueTypes.FILE, "pairs such as {beam.inp: beam.inp.tmpl}"),
            "Each file to write in the run's folder, and its template.");
    private static final Option<List<Located<Path>>> FILES = Option.optional(
            "files",
            ValueTypes.listOf(ValueTypes.FILE.located(), "a list of paths"),
            "Files and folders to copy unchanged into the run's folder.");
    private static final Option<Integer> FIELD_WIDTH = Option.optional(
            "field-width",
            ValueTypes.count(NumberField.NARROWEST, 100),
            "The characters that each number takes in a template. For fixed columns, give their width.");
    private static final Option<Duration> TIMEOUT =
            Option.optional("timeout", ValueTypes.DURATION, "A run that takes longer is stopped, and tried again.");
    private static final Option<Delimiters> DELIMITERS = Option.optional(
            "delimiters", Delimiters.TYPE, "The marks before and after a placeholder, in place of braces.");

    static final List<Option<?>> OPTIONS = List.of(COMMAND, TEMPLATES, FILES, FIELD_WIDTH, DELIMITERS, TIMEOUT);

    static Program read(Settings settings, List<Input> inputs) {
        Diagnostics diagnostics = new Diagnostics();
        Delimiters delimiters = settings.find(DELIMITERS).orElse(Delimiters.BRACES);
        Optional<RunFiles> files = diagnostics.attempt(() -> RunFiles.read(
                settings.find(TEMPLATES).orElse(List.of()),
                settings.find(FILES).orElse(List.of()),
                inputs,
                delimiters));
        Optional<Command> command =
                diagnostics.attempt(() -> Command.read(settings.get(COMMAND), sources(settings), inputs, delimiters));
        diagnostics.throwIfAny();
        Fingerprint fingerprint = new Fingerprint().add(files.orElseThrow().fingerprint());
        command.orElseThrow().addTo(fingerprint);
        return new Program(
                command.orElseThrow(),
                files.orElseThrow(),
                new NumberField(settings.find(FIELD_WIDTH)),
                settings.find(TIMEOUT),
                fingerprint.finish());
    }

    double[] asRun(double[] inputs) {
        return Arrays.stream(inputs).map(field::rounded).toArray();
    }

    /** What a run wrote and ran, given the arguments that follow the user's. */
    List<String> describe(double[] inputs, Path folder, List<String> arguments) throws RunFailedException {
        List<String> lines = new ArrayList<>(files.describe(inputs, field));
        lines.add(Stream.concat(command.fill(inputs, folder).stream(), arguments.stream())
                .collect(Collectors.joining(" ", "Ran ", "")));
        return lines;
    }

    /** What looks like a mistake in the command. {@code others} are files that a run has, besides those that it is given. */
    static List<Diagnostic> warnings(Settings settings, List<Path> others) {
        return Stream.concat(uncopiedArguments(settings, others).stream(), shellOperators(settings).stream())
                .toList();
    }

    List<Diagnostic> unusedInputs(Settings settings, List<Input> inputs) {
        Delimiters marks = settings.find(DELIMITERS).orElse(Delimiters.BRACES);
        return IntStream.range(0, inputs.size())
                .filter(input -> !files.uses(input) && !command.uses(input))
                .mapToObj(input -> inputs.get(input).name())
                .map(name -> new Diagnostic(
                        settings.placeOf(TEMPLATES),
                        "The input '" + name + "' never reaches the solver.",
                        "Put " + marks.open() + name + marks.close() + " in a template or in the command."))
                .toList();
    }

    /** Where each file of the run's folder comes from. */
    private static Map<Path, Path> sources(Settings settings) {
        Map<Path, Path> sources = new HashMap<>();
        settings.find(FILES).orElse(List.of()).forEach(file -> sources.put(RunFiles.copyName(file), file.value()));
        settings.find(TEMPLATES)
                .orElse(List.of())
                .forEach(entry -> sources.put(RunPaths.inFolder(entry.key(), entry.place()), entry.value()));
        return sources;
    }

    private static List<Diagnostic> uncopiedArguments(Settings settings, List<Path> others) {
        Set<String> inFolder = Stream.concat(sources(settings).keySet().stream(), others.stream())
                .map(Path::toString)
                .collect(Collectors.toSet());
        return settings.get(COMMAND).stream()
                .skip(1)
                .filter(word -> !inFolder.contains(word.value().replaceFirst("^\\./", ""))
                        && !new File(word.value()).isAbsolute())
                .filter(word -> new File(word.place().folder().toAbsolutePath().toFile(), word.value()).isFile())
                .map(word -> new Diagnostic(
                        word.place(),
                        "'" + word.value() + "' is beside the study, but the command runs in a folder of its own.",
                        "If the solver needs it, list it under 'files'."))
                .toList();
    }

    private static List<Diagnostic> shellOperators(Settings settings) {
        return settings.get(COMMAND).stream()
                .filter(word -> word.value().matches("[12]?>>?|<|\\||&&|2>&1"))
                .map(word -> new Diagnostic(
                        word.place(),
                        "'" + word.value() + "' reaches the program as an argument: no shell reads the command.",
                        "Standard output is kept in any case. For more, put the command in a script."))
                .toList();
    }
}
