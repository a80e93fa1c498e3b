package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.solver.internal.reading.Rules;

/** A program whose outputs are read by rules. */
record CommandSolver(Program program, Rules rules, List<Diagnostic> warnings) implements Solver {
    @Override
    public String fingerprint() {
        return rules.addTo(new Fingerprint().add(program.fingerprint())).finish();
    }

    @Override
    public double[] asRun(double[] inputs) {
        return program.asRun(inputs);
    }

    @Override
    public Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        program.files().write(inputs, program.field(), folder, rules.files());
        return Optional.of(new Invocation(program.command().fill(inputs, folder), folder, program.timeout(), Map.of()));
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException {
        return rules.read(inputs, folder, line -> {});
    }

    @Override
    public List<String> describe(double[] inputs, Path folder) {
        List<String> lines = new ArrayList<>();
        try {
            lines.addAll(program.describe(inputs, folder, List.of()));
            rules.read(inputs, folder, lines::add);
        } catch (RunFailedException reportedWithTheRun) {
            return lines;
        }
        return lines;
    }
}
