package org.sonde.solver.internal.command;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Settings;
import org.sonde.solver.job.FilePattern;

/** What is allowed in the keys of a program, but looks like a mistake. */
final class ProgramWarnings {
    private ProgramWarnings() {}

    /** {@code others} are files that a run has, besides those that it is given. */
    static List<Diagnostic> of(Settings settings, Program program, List<FilePattern> others) {
        Set<String> inFolder = Stream.concat(
                        program.files().sources().keySet().stream().map(Path::toString),
                        others.stream().map(FilePattern::text))
                .collect(Collectors.toSet());
        List<Located<String>> arguments = ProgramKeys.processes(settings).stream()
                .flatMap(process -> process.get(ProgramKeys.COMMAND).stream().skip(1))
                .toList();
        return Stream.concat(uncopied(arguments, inFolder), shellOperators(arguments))
                .toList();
    }

    /**
     * An input may also serve only a formula or a limit. {@code inNoFormula} are those that no output's formula uses.
     */
    static Stream<Diagnostic> unusedInputs(Settings settings, Program program, Set<String> inNoFormula) {
        Delimiters marks = program.files().delimiters();
        List<Input> inputs = program.rounding().inputs();
        return IntStream.range(0, inputs.size())
                .filter(input -> !program.rounding().uses(input))
                .mapToObj(inputs::get)
                .filter(input -> !input.isConstant() && input.use() != Input.Use.GOAL && input.use() != Input.Use.DRAW)
                .map(Input::name)
                .filter(inNoFormula::contains)
                .map(name -> new Diagnostic(
                        settings.placeOf(ProgramKeys.TEMPLATES),
                        "The input '" + name + "' never reaches the solver.",
                        "Put " + marks.open() + name + marks.close() + " in a template or in the command.",
                        Diagnostic.Kind.UNUSED_INPUT));
    }

    private static Stream<Diagnostic> uncopied(List<Located<String>> arguments, Set<String> inFolder) {
        return arguments.stream()
                .filter(word -> !inFolder.contains(word.value().replaceFirst("^\\./", ""))
                        && !new File(word.value()).isAbsolute())
                .filter(word -> new File(word.place().folder().toAbsolutePath().toFile(), word.value()).isFile())
                .map(word -> new Diagnostic(
                        word.place(),
                        "'" + word.value() + "' is beside the study, but the command runs in a folder of its own.",
                        "If the solver needs it, list it under 'files'."));
    }

    private static Stream<Diagnostic> shellOperators(List<Located<String>> arguments) {
        return arguments.stream()
                .filter(word -> word.value().matches("[12]?>>?|<|\\||&&|2>&1"))
                .map(
                        word -> new Diagnostic(
                                word.place(),
                                "'" + word.value()
                                        + "' reaches the program as an argument: no shell reads the command.",
                                "Standard output is kept in any case. For standard input use 'stdin', and for several programs 'steps'."));
    }
}
