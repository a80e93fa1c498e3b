package org.sonde.study.run;

import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.Solver;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.WiredSolver;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;

/**
 * How a study's solver differs from the one that made the runs of its journal.
 *
 * @param sameRules the outputs that are read as they were
 * @param sameSuccess whether a run is judged as it was
 */
public record SolverChange(Change kind, Naming naming, Set<String> sameRules, boolean sameSuccess) {
    public static SolverChange of(JournalContents journal, Study study, Solver solver) {
        Naming naming = journal.naming(study);
        Set<String> earlier = study.variables().allOutputNames().stream()
                .filter(naming::hasOutput)
                .collect(Collectors.toSet());
        Optional<Terms> terms = journal.terms().filter(any -> journal.hasRuns());
        String fingerprint = solver instanceof WiredSolver wired ? wired.fingerprint(naming) : solver.fingerprint();
        if (terms.isEmpty()
                || Stream.of(fingerprint, solver.fingerprint())
                        .anyMatch(terms.get().solver()::equals)) {
            return new SolverChange(
                    naming.addedOutputs().isEmpty() ? Change.NONE : Change.RULES, naming, earlier, true);
        }
        if (!(solver instanceof WiredSolver wired) || terms.get().digests().isEmpty()) {
            return new SolverChange(Change.UNKNOWN, naming, Set.of(), false);
        }
        Digests then = terms.get().digests().get();
        Digests now = wired.digests(naming);
        earlier.removeIf(
                output -> !Objects.equals(now.rules().get(output), then.rules().get(naming.of(output))));
        boolean sameSuccess = now.success().equals(then.success());
        Change kind = earlier.size() == now.rules().size() && sameSuccess ? Change.NONE : Change.RULES;
        return new SolverChange(
                now.program().equals(then.program()) ? kind : Change.PROGRAM, naming, earlier, sameSuccess);
    }

    /** Such as "The solver, or one of its files, has changed". */
    public String subject() {
        return naming.addedOutputs().isEmpty() || kind != Change.RULES
                ? "The solver, or one of its files, has changed"
                : "The solver has changed, by the new output '" + Collections.min(naming.addedOutputs()) + "',";
    }

    /** Whether the runs can stay as they are, if the user says so. */
    public boolean allowsKeeping() {
        return naming.addedOutputs().isEmpty();
    }
}
