package org.sonde.study.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.Run;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostics;
import org.sonde.options.Place;
import org.sonde.solver.Solver;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.PastRun;
import org.sonde.study.journal.Reread;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Transition;

/** Decides which runs of a journal a study can reuse, and records the {@link Terms} with which it continues. */
record Resumption(Study study, Overrides overrides, Journal journal, Consumer<String> notes, BooleanSupplier stopped) {
    /** The engines that continue from the journal. */
    Inquiry resume(Solver solver, Set<Runner.Consent> consents) {
        JournalContents past = journal.contents();
        SolverChange change = SolverChange.of(past, study, solver);
        Terms terms = Terms.of(solver, study, overrides);
        Transition transition = new Transition(change.kind(), change.naming().formerNames());
        boolean changed = change.kind() != Change.NONE || hasOtherInputs(past);
        if (consents.contains(Runner.Consent.REREAD)
                && past.hasRuns()
                && (change.kind() != Change.PROGRAM || past.hasResults())) {
            reread(solver, change, terms, consents);
            transition = Transition.NONE;
        } else if (past.hasRuns()
                && !past.hasResults()
                && (changed || EarlyFailures.shouldStop(past.runs(study), study.strategy()))) {
            notes.accept((changed ? "The solver has changed, and no" : "No")
                    + " earlier run had a result: starting afresh.");
            journal.restart();
        } else if (changed && !(consents.contains(Runner.Consent.KEEP_RUNS) && change.allowsKeeping())) {
            throw refusal(change);
        }
        if (consents.contains(Runner.Consent.RETRY_FAILED)) {
            journal.reopenFailed();
        }
        announce(past);
        return withSolver(terms, transition, solver, consents.contains(Runner.Consent.KEEP_RUNS));
    }

    private Inquiry withSolver(Terms terms, Transition transition, Solver solver, boolean keepRuns) {
        Inquiry inquiry = under(terms, transition, solver::asRun);
        journal.madeWith(SolverFiles.digests(study, solver));
        return new Recovery(study, solver, journal, keepRuns, notes).recover(inquiry, stopped)
                ? new Inquiry(study, journal, solver::asRun)
                : inquiry;
    }

    /** The same for a check, which needs the solver that made the runs. */
    void unchanged(Solver solver) {
        SolverChange change = SolverChange.of(journal.contents(), study, solver);
        if (change.kind() != Change.NONE) {
            throw place().refuse(
                            change.subject() + " since it made the "
                                    + journal.contents().summary() + " in the journal.",
                            "Put it back as it was, or first bring the study up to date with sonde run.");
        }
        withSolver(
                Terms.of(solver, study, overrides),
                new Transition(Change.NONE, change.naming().formerNames()),
                solver,
                false);
    }

    /**
     * Whether runs without a result had other inputs, such as a wrong constant. If some have results, the journal
     * refuses the study.
     */
    private boolean hasOtherInputs(JournalContents past) {
        return !past.hasResults()
                && new Diagnostics().attempt(() -> past.runs(study)).isEmpty();
    }

    /** The same, without checking whether the solver has changed. */
    Inquiry under(Terms terms, Transition transition, UnaryOperator<double[]> asRun) {
        journal.torn()
                .ifPresent(place -> notes.accept(place + ": The journal's last line was cut short, and is dropped."));
        Inquiry inquiry = new Inquiry(study, journal, asRun);
        journal.begin(terms, transition);
        return inquiry;
    }

    private void announce(JournalContents past) {
        if (journal.contents().hasRuns()) {
            long lastSeed = past.terms().map(Terms::seed).orElse(study.seed());
            notes.accept(
                    "Resuming from the journal, which has " + journal.contents().summary()
                            + (lastSeed == study.seed()
                                    ? "."
                                    : " made with seed " + lastSeed + ". For a separate study, use --dir."));
        }
    }

    private void reread(Solver solver, SolverChange change, Terms terms, Set<Runner.Consent> consents) {
        JournalContents past = journal.contents();
        Rereading rereading = new Rereading(study, past, solver, change, place());
        Change kind = change.kind() != Change.UNKNOWN
                ? change.kind()
                : rereading.seemsTheSameProgram() ? Change.RULES : Change.PROGRAM;
        if (kind == Change.PROGRAM && !consents.contains(Runner.Consent.KEEP_RUNS)) {
            throw place().refuse(
                            "The solver's command, or one of its files, has changed since it made the " + past.summary()
                                    + " in the journal. Reading them again cannot show what it gives now.",
                            "If their files are still valid, add --keep-runs. If not, start afresh in another folder with --dir.");
        }
        List<Reread> runs = rereading.read(consents.contains(Runner.Consent.RETRY_FAILED), journal::stored);
        Map<Integer, PastRun> before = past.pastRuns(study).stream()
                .collect(Collectors.toMap(each -> each.run().number(), each -> each));
        journal.reread(terms, new Transition(kind, change.naming().formerNames()), runs);
        List<String> outputs = study.variables().outputNames();
        int altered = 0;
        int failing = 0;
        for (Reread each : runs) {
            PastRun old = Objects.requireNonNull(before.get(each.run().number()));
            double[] values = each.run().outputs();
            List<Curve> curves = each.run().curves();
            failing += each.run().state() != Run.State.DONE && old.run().state() == Run.State.DONE ? 1 : 0;
            altered += IntStream.range(0, values.length)
                                    .anyMatch(k -> !Double.valueOf(values[k])
                                            .equals(old.outputs().numbers().get(outputs.get(k))))
                            || IntStream.range(0, curves.size())
                                    .anyMatch(k -> !curves.get(k)
                                            .equals(old.outputs()
                                                    .curves()
                                                    .get(study.variables()
                                                            .curveNames()
                                                            .get(k))))
                    ? 1
                    : 0;
            old.folder().ifPresent(LeftoverProcesses::readAgain);
        }
        notes.accept("Runs read again: " + runs.size() + ". With new values: " + altered + "."
                + (failing > 0 ? " Now without a result: " + failing + "." : ""));
    }

    private BadInputException refusal(SolverChange change) {
        // Other inputs are the greater obstacle.
        journal.contents().pastRuns(study);
        String reread = change.kind() == Change.RULES
                ? "Only the reading of its results has changed. Run again with --reread, which takes the values from the runs' folders. "
                : change.kind() == Change.UNKNOWN || !change.allowsKeeping()
                        ? "If only the outputs or their rules have changed, run again with --reread. "
                        : "";
        return place().refuse(
                        change.subject() + " since it made the "
                                + journal.contents().summary() + " in the journal.",
                        reread
                                + (change.allowsKeeping()
                                        ? "If they are still valid, run again with --keep-runs. "
                                        : "If you renamed an output, give its former name as 'was'. ")
                                + "Or else start afresh in another folder with --dir.");
    }

    private Place place() {
        return study.solver().orElseThrow().settings().place();
    }
}
