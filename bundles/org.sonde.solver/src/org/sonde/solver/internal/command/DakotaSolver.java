package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.solver.internal.reading.DakotaResults;

/** An analysis driver, called as Dakota's fork interface calls it. The two files are within the run's folder. */
record DakotaSolver(
        Program program,
        Variables variables,
        DakotaParameters format,
        Path parameters,
        Path results,
        List<Diagnostic> warnings)
        implements Solver {
    /** A driver may read and write by position, so the order of the names matters. */
    @Override
    public String fingerprint() {
        return new Fingerprint()
                .add(program.fingerprint())
                .add(format.name())
                .add(variables.space().names().toString())
                .add(variables.outputNames().toString())
                .finish();
    }

    @Override
    public double[] asRun(double[] inputs) {
        return Arrays.stream(program.asRun(inputs))
                .mapToObj(DakotaParameters::real)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Override
    public Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        program.files().write(inputs, program.field(), folder, List.of(parameters, results));
        Files.createDirectories(
                Objects.requireNonNull(folder.resolve(parameters).getParent()));
        Files.writeString(folder.resolve(parameters), format.write(run, inputs, variables));
        return Optional.of(new Invocation(
                Stream.concat(program.command().fill(inputs, folder).stream(), arguments().stream())
                        .toList(),
                folder,
                program.timeout(),
                Map.of("DAKOTA_PARAMETERS_FILE", parameters.toString(), "DAKOTA_RESULTS_FILE", results.toString())));
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException {
        return DakotaResults.read(folder, results, variables.outputNames());
    }

    @Override
    public List<String> describe(double[] inputs, Path folder) {
        try {
            return Stream.concat(
                            Stream.of("Wrote " + parameters), program.describe(inputs, folder, arguments()).stream())
                    .toList();
        } catch (RunFailedException reportedWithTheRun) {
            return List.of();
        }
    }

    private List<String> arguments() {
        return List.of(parameters.toString(), results.toString());
    }
}
