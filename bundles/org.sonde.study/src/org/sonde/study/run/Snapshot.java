package org.sonde.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.goal.Goal;
import org.sonde.design.question.Answer;
import org.sonde.design.verification.Forecast;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.solver.job.RunStatus;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.AuditTrail;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.LostRun;
import org.sonde.study.journal.Receipt;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Verified;

/** A study as its journal stands, also while another process runs it. It needs no solver, and writes nothing. */
public final class Snapshot {
    private final Study study;
    private final Path folder;
    private final JournalContents journal;
    private final Set<Integer> kept;

    /** Listed before the journal is read, which then has the start of each, unless it was cut. */
    private final List<String> runFolders;

    /**
     * The greatest number of a run that counts. A question starts from an answer that has no later run than its own.
     */
    private final int lastRun;

    /** Shared by the snapshots of all the questions, by the name of each source and the number of its runs. */
    private final Map<String, Optional<Answer>> answers;

    private volatile @Nullable Study given;

    /** Takes the seed and the budget that the study was last run with. */
    public Snapshot(Study study, Path folder) {
        this.folder = folder;
        runFolders = Receipt.foldersIn(folder);
        journal = JournalContents.read(folder);
        kept = journal.kept().keySet();
        this.study = study.with(journal.terms().map(Terms::overrides).orElse(Overrides.NONE));
        lastRun = Integer.MAX_VALUE;
        answers = new ConcurrentHashMap<>();
    }

    private Snapshot(Snapshot same, Study question, int lastRun) {
        folder = same.folder;
        runFolders = same.runFolders;
        journal = same.journal;
        kept = same.kept;
        answers = same.answers;
        study = question;
        this.lastRun = lastRun;
    }

    /** A snapshot for each question of the study's result. */
    public List<Snapshot> each() {
        return study.answersAll()
                ? Lists.map(study.each(), question -> new Snapshot(this, question, lastRun))
                : List.of(this);
    }

    /**
     * Whether the study was stopped before it had analysed each question but one with all the runs. It takes no fit.
     */
    public boolean hasOpenQuestions(String but) {
        int count = runs().stream()
                .filter(run -> !run.isInCheck())
                .mapToInt(Run::number)
                .max()
                .orElse(0);
        return study.each().stream()
                .filter(question -> !question.asked().name().equals(but))
                .anyMatch(question -> journal.steps(question).stream().allMatch(step -> step.runs() < count));
    }

    /** If its question starts from another's answer, this takes a fit. */
    public Study study() {
        Study known = given;
        if (known == null) {
            known = study.hasQuestions() ? given(fitted()) : study;
            given = known;
        }
        return known;
    }

    /** The study as a check sees it: with all the runs, but for those of the check itself. */
    Study forACheck() {
        int first = openCheck().orElse(Integer.MAX_VALUE);
        return given(Lists.filter(runs(), run -> run.number() < first));
    }

    private Study given(List<Run> runs) {
        int last = runs.isEmpty() ? 0 : runs.get(runs.size() - 1).number();
        return study.given(
                study.source().flatMap(source -> new Snapshot(this, source, last).answer()),
                Sources.spentByOthers(study, runs, journal::chooser));
    }

    private Optional<Answer> answer() {
        String key = study.asked().name() + " " + fitted().size();
        if (!answers.containsKey(key)) {
            answers.put(key, Sources.answer(study(), engine()));
        }
        return answers.getOrDefault(key, Optional.empty());
    }

    /** The first run of the question's check, if that has not ended. */
    private Optional<Integer> openCheck() {
        return auditTrail()
                .openCheck()
                .filter(open -> open.isOf(study))
                .map(open -> open.runs().get(0));
    }

    /** The name of the question that chose a run, if one did. */
    public Optional<String> chooser(Run run) {
        return journal.chooser(run.number());
    }

    public List<Run> runs() {
        return journal.runs(study);
    }

    /**
     * The runs that the answer rests on. A check holds the models as they were while it goes on, and also once it has
     * confirmed them. So the answer that is signed is the one that was checked. The next step of the study ends that.
     */
    private List<Run> fitted() {
        List<Run> all = Lists.filter(runs(), run -> run.number() <= lastRun);
        Optional<Integer> first = openCheck()
                .or(() -> auditTrail()
                        .checks(study)
                        .latest()
                        .filter(check -> check.confirms(all))
                        .map(Verified::firstRun));
        List<Run> earlier = all.stream()
                .filter(run -> run.number() < first.orElse(Integer.MAX_VALUE))
                .toList();
        boolean held = all.stream().skip(earlier.size()).allMatch(Run::isInCheck)
                && steps().stream().allMatch(step -> step.runs() <= earlier.size());
        return held ? earlier : all;
    }

