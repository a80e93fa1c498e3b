package org.sonde.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Goal;
import org.sonde.numerics.Seed;
import org.sonde.options.Diagnostics;
import org.sonde.solver.job.Whereabouts;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;

/** A study as its journal stands, also while another process runs it. It needs no solver, and writes nothing. */
public final class Snapshot {
    private final Study study;
    private final Path folder;
    private final JournalContents journal;
    private final Set<Integer> kept;

    /** Takes the seed and the budget that the study was last run with. */
    public Snapshot(Study study, Path folder) {
        this.folder = folder;
        journal = JournalContents.read(folder);
        kept = journal.kept().keySet();
        this.study = study.with(journal.terms().map(Terms::overrides).orElse(Overrides.NONE));
    }

    public Study study() {
        return study;
    }

    public List<Run> runs() {
        return journal.runs(study);
    }

    /** The steps that the journal has, which takes no fit. */
    public List<Step> steps() {
        return journal.steps(study);
    }

    /** Where a run was made. A solver that needs no folder has not created it. */
    public Optional<Path> folderOf(Run run) {
        return journal.folder(run.number()).map(folder::resolve);
    }

    /** By the number of each run under way: where it is and why it waits, as its launcher last saw. */
    public Map<Integer, String> whereabouts(List<Run> runs) {
        Map<Integer, String> known = new TreeMap<>();
        for (Run run : runs) {
            if (run.state() == Run.State.PENDING) {
                folderOf(run)
                        .map(Whereabouts::of)
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> known.put(run.number(), text));
            }
        }
        return known;
    }

    /** The numbers of the runs that were kept when the solver changed. */
    public Set<Integer> kept() {
        return kept;
    }

    /** The fingerprint of the solver that the study was last run with. */
    public Optional<String> solverFingerprint() {
        return journal.terms().map(Terms::solver);
    }

    /** The models that the result rests on. If the study's goal cannot be made, all the values of each output matter. */
    public FittedModels models() {
        List<Run> runs = runs();
        List<Step> steps = steps();
        int ended = (int)
                runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
        Optional<Goal> goal = new Diagnostics().attempt(() -> study.plan().goal());
        return new FittedModels(
                study.variables(),
                goal.map(Goal::derived).orElse(List.of()),
                goal.map(known -> known.interests(FittedModels.goalSeed(new Seed(study.seed()), ended)))
                        .orElse(List.of()),
                study.model(),
                runs,
                new FittedModels.Earlier(Step.warmStarts(steps, ended), Step.recorded(steps, ended)));
    }

    public Engine engine() {
        return new Engine(study.plan(), runs(), journal.steps(study), UnaryOperator.identity());
    }

    /** The result of this snapshot's {@link #engine}, marked as cancelled if the study was, and as stale if it is. */
    public Result resultOf(Engine engine) {
        // Where the solver is not installed, staleness cannot be told.
        Optional<Checked> checked =
                journal.done() > 0 ? new Diagnostics().attempt(() -> Checked.of(study, true)) : Optional.empty();
        Result result = new Provenance(study, journal, folder)
                .addTo(engine.result(), engine.runs())
                .warnedFirst(checked.flatMap(this::staleness).stream().toList());
        return journal.cancelled() ? result.cancelled() : result;
    }

    /** A warning if the solver is no longer the one that made the runs.  */
    public Optional<String> staleness(Checked checked) {
        return checked.executor()
                .filter(any -> journal.hasResults())
                .map(executor -> SolverChange.of(journal, study, executor.solver()))
                .filter(change -> change.kind() != Change.NONE)
                .map(change ->
                        change.subject() + " since it made the runs so far. The answer is that of the earlier version."
                                + (change.kind() == Change.RULES
                                        ? " Only the reading of its results has changed, so sonde run --reread brings the answer up to date."
                                        : ""));
    }
}
