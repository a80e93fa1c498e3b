package org.sonde.solver.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.internal.OutputKeys;

/** The solver {@code command}. */
public final class CommandAdapter implements SolverAdapter {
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
            Option.optional("timeout", ValueTypes.DURATION, "A run that takes longer is stopped, and fails.");
    private static final Option<List<Entry<Settings>>> READ = Option.required(
            "read",
            ValueTypes.byOutput(
                    ValueTypes.group(RegexRule.OPTIONS, "a rule such as {file: out.txt, regex: 'y = (\\S+)'}"),
                    "a rule for each output"),
            "How to find each output.");

    @Override
    public String summary() {
        return "Fills in templates, runs a program, and reads the outputs from what it wrote.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COMMAND, TEMPLATES, FILES, FIELD_WIDTH, TIMEOUT, READ);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        List<Input> inputs = variables.space().inputs();
        Diagnostics diagnostics = new Diagnostics();
        Optional<RunFiles> files = diagnostics.attempt(() -> RunFiles.read(
                settings.find(TEMPLATES).orElse(List.of()), settings.find(FILES).orElse(List.of()), inputs));
        Optional<Command> command =
                diagnostics.attempt(() -> Command.read(settings.get(COMMAND), sources(settings), inputs));
        Optional<List<RegexRule>> rules = diagnostics.attempt(() -> rules(settings, variables));
        diagnostics.throwIfAny();
        List<Diagnostic> warnings =
                new ArrayList<>(unusedInputs(settings, inputs, files.orElseThrow(), command.orElseThrow()));
        warnings.addAll(uncopiedArguments(settings, rules.orElseThrow()));
        warnings.addAll(shellOperators(settings));
        return new CommandSolver(
                command.orElseThrow(),
                files.orElseThrow(),
                new NumberField(settings.find(FIELD_WIDTH)),
                settings.find(TIMEOUT),
                rules.orElseThrow(),
                warnings);
    }

    /** Where each file of the run's folder comes from. */
    private static Map<Path, Path> sources(Settings settings) {
        Map<Path, Path> sources = new HashMap<>();
        settings.find(FILES).orElse(List.of()).forEach(file -> sources.put(RunFiles.copyName(file), file.value()));
        settings.find(TEMPLATES)
                .orElse(List.of())
                .forEach(entry -> sources.put(RunFiles.inFolder(entry.key(), entry.place()), entry.value()));
        return sources;
    }

    private static List<RegexRule> rules(Settings settings, Variables variables) {
        return OutputKeys.checked(settings, READ, variables, "{file: FILE, regex: 'PATTERN'}").stream()
                .sorted(Comparator.comparingInt(entry -> variables.outputNames().indexOf(entry.key())))
                .map(entry -> RegexRule.of(entry.key(), entry.value()))
                .toList();
    }

    private static List<Diagnostic> unusedInputs(
            Settings settings, List<Input> inputs, RunFiles files, Command command) {
        return IntStream.range(0, inputs.size())
                .filter(input -> !files.uses(input) && !command.uses(input))
                .mapToObj(input -> inputs.get(input).name())
                .map(name -> new Diagnostic(
                        settings.placeOf(TEMPLATES),
                        "The input '" + name + "' never reaches the solver.",
                        "Put {" + name + "} in a template or in the command."))
                .toList();
    }

    private static List<Diagnostic> uncopiedArguments(Settings settings, List<RegexRule> rules) {
        Set<String> inFolder = Stream.concat(
                        sources(settings).keySet().stream(), rules.stream().map(RegexRule::file))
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