    /** The steps that the journal has, which takes no fit. */
    public List<Step> steps() {
        return Lists.filter(journal.steps(study), step -> step.runs() <= lastRun);
    }

    /** Where a run was made. A solver that needs no folder has not created it. */
    public Optional<Path> folderOf(Run run) {
        return journal.folder(run.number()).map(folder::resolve);
    }

    /** By the number of each run under way: where it is and why it waits, as its launcher last saw. */
    public Map<Integer, String> statuses(List<Run> runs) {
        Map<Integer, String> known = new TreeMap<>();
        for (Run run : runs) {
            if (run.state() == Run.State.PENDING) {
                folderOf(run)
                        .map(RunStatus::of)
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

    /** The changes made during the study, and its checks. */
    public AuditTrail auditTrail() {
        return journal.auditTrail();
    }

    /** The SHA-256 digests of the solver's files as they are now, by path; none where the solver is not installed. */
    public Map<String, String> presentFiles() {
        return new Diagnostics()
                .attempt(() -> SolverFiles.digests(study, study.createSolver()))
                .orElse(Map.of());
    }

    /**
     * By the run's number: what the model of an output expected before that run was made. The numbers that the goal
     * derives follow the outputs. It takes a fit for each step, with no search.
     */
    public SortedMap<Integer, Forecast> forecasts(int output) {
        return new Forecasts(study, journal, study.plan().goal().derived()).of(output);
    }

    /**
     * The models that the result rests on. If the study's goal cannot be made, all the values of each output matter.
     */
    public FittedModels models() {
        List<Run> runs = fitted();
        List<Step> steps = steps();
        int ended = (int)
                runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
        Optional<Goal> goal = new Diagnostics().attempt(() -> study().plan().goal());
        return new FittedModels(
                study.variables(),
                goal.map(Goal::derived).orElse(List.of()),
                goal.map(known -> known.interests(FittedModels.goalSeed(new Seed(study.seed()), ended)))
                        .orElse(List.of()),
                study.model(),
                runs,
                new FittedModels.Earlier(Step.warmStarts(steps, ended), Step.recorded(steps, ended)));
    }

    /** It lacks the runs of a check that holds the answer. */
    public Engine engine() {
        Engine engine = new Engine(study().plan(), fitted(), steps(), UnaryOperator.identity());
        if (journal.hasConverged(study)) {
            engine.convergedBefore();
        }
        return engine;
    }

    /** The runs as this snapshot's {@link #engine} has them, and then those that it lacks. */
    public List<Run> runsOf(Engine engine) {
        List<Run> own = engine.runs();
        return Stream.concat(own.stream(), runs().stream().skip(own.size())).toList();
    }

    /** The result of this snapshot's {@link #engine}, marked as cancelled if the study was, and as stale if it is. */
    public Result resultOf(Engine engine) {
        Result result = new Provenance(study(), journal, folder)
                .addTo(engine.result().warnedFirst(aboutLostRuns()), runsOf(engine));
        return journal.cancelled() ? result.cancelled() : result;
    }

    public Result result() {
        return resultOf(engine());
    }

    /**
     * The result of a changed study from the runs of this one. It has this one's steps, but for that of all the runs.
     */
    Result resultAs(Study changed) {
        List<Run> runs = Lists.filter(runs(), run -> run.state() != Run.State.PENDING);
        Engine engine = new Engine(
                changed.plan(),
                runs,
                Lists.filter(steps(), step -> step.runs() < runs.size()),
                UnaryOperator.identity());
        return new Provenance(changed, journal, folder).addTo(engine.result(), runs());
    }

    private List<String> aboutLostRuns() {
        Set<Integer> lost = LostRun.among(runFolders, journal, folder).stream()
                .filter(run -> !journal.openAttempt(run.number()).equals(Optional.of(run.folder())))
                .map(LostRun::number)
                .collect(Collectors.toCollection(TreeSet::new));
        return lost.isEmpty()
                ? List.of()
                : List.of(
                        "The journal lacks " + Provenance.listed(lost)
                                + ", of which there are folders. It was cut or deleted. sonde run reads them from those folders.");
    }

    /** Compares the solver, as it is now, with the one that made the runs. */
    public Staleness staleness() {
        return Staleness.of(study, journal);
    }

    /** The same in one text, for a solver that is loaded already. */
    public Optional<String> staleness(Checked checked) {
        return checked.executor()
                .map(executor -> String.join(
                        " ", Staleness.of(study, journal, executor.solver()).changes()))
                .filter(text -> !text.isEmpty());
    }

    /** How the study has changed since it was last run, but for its solver. */
    public List<String> changesSinceRun() {
        return journal.hasRuns() ? journal.changesTo(study) : List.of();
    }
}
