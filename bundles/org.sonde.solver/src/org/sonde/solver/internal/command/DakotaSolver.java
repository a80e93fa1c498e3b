package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.DakotaResponses;
import org.sonde.solver.internal.reading.DakotaResults;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;

/** An analysis driver, called as Dakota's fork interface calls it. The two files are within the run's folder. */
record DakotaSolver(
        Program program,
        DakotaResponses responses,
        DakotaParameters format,
        Path parameters,
        Path resultsFile,
        List<Diagnostic> warnings)
        implements ProgramSolver {
    private Variables variables() {
        return responses.variables();
    }

    /** A driver may read and write by position, so the order of the names matters. */
    @Override
    public String fingerprint(Naming naming) {
        Fingerprint fingerprint = ofProgram(naming)
                .add(variables().outputNames().stream()
                        .filter(naming::hasOutput)
                        .map(naming::of)
                        .toList()
                        .toString());
        return program.finish(fingerprint);
    }

    @Override
    public Digests digests(Naming naming) {
        List<String> outputs = responses.functions();
        return new Digests(
                ofProgram(naming).finish(),
                program.successSignature(),
                variables().outputNames().stream()
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> outputs.contains(name)
                                        ? "value " + (outputs.indexOf(name) + 1)
                                        : "derivative")));
    }

    private Fingerprint ofProgram(Naming naming) {
        return new Fingerprint()
                .add(program.fingerprint(naming))
                .add(format.name())
                .add(responses.inputs().stream()
                        .map(Input::name)
                        .map(naming::of)
                        .toList()
                        .toString());
    }

    @Override
    public double[] asRun(double[] inputs) {
        return variables()
                .space()
                .snapped(Arrays.stream(program.rounding().asRun(inputs))
                        .mapToObj(DakotaParameters::real)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Override
    public List<FilePattern> results() {
        return List.of(FilePattern.of(resultsFile));
    }

    @Override
    public Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        program.write(inputs, folder, List.of(FilePattern.of(parameters), FilePattern.of(resultsFile)));
        Files.createDirectories(
                Objects.requireNonNull(folder.resolve(parameters).getParent()));
        Files.writeString(folder.resolve(parameters), format.write(run, inputs, responses));
        return Optional.of(steps(inputs, folder).get(0).invocation());
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException, IOException {
        try {
            return DakotaResults.read(folder, resultsFile, responses, source -> {});
        } catch (RunFailedException failure) {
            String exit = new JobMarks(folder)
                    .exitCode()
                    .filter(code -> code != 0)
                    .map(code -> " The driver ended with exit code " + code + ".")
                    .orElse("");
            throw explained(new RunFailedException(failure.getMessage() + exit), folder, line -> true);
        }
    }

    @Override
    public Readings reread(double[] inputs, Optional<Path> folder, Readings valid)
            throws RunFailedException, IOException {
        if (folder.filter(known -> Files.exists(known.resolve(resultsFile))).isPresent()) {
            double[] values = collect(inputs, folder.orElseThrow());
            return new Readings(
                    IntStream.range(0, values.length)
                            .boxed()
                            .collect(Collectors.toMap(variables().outputNames()::get, k -> values[k])),
                    Map.of());
        }
        if (!valid.numbers().keySet().containsAll(variables().outputNames())) {
            throw new NoSuchFileException(resultsFile.toString());
        }
        return valid;
    }

    @Override
    public Account account(double[] inputs, Path folder) {
        Account rest = ProgramSolver.super.account(inputs, folder);
        return new Account(
                Stream.concat(Stream.of("Wrote " + parameters), rest.lines().stream())
                        .toList(),
                rest.remarks(),
                rest.alarm());
    }

    @Override
    public void describeReading(double[] inputs, Path folder, Consumer<String> sources, Consumer<String> doubts)
            throws RunFailedException {
        DakotaResults.read(folder, resultsFile, responses, sources);
    }
}
