package org.sonde.study.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostics;
import org.sonde.solver.Solver;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.Differences;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.StudySettings;
import org.sonde.study.journal.Terms;

/**
 * Whether a study's solver is still the one that made its runs.
 *
 * @param changes what has changed, or could not be compared. While there is any, no verdict and no check holds
 * @param warning what the user should do, or what is unknown although no change was found
 */
public record Staleness(List<String> changes, Optional<String> warning) {
    /** The result's key for the changes. It is absent if there are none. */
    public static final String KEY = "stale";

    private static final Staleness NONE = new Staleness(List.of(), Optional.empty());

    /** The changes that a result has. */
    public static List<String> in(Result result) {
        return result.keys().get(KEY) instanceof List<?> sentences
                ? sentences.stream().map(String::valueOf).toList()
                : List.of();
    }

    /** Reads the solver's files as they are now. */
    static Staleness of(Study study, JournalContents journal) {
        if (journal.terms().isEmpty() || !journal.hasResults()) {
            return NONE;
        }
        if (!study.hasSolver()) {
            return journal.terms().get().solver().equals(ByHand.NO_SOLVER)
                    ? NONE
                    : new Staleness(
                            List.of(),
                            Optional.of("The study file no longer has the solver that made its runs. "
                                    + "Whether that solver is still the same is unknown."));
        }
        Solver solver;
        try {
            solver = study.createSolver();
        } catch (BadInputException refusal) {
            return unloaded(study, journal, refusal.diagnostics().get(0).cause());
        }
        return of(study, journal, solver);
    }

    static Staleness of(Study study, JournalContents journal, Solver solver) {
        SolverChange change = SolverChange.of(journal, study, solver);
        if (change.kind() == Change.NONE || !journal.hasResults()) {
            return NONE;
        }
        List<String> changes = new ArrayList<>(List.of(change.subject() + " since it made the runs so far."));
        changes.addAll(differences(study, journal, SolverFiles.digests(study, solver)));
        return new Staleness(
                changes,
                Optional.of(
                        "The solver, or one of its files, has changed, so the answer is that of the earlier version. "
                                + (change.kind() == Change.RULES
                                        ? "Only the reading of its results differs, so sonde run --reread brings the answer up to date."
                                        : "Undo the change, or start afresh in another folder with --dir. "
                                                + "If the runs are still valid, use sonde run --keep-runs.")));
    }

    /** As on a reviewer's machine, which lacks the program. What the journal has recorded can still be compared. */
    private static Staleness unloaded(Study study, JournalContents journal, String cause) {
        Optional<String> warning = Optional.of("The solver cannot be loaded here. " + cause);
        Map<String, String> recorded = journal.auditTrail().files();
        Map<String, String> present = SolverFiles.digests(study, recorded.keySet());
        List<String> changes = new ArrayList<>(differences(study, journal, present));
        boolean recordedAll = journal.terms().flatMap(Terms::digests).isPresent()
                && journal.terms().flatMap(Terms::settings).isPresent();
        if (changes.isEmpty() && recordedAll || isSameButForItsProgram(study, journal)) {
            return new Staleness(
                    List.of(),
                    warning.map(text -> text + " Its settings and the study's files are those that made the runs. "
                            + "Whether the program itself is the same is unknown."));
        }
        Map<String, String> ifNoneWereGone = new HashMap<>(recorded);
        ifNoneWereGone.putAll(present);
        changes.add(
                0,
                differences(study, journal, ifNoneWereGone).isEmpty()
                        ? "Whether the solver is still the one that made the runs is unknown, since it cannot be loaded here."
                        : "The solver, or one of its files, has changed since it made the runs so far.");
        return new Staleness(changes, warning);
    }

    private static boolean isSameButForItsProgram(Study study, JournalContents journal) {
        return study.solver()
                .flatMap(chosen -> new Diagnostics()
                        .attempt(() -> chosen.contribution().createForElsewhere(chosen.settings(), study.variables())))
                .filter(solver -> SolverChange.of(journal, study, solver).kind() == Change.NONE)
                .isPresent();
    }

    private static List<String> differences(Study study, JournalContents journal, Map<String, String> files) {
        List<String> sentences = new ArrayList<>();
        Optional<StudySettings> settings = journal.terms().flatMap(Terms::settings);
        settings.ifPresent(then -> sentences.addAll(
                then.solverChangesTo(study, journal.naming(study).formerNames())));
        if (settings.isPresent() || !journal.auditTrail().files().isEmpty()) {
            sentences.addAll(Differences.ofFiles(journal.auditTrail().files(), files));
        }
        return sentences;
    }
}
