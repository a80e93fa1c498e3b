package org.sonde.solver.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.internal.reading.DakotaResponses;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.RunPaths;

/** The solver {@code dakota}. */
public final class DakotaAdapter implements SolverAdapter {
    private static final long ABORTED = 255;

    private static final Option<DakotaParameters> FORMAT = Option.withDefault(
            "parameters-format",
            ValueTypes.choice(DakotaParameters.class),
            "standard",
            "How the parameters file is written.");
    private static final Option<Located<String>> PARAMETERS = Option.withDefault(
            "parameters-file", ValueTypes.TEXT.located(), "params.in", "The file that the driver reads.");
    private static final Option<Located<String>> RESULTS = Option.withDefault(
            "results-file", ValueTypes.TEXT.located(), "results.out", "The file that the driver writes.");

    private static final Option<Boolean> GRADIENTS = Option.withDefault(
            "gradients", ValueTypes.FLAG, "false", "Whether the driver is asked for the gradient of each output too.");

    @Override
    public String summary() {
        return "Runs a Dakota analysis driver, with a parameters file and a results file.";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(ProgramKeys.OPTIONS.stream(), Stream.of(FORMAT, PARAMETERS, RESULTS, GRADIENTS))
                .toList();
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        return create(settings, variables, false);
    }

    @Override
    public Solver createForElsewhere(Settings settings, Variables variables) {
        return create(settings, variables, true);
    }

    @Override
    public boolean givesGradients(Settings settings) {
        return settings.get(GRADIENTS);
    }

    private static Solver create(Settings settings, Variables variables, boolean elsewhere) {
        if (!variables.curves().isEmpty()) {
            throw settings.place()
                    .refuse(
                            "The output '" + variables.curveNames().get(0)
                                    + "' is a curve, and Dakota's results file has only numbers.",
                            "Use the solver 'command', with a rule that reads the curve.");
        }
        Stream.concat(variables.space().settable().stream().map(Input::name), variables.outputNames().stream())
                .filter(name -> name.matches("(?s).*[\\s{}=].*"))
                .findFirst()
                .ifPresent(name -> {
                    throw settings.place()
                            .refuse(
                                    "The name '" + name + "' cannot be used in a Dakota parameters file.",
                                    "Name it as in the Dakota input file, with no blank.");
                });
        Path parameters = RunPaths.inFolder(settings.get(PARAMETERS).value(), settings.placeOf(PARAMETERS));
        Path results = RunPaths.inFolder(settings.get(RESULTS).value(), settings.placeOf(RESULTS));
        if (parameters.equals(results)) {
            throw settings.placeOf(RESULTS).refuse("The parameters and the results have the same file.", "Rename one.");
        }
        Program program = Program.read(
                settings, variables.space().inputs(), convention(settings, parameters, results, elsewhere));
        return new DakotaSolver(
                program,
                new DakotaResponses(variables, settings.get(GRADIENTS)),
                settings.get(FORMAT),
                parameters,
                results,
                ProgramWarnings.of(
                        settings,
                        program,
                        List.of(FilePattern.of(settings.get(PARAMETERS)), FilePattern.of(settings.get(RESULTS)))));
    }

    /**
     * Dakota's fork interface. It minds no exit code but 255, and adds the names of the two files unless the commands
     * place them.
     */
    private static Convention convention(Settings settings, Path parameters, Path results, boolean elsewhere) {
        Map<String, String> tokens = Map.of("{PARAMETERS}", parameters.toString(), "{RESULTS}", results.toString());
        boolean placed = ProgramKeys.processes(settings).stream()
                .flatMap(process -> process.get(ProgramKeys.COMMAND).stream())
                .map(Located::value)
                .anyMatch(word -> Stream.concat(
                                tokens.keySet().stream(),
                                settings.has(ProgramKeys.STEPS) ? tokens.values().stream() : Stream.empty())
                        .anyMatch(word::contains));
        return new Convention(
                tokens,
                placed ? List.of() : List.of(parameters.toString(), results.toString()),
                Map.of("DAKOTA_PARAMETERS_FILE", parameters.toString(), "DAKOTA_RESULTS_FILE", results.toString()),
                Optional.of(settings.place().folder().toAbsolutePath().normalize()),
                LongStream.range(0, ABORTED)
                        .filter(code -> !ExitCodes.meansLost(code))
                        .boxed()
                        .collect(Collectors.toSet()),
                List.of(parameters),
                elsewhere);
    }
}
