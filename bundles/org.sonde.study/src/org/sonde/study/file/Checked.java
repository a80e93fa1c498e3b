package org.sonde.study.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.engine.Plan;
import org.sonde.options.Diagnostic;
import org.sonde.options.Diagnostics;
import org.sonde.study.RunExecutor;

/**
 * A study that has passed every check that needs no run.
 *
 * @param warnings what is allowed, but looks like a mistake
 */
public record Checked(Plan plan, Optional<RunExecutor> executor, List<Diagnostic> warnings) {
    /**
     * Checks the questions and the solver, and reports the mistakes of all.
     *
     * @param solverNeeded whether to refuse a study that has no solver
     */
    public static Checked of(Study study, boolean solverNeeded) {
        Diagnostics diagnostics = new Diagnostics();
        List<Plan> plans = study.each().stream()
                .flatMap(question -> diagnostics.attempt(question::plan).stream())
                .toList();
        Optional<RunExecutor> executor = solverNeeded || study.solver().isPresent()
                ? diagnostics.attempt(
                        () -> new RunExecutor(study.createSolver(), study.createLauncher(), study.variables()))
                : Optional.empty();
        diagnostics.throwIfAny();
        return new Checked(
                plans.get(0),
                executor,
                Stream.of(
                                study.warnings(),
                                plans.stream()
                                        .flatMap(plan -> plan.goal().warnings().stream())
                                        .toList(),
                                executor.map(ready -> ready.solver().warnings()).orElse(List.of()))
                        .flatMap(List::stream)
                        .toList());
    }
}
