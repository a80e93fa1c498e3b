package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sonde.options.Diagnostic;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;

/** A program that is driven through files. The rules are in the order of the outputs. */
record CommandSolver(
        Command command,
        RunFiles files,
        NumberField field,
        Optional<Duration> timeout,
        List<RegexRule> rules,
        List<Diagnostic> warnings)
        implements Solver {
    @Override
    public String fingerprint() {
        Fingerprint fingerprint = new Fingerprint().add(files.fingerprint());
        command.words().forEach(fingerprint::add);
        rules.stream().sorted(Comparator.comparing(RegexRule::output)).forEach(rule -> rule.addTo(fingerprint));
        return fingerprint.finish();
    }

    @Override
    public double[] asRun(double[] inputs) {
        return Arrays.stream(inputs).map(field::rounded).toArray();
    }

    @Override
    public Optional<Invocation> prepare(double[] inputs, Path folder) throws RunFailedException, IOException {
        files.write(inputs, field, folder);
        return Optional.of(new Invocation(command.fill(inputs, folder), folder, timeout));
    }

    @Override
    public double[] collect(double[] inputs, Path folder) throws RunFailedException {
        double[] outputs = new double[rules.size()];
        for (int i = 0; i < outputs.length; i++) {
            outputs[i] = rules.get(i).read(folder).value();
        }
        return outputs;
    }

    @Override
    public List<String> describe(double[] inputs, Path folder) {
        List<String> lines = new ArrayList<>();
        try {
            lines.addAll(files.describe(inputs, field));
            lines.add("Ran " + String.join(" ", command.fill(inputs, folder)));
            for (RegexRule rule : rules) {
                lines.add("Read " + rule.output() + " from " + rule.read(folder).source());
            }
        } catch (RunFailedException reportedWithTheRun) {
            return lines;
        }
        return lines;
    }
}
