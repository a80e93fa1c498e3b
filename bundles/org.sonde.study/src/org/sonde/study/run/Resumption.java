package org.sonde.study.run;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.solver.Solver;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;

/** Decides which runs of a journal a study can reuse, and records the {@link Terms} with which it continues. */
record Resumption(Study study, Overrides overrides, Journal journal, Consumer<String> notes) {
    /** The engine that continues from the journal. */
    Engine resume(Plan plan, Solver solver, Set<Runner.Consent> consents) {
        JournalContents past = journal.contents();
        boolean solverChanged = past.madeByAnother(solver.fingerprint());
        if (past.hasRuns()
                && past.done() == 0
                && past.underWay() == 0
                && (solverChanged || EarlyFailures.shouldStop(past.runs(study), study.strategy()))) {
            notes.accept((solverChanged ? "The solver has changed, and no" : "No")
                    + " earlier run had a result: starting afresh.");
            journal.restart();
        } else if (solverChanged && !consents.contains(Runner.Consent.KEEP_RUNS)) {
            throw study.solver()
                    .orElseThrow()
                    .settings()
                    .place()
                    .refuse(
                            "The solver, or one of its files, has changed since it made the " + past.summary()
                                    + " in the journal.",
                            "If they are still valid, run again with --keep-runs. If not, start afresh in another folder with --dir.");
        }
        if (consents.contains(Runner.Consent.RETRY_FAILED)) {
            journal.reopenFailed();
        }
        if (journal.contents().hasRuns()) {
            long lastSeed = past.terms().map(Terms::seed).orElse(study.seed());
            notes.accept("Resuming from the journal, which has " + past.summary()
                    + (lastSeed == study.seed()
                            ? "."
                            : " made with seed " + lastSeed + ". For a separate study, use --dir."));
        }
        return under(solver.fingerprint(), plan, solver::asRun);
    }

    /** The same, without checking whether the solver has changed. {@code solver} is its fingerprint. */
    Engine under(String solver, Plan plan, UnaryOperator<double[]> asRun) {
        JournalContents past = journal.contents();
        journal.torn()
                .ifPresent(place -> notes.accept(place + ": The journal's last line was cut short, and is dropped."));
        Engine engine = new Engine(plan, past.runs(study), past.steps(study), asRun);
        journal.begin(
                new Terms(solver, study.question(), study.seed(), overrides),
                past.steps(study).size());
        return engine;
    }
}
