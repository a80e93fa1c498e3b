package org.sonde.study.run;

import java.util.List;
import java.util.Optional;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.solver.Solver;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;

/** Decides what of a journal a study can go on from, and records the terms under which it does. */
final class Resumption {
    private Resumption() {}

    /**
     * The engine that goes on from the journal.
     *
     * @param keepRuns whether the user accepts runs that another version of the solver made
     */
    static Engine resume(
            Study study,
            Plan plan,
            Solver solver,
            Overrides overrides,
            boolean keepRuns,
            Journal journal,
            Progress progress) {
        JournalContents past = journal.contents();
        past.torn()
                .ifPresent(place -> progress.note(place + ": The journal's last line was cut short, and is dropped."));
        Terms terms = new Terms(solver.fingerprint(), study.question(), study.seed(), overrides);
        boolean solverChanged = past.madeByAnother(terms.solver());
        if (solverChanged && past.done() == 0) {
            progress.note("The solver has changed, and no earlier run had a result: starting afresh.");
            journal.restart();
            journal.begin(terms);
            return new Engine(plan, study.givenRuns(), List.of(), solver::asRun);
        }
        if (solverChanged && !keepRuns) {
            throw study.solver()
                    .orElseThrow()
                    .settings()
                    .place()
                    .refuse(
                            "The solver, or one of its files, has changed since it made the " + past.done()
                                    + " results in the journal.",
                            "If they still hold, run again with --keep-runs. If not, start afresh in another folder with --dir.");
        }
        Engine engine = new Engine(plan, past.runs(study), past.steps(study), solver::asRun);
        if (past.hasRuns()) {
            long lastSeed = past.terms().map(Terms::seed).orElse(study.seed());
            progress.note("Going on from the journal, which has " + past.done() + " results"
                    + (lastSeed == study.seed()
                            ? "."
                            : " made with seed " + lastSeed + ". For a separate study, use --dir."));
        }
        if (past.cancelled() || !past.terms().equals(Optional.of(terms))) {
            journal.begin(terms);
        }
        return engine;
    }
}
