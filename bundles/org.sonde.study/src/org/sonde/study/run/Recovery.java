package org.sonde.study.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sonde.design.Run;
import org.sonde.options.Diagnostics;
import org.sonde.options.Place;
import org.sonde.solver.Solver;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.LostRun;
import org.sonde.study.journal.PastRun;
import org.sonde.study.journal.Receipt;

/**
 * Puts back into a journal the runs that only their folders still have, so that none is launched again.
 *
 * @param keepRuns whether the user has said that the runs of an earlier version of the solver are still valid
 */
record Recovery(Study study, Solver solver, Journal journal, boolean keepRuns, Consumer<String> notes) {
    /** {@code maker} is how the solver that made the run differs from the present one, apart from its rules. */
    private record Found(LostRun lost, PastRun past, Rereading reading, Change maker) {}

    /**
     * Returns whether there were any. The inquiry takes its steps between them, as it did when they were made, so that
     * the study comes to the same state. It must be made anew afterwards.
     */
    boolean recover(Inquiry inquiry, BooleanSupplier stopped) {
        Map<Integer, Run> known = inquiry.runs().stream().collect(Collectors.toMap(Run::number, run -> run));
        List<Found> runs = usable(known);
        if (runs.isEmpty()) {
            return false;
        }
        notes.accept("The journal lacks "
                + Provenance.listed(new TreeSet<>(
                        runs.stream().map(found -> found.lost.number()).toList()))
                + ". Reading them from their folders.");
        journal.recovering(runs.size());
        // A table of runs that has grown since may have their numbers, until the journal claims those.
        boolean replays = runs.stream()
                .map(found -> known.get(found.lost.number()))
                .allMatch(run -> run == null || run.state() == Run.State.PENDING);
        for (Found found : runs) {
            if (replays
                    && !stopped.getAsBoolean()
                    && !journal.contents().auditTrail().isOfCheck(found.lost.number())) {
                inquiry.step();
            }
            Optional<Run> read = found.reading.recover(found.past);
            Run run = journal.recovered(found.lost, read.orElse(found.past.asPending()), read.isPresent(), found.maker);
            if (replays) {
                inquiry.tell(run);
            }
        }
        journal.refresh();
        return true;
    }

    /** One attempt for each run: the latest that has ended, or else the latest. */
    private List<Found> usable(Map<Integer, Run> known) {
        Map<Integer, Found> usable = new TreeMap<>();
        SortedSet<Integer> foreign = new TreeSet<>();
        for (LostRun lost : LostRun.among(Receipt.foldersIn(journal.folder()), journal.contents(), journal.folder())) {
            Optional<Found> found = new Diagnostics().attempt(() -> examine(lost));
            Run pending = known.get(lost.number());
            if (found.isEmpty() || found.get().maker == Change.PROGRAM && !keepRuns) {
                foreign.add(lost.number());
            } else if (pending == null
                    || pending.state() != Run.State.PENDING
                    || Arrays.equals(pending.inputs(), found.get().past.run().inputs())) {
                usable.merge(
                        lost.number(),
                        found.get(),
                        (earlier, later) -> earlier.lost.hasEnded() && !later.lost.hasEnded() ? earlier : later);
            }
        }
        foreign.removeAll(usable.keySet());
        if (!foreign.isEmpty()) {
            passOver(foreign, usable.keySet());
        }
        return usable.values().stream()
                .sorted(Comparator.comparing(found -> found.lost.started()))
                .toList();
    }

    /** If later runs are the present solver's, these were once kept, and the user must say so again. */
    private void passOver(SortedSet<Integer> foreign, Set<Integer> usable) {
        String cause = "The journal lacks " + Provenance.listed(foreign)
                + ", whose folders were made with another version of the solver or with other inputs.";
        if (!keepRuns && usable.stream().anyMatch(number -> number > foreign.first())) {
            throw Place.of(Journal.fileIn(journal.folder()))
                    .refuse(
                            cause,
                            "If they are still valid, run again with --keep-runs. If not, move those folders away.");
        }
        notes.accept(cause + " They are not used."
                + (keepRuns || journal.contents().hasRuns()
                        ? ""
                        : " If they are still valid, stop, delete the new journal, and run again with --keep-runs."));
    }

    /** Refuses a run that has other inputs than the study. */
    private Found examine(LostRun lost) {
        PastRun past = lost.receipt().pastRuns(study).get(0);
        SolverChange change = SolverChange.of(lost.receipt(), study, solver);
        Rereading reading = new Rereading(study, lost.receipt(), solver, change, Place.NOWHERE);
        Change maker;
        if (lost.receipt().terms().isEmpty()) {
            maker = reading.seemsTheSameProgram() ? Change.UNKNOWN : Change.PROGRAM;
        } else {
            boolean same = change.kind() == Change.NONE || change.kind() == Change.RULES;
            maker = same && lost.receipt().kept().isEmpty() ? Change.NONE : Change.PROGRAM;
        }
        return new Found(lost, past, reading, maker);
    }
}
