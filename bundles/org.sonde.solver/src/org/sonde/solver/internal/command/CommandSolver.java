package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.design.Curve;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.Rules;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;

/** A program whose outputs are read by rules. */
record CommandSolver(Program program, Rules rules, List<Diagnostic> warnings) implements ProgramSolver {
    @Override
    public String fingerprint(Naming naming) {
        Fingerprint fingerprint = rules.addTo(new Fingerprint().add(program.fingerprint(naming)), naming);
        return program.finish(fingerprint);
    }

    @Override
    public Digests digests(Naming naming) {
        return new Digests(program.fingerprint(naming), program.successSignature(), rules.digests(naming));
    }

    @Override
    public double[] asRun(double[] inputs) {
        return program.rounding().asRun(inputs);
    }

    @Override
    public List<FilePattern> results() {
        return rules.files();
    }

    @Override
    public Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        program.write(inputs, folder, results());
        return Optional.of(steps(inputs, folder).get(0).invocation());
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException, IOException {
        try {
            return rules.read(inputs, folder);
        } catch (RunFailedException failure) {
            // Many solvers write harmless lines there.
            throw explained(failure, folder, line -> line.matches("(?is).*(error|not found|no such|denied|failed).*"));
        }
    }

    @Override
    public List<Curve> collectCurves(double[] inputs, Path folder) throws RunFailedException {
        return rules.readCurves(inputs, folder);
    }

    @Override
    public Readings reread(double[] inputs, Optional<Path> folder, Readings valid)
            throws RunFailedException, IOException {
        return rules.reread(inputs, folder, valid);
    }

    @Override
    public void describeReading(double[] inputs, Path folder, Consumer<String> sources, Consumer<String> doubts)
            throws RunFailedException {
        rules.describe(inputs, folder, sources, doubts);
    }
}
