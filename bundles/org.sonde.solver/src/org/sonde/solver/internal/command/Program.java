package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.KeptFiles;
import org.sonde.solver.internal.reading.SuccessTexts;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.RunPaths;
import org.sonde.solver.job.RunStep;

/**
 * One or more processes that take their inputs from files or arguments. How the outputs are read is not part of this.
 *
 * @param success the solver's own, where it has steps
 * @param fingerprint under the present names
 */
record Program(
        List<Step> steps,
        RunFiles files,
        NumberField field,
        Success success,
        Optional<KeptFiles> kept,
        Convention convention,
        Rounding rounding,
        String fingerprint) {
    static Program read(Settings settings, List<Input> inputs, Convention convention) {
        List<Settings> processes = ProgramKeys.processes(settings);
        Delimiters delimiters = settings.find(ProgramKeys.DELIMITERS).orElse(Delimiters.BRACES);
        List<Entry<Path>> templates = settings.find(ProgramKeys.TEMPLATES).orElse(List.of());
        Diagnostics diagnostics = new Diagnostics();
        List<GivenFiles.Given> given = given(settings, processes, diagnostics);
        Optional<RunFiles> read = diagnostics.attempt(() -> RunFiles.read(templates, given, inputs, delimiters));
        RunFiles files = read.orElseGet(() -> new RunFiles(List.of(), List.of(), delimiters));
        List<Step> steps = new ArrayList<>();
        for (Settings process : processes) {
            // If the files cannot be read, a program or an input among them would be reported as missing too.
            if (read.isPresent() || !mayBeAmong(process, given, templates)) {
                diagnostics
                        .attempt(() ->
                                Step.read(process, settings, process == processes.get(0), files, convention, inputs))
                        .ifPresent(steps::add);
            }
        }
        diagnostics.throwIfAny();
        NumberField field = new NumberField(settings.find(ProgramKeys.FIELD_WIDTH));
        return new Program(
                steps,
                files,
                field,
                settings.has(ProgramKeys.STEPS) ? Success.of(settings) : Success.USUAL,
                settings.find(ProgramKeys.KEEP)
                        .map(names -> new KeptFiles(
                                names.stream().map(FilePattern::of).toList())),
                convention,
                new Rounding(
                        inputs,
                        field,
                        Stream.concat(files.placeholders(), steps.stream().flatMap(Step::placeholders))
                                .toList()),
                fingerprint(files, steps, Naming.PRESENT));
    }

    /** Those of the templates, the commands and the environments. No other file is read, and no program is sought. */
    static Stream<Placeholder> placeholders(Settings settings, List<Input> inputs) {
        Delimiters delimiters = settings.find(ProgramKeys.DELIMITERS).orElse(Delimiters.BRACES);
        Stream<Located<String>> words = Stream.concat(
                ProgramKeys.processes(settings).stream().flatMap(process -> process.get(ProgramKeys.COMMAND).stream()),
                Stream.concat(Stream.of(settings), ProgramKeys.processes(settings).stream())
                        .flatMap(process -> process.find(ProgramKeys.ENVIRONMENT).orElse(List.of()).stream())
                        .map(Entry::value));
        return Stream.concat(
                RunFiles.read(settings.find(ProgramKeys.TEMPLATES).orElse(List.of()), List.of(), inputs, delimiters)
                        .placeholders(),
                words.flatMap(word -> TemplateParser.argument(word, inputs, delimiters).placeholders().stream()));
    }

    /** The entries under {@code files}, and each standard input that lies beside the study and is not among them. */
    private static List<GivenFiles.Given> given(Settings settings, List<Settings> processes, Diagnostics diagnostics) {
        List<GivenFiles.Given> given = new ArrayList<>();
        settings.find(ProgramKeys.FILES)
                .orElse(List.of())
                .forEach(
                        entry -> diagnostics.attempt(() -> GivenFiles.of(entry)).ifPresent(given::addAll));
        processes.stream()
                .flatMap(process -> process.find(ProgramKeys.STDIN).stream())
                .forEach(input -> diagnostics
                        .attempt(() -> RunPaths.inFolder(input.value(), input.place()))
                        .filter(name ->
                                Files.isRegularFile(input.place().folder().resolve(name))
                                        && given.stream().noneMatch(other -> name.startsWith(other.name())))
                        .ifPresent(name -> given.add(new GivenFiles.Given(
                                name, input.place().folder().resolve(name), input.place()))));
        return given;
    }

    private static boolean mayBeAmong(Settings process, List<GivenFiles.Given> given, List<Entry<Path>> templates) {
        String program = process.get(ProgramKeys.COMMAND).get(0).value().replaceFirst("^\\./", "");
        return process.has(ProgramKeys.STDIN)
                || Stream.concat(
                                given.stream().map(file -> file.name().toString()),
                                templates.stream().map(Entry::key))
                        .anyMatch(program::startsWith);
    }

    private static String fingerprint(RunFiles files, List<Step> steps, Naming naming) {
        Fingerprint fingerprint = new Fingerprint().add(files.fingerprint(naming));
        steps.forEach(step -> step.addTo(fingerprint, naming));
        return fingerprint.finish();
    }

    String fingerprint(Naming naming) {
        return naming.formerNames().isEmpty() ? fingerprint : fingerprint(files, steps, naming);
    }

    /** All that says whether a run has succeeded. */
    List<Success> conditions() {
        return Stream.concat(steps.stream().map(Step::success), Stream.of(success))
                .toList();
    }

    /** Empty if only the usual exit codes decide. */
    String successSignature() {
        List<String> each = conditions().stream().map(Success::signature).toList();
        return each.stream().allMatch(String::isEmpty)
                ? ""
                : new Fingerprint().add(each.toString()).finish();
    }

    /**
     * Ends a solver's fingerprint with the terms of success. The usual ones add nothing, so that older journals still
     * match.
     */
    String finish(Fingerprint ofSolver) {
        return (successSignature().isEmpty() ? ofSolver : ofSolver.add(successSignature())).finish();
    }

    /** Writes a run's files. {@code results} are those that will be read. */
    void write(double[] inputs, Path folder, List<FilePattern> results) throws IOException, RunFailedException {
        files.write(
                RunSeed.after(inputs, folder),
                field,
                folder,
                Stream.concat(results.stream(), textFiles()).toList());
    }

    /** The files in which the texts of success are sought, but for the logs. */
    Stream<FilePattern> textFiles() {
        return conditions().stream().flatMap(condition -> condition.texts().file().stream());
    }

    /**
     * The processes of a run. The solver's own texts are checked after the last, and what it forbids in the logs after
     * each.
     */
    List<RunStep> processes(double[] inputs, Path folder, List<FilePattern> results) throws RunFailedException {
        List<String> names = steps.stream().map(Step::name).toList();
        SuccessTexts overall = success.texts();
        SuccessTexts afterEach = overall.file().isEmpty()
                ? new SuccessTexts(List.of(), overall.forbidden(), Optional.empty())
                : SuccessTexts.NONE;
        List<RunStep> processes = new ArrayList<>();
        for (Step step : steps) {
            boolean last = processes.size() == steps.size() - 1;
            Success own = step.success();
            processes.add(new RunStep(
                    step.name(),
                    step.invocation(RunSeed.after(inputs, folder), folder, convention),
                    own.exitCodes().or(success::exitCodes).orElse(convention.exitCodes()),
                    new LeftoverProcesses(
                            own.quiet().or(success::quiet).orElse(LeftoverProcesses.USUAL_QUIET),
                            last
                                    ? Stream.concat(results.stream(), textFiles())
                                            .map(FilePattern::text)
                                            .toList()
                                    : LeftoverProcesses.ANY_FILE),
                    () -> {
                        own.texts().check(folder, List.of(step.name()));
                        (last ? overall : afterEach).check(folder, last ? names : List.of(step.name()));
                    },
                    !own.texts().required().isEmpty()
                            || last && !overall.required().isEmpty(),
                    Optional.of((last ? Stream.concat(results.stream(), textFiles()) : own.texts().file().stream())
                            .map(FilePattern::text)
                            .toList())));
        }
        return processes;
    }
}
