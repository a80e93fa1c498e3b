package org.sonde.solver.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Settings;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.RunPaths;

/**
 * One process of a program, as the study describes it.
 *
 * @param name empty if the program has one command and no steps
 * @param input within the run's folder
 * @param success the step's own; for one command, that is the solver's
 */
record Step(
        String name,
        Command command,
        Optional<Duration> timeout,
        Optional<Path> input,
        Map<String, Template> environment,
        Success success) {
    /** A step takes the solver's timeout and variables, unless it has its own. */
    static Step read(
            Settings keys, Settings solver, boolean first, RunFiles files, Convention convention, List<Input> inputs) {
        Function<Located<String>, Template> parser = word -> TemplateParser.argument(word, inputs, files.delimiters());
        Map<String, Template> environment = new TreeMap<>();
        Optional<String> path = Optional.empty();
        for (Settings owner : List.of(solver, keys)) {
            for (Entry<Located<String>> variable :
                    owner.find(ProgramKeys.ENVIRONMENT).orElse(List.of())) {
                if (!variable.key().matches("[A-Za-z_]\\w*") || variable.key().equals(JobMarks.TOKEN_VARIABLE)) {
                    throw variable.place()
                            .refuse(
                                    "'" + variable.key() + "' cannot be the name of a variable.",
                                    "Use letters, digits and _.");
                }
                environment.put(variable.key(), parser.apply(variable.value()));
                path = variable.key().equals("PATH")
                        ? Optional.of(variable.value().value())
                        : path;
            }
        }
        Optional<Path> input = keys.find(ProgramKeys.STDIN).map(name -> RunPaths.inFolder(name.value(), name.place()));
        if (first
                && input.filter(name -> !files.sources().containsKey(name)
                                && !convention.written().contains(name))
                        .isPresent()) {
            throw keys.placeOf(ProgramKeys.STDIN)
                    .refuse(
                            "There is no file '" + input.orElseThrow() + "' for the standard input.",
                            "Put it beside the study file, or make it one of the 'templates'.");
        }
        List<Located<String>> words = keys.get(ProgramKeys.COMMAND).stream()
                .map(convention::substituted)
                .toList();
        return new Step(
                solver.has(ProgramKeys.STEPS) ? keys.get(ProgramKeys.NAME).value() : "",
                Command.read(
                        words,
                        new ProgramFinder(
                                files.sources(),
                                path,
                                convention.searchesFolders().isPresent(),
                                convention.elsewhere()),
                        !first,
                        parser),
                keys.find(ProgramKeys.TIMEOUT).or(() -> solver.find(ProgramKeys.TIMEOUT)),
                input,
                environment,
                Success.of(keys));
    }

    Stream<Placeholder> placeholders() {
        return Stream.concat(command.arguments().stream(), environment.values().stream())
                .flatMap(template -> template.placeholders().stream());
    }

    void addTo(Fingerprint fingerprint, Naming naming) {
        if (!name.isEmpty()) {
            fingerprint.add("step " + name);
        }
        command.addTo(fingerprint, naming);
        input.ifPresent(file -> fingerprint.add("stdin " + file));
        environment.forEach(
                (variable, value) -> fingerprint.add("set " + variable).add(value.contentUnder(naming)));
    }

    Invocation invocation(double[] inputs, Path folder, Convention convention) throws RunFailedException {
        Map<String, String> variables = new HashMap<>(convention.environment());
        for (Map.Entry<String, Template> variable : environment.entrySet()) {
            variables.put(variable.getKey(), variable.getValue().fillText(inputs));
        }
        convention
                .searchesFolders()
                .ifPresent(study -> variables.put(
                        "PATH",
                        String.join(
                                File.pathSeparator,
                                folder.toAbsolutePath().toString(),
                                ".",
                                study.toString(),
                                variables.getOrDefault(
                                        "PATH", Objects.requireNonNullElse(System.getenv("PATH"), "")))));
        List<String> words = Stream.concat(command.fill(inputs, folder).stream(), convention.appended().stream())
                .toList();
        return new Invocation(words, folder, timeout, variables, input);
    }
}
