package org.sonde.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.solver.job.WiredSolver;
import org.sonde.study.RunExecutor;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/**
 * One run that checks how a study calls its solver.
 *
 * @param account the solver's description of what it wrote and read
 * @param doubts why a value may not be the number meant, or how to fix a failure
 */
record Trial(Variables variables, Run run, Path folder, List<String> account, List<String> doubts) {
    static Trial make(Study study, RunExecutor executor, Path folder, Consumer<String> notes)
            throws InterruptedException {
        double[] inputs = executor.solver().asRun(study.variables().space().nominal());
        ShutdownGuard guard = ShutdownGuard.calling(Thread.currentThread()::interrupt);
        try (guard) {
            Run run = executor.runOnce(Run.pending(1, inputs), folder, notes);
            WiredSolver.Account account = executor.account(inputs, folder);
            return new Trial(study.variables(), run, folder, account.lines(), account.doubts());
        }
    }

    String text() {
        List<String> lines = new ArrayList<>(
                List.of("Trial run" + keptFolder().map(kept -> " in " + kept).orElse("")));
        List<Input> inputs = variables.space().inputs();
        for (int i = 0; i < inputs.size(); i++) {
            lines.add(value(
                    inputs.get(i).name(),
                    inputs.get(i).text(run.inputs()[i], Decimals::exact),
                    inputs.get(i).unit()));
        }
        lines.addAll(account);
        for (int i = 0; i < run.outputs().length; i++) {
            lines.add(value(
                    variables.outputs().get(i).name(),
                    Decimals.exact(run.outputs()[i]),
                    variables.outputs().get(i).unit()));
        }
        for (int i = 0; i < run.curves().size(); i++) {
            lines.add(variables.curveNames().get(i) + " has " + run.curves().get(i) + " along "
                    + variables.curves().get(i).alongLabel());
        }
        if (run.state() == Run.State.FAILED) {
            lines.add("The run gave no result. " + run.cause());
        }
        doubts.forEach(doubt -> lines.add("Warning: " + doubt));
        return String.join("\n  ", lines);
    }

    Map<String, Object> json() {
        return Json.object(
                "state",
                Spelling.of(run.state()),
                "folder",
                keptFolder(),
                "inputs",
                variables.space().shown(run.inputs()),
                "outputs",
                Json.named(variables.outputNames(), run.outputs()),
                "cause",
                run.cause(),
                "account",
                account);
    }

    private Optional<Path> keptFolder() {
        return Optional.of(folder).filter(Files::isDirectory);
    }

    private static String value(String name, String value, String unit) {
        return (name + " = " + value + " " + unit).strip();
    }
}
