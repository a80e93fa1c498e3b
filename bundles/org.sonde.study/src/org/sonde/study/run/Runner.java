package org.sonde.study.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.RunExecutor;
import org.sonde.study.StandardErrors;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Verified;

/** Runs a study, or resumes it: ask, launch, record, tell, until the engine has no more to ask. For one use. */
public final class Runner {
    /** The number of runs of a check, unless the user gives another. */
    public static final int USUAL_CHECK_RUNS = 30;

    public static final int MOST_CHECK_RUNS = 1000;

    private final Study study;
    private final Overrides overrides;
    private final Path folder;
    private final Progress progress;
    private final ExecutorService workers = Executors.newCachedThreadPool();

    /** What the other threads want done on the one that runs the study. */
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    private volatile boolean cancelled;
    private volatile boolean remote;
    private int running;

    /** What the user has decided about the runs in the journal. */
    public enum Consent {
        /** They are still valid although the solver has changed. */
        KEEP_RUNS,
        /** Those that failed are to be made again. */
        RETRY_FAILED,
        /** Their folders are to be read again, by the present rules. */
        REREAD
    }

    /** The study's state goes to {@code folder}. */
    public Runner(Study study, Overrides overrides, Path folder, Progress progress) {
        this.study = study.with(overrides);
        this.overrides = overrides;
        this.folder = folder;
        this.progress = progress;
    }

    /**
     * Runs to the end, or until stopped. If it throws, the solvers keep running, and the next call collects them.
     *
     * @throws org.sonde.options.BadInputException before any run
     * @throws CannotGoOnException if the study had to stop
     */
    public Result run(Set<Consent> consents) throws InterruptedException {
        Checked checked = checked(study);
        RunExecutor executor = checked.executor().orElseThrow();
        try (Journal journal = Journal.open(folder, study.variables())) {
            journal.lockWarning().ifPresent(progress::note);
            Engine engine = new Resumption(study, overrides, journal, progress::note, workers::isShutdown)
                    .resume(checked.plan(), executor.solver(), consents);
            if (!work(executor, journal, attempts -> loop(engine, attempts))) {
                wrapUp(journal);
                return cancelled ? result(engine).cancelled() : result(engine);
            }
            EarlyFailures.requireSomeResult(engine.runs());
            return result(engine);
        }
    }

    /**
     * Checks the answer by at most {@code count} fresh runs, or goes on with a check that was interrupted. No model is
     * fitted until they have all ended. The seed and the budget are those with which the study was last run.
     *
     * @return the result, with the check under the key {@code verification} unless it was stopped. If the check
     *     confirms the answer, that stays as it was until the study is run again
     * @throws org.sonde.options.BadInputException before any run
     * @throws CannotGoOnException if the check had to stop
     */
    public Result verify(int count) throws InterruptedException {
        JournalContents before = JournalContents.read(folder);
        HeldCheck.require(study, before, count);
        Overrides last = before.terms().map(Terms::overrides).orElse(overrides);
        Study asRun = study.with(last);
        Checked checked = checked(asRun);
        RunExecutor executor = checked.executor().orElseThrow();
        try (Journal journal = Journal.open(folder, study.variables())) {
            journal.lockWarning().ifPresent(progress::note);
            Engine engine = new Resumption(asRun, last, journal, progress::note, workers::isShutdown)
                    .unchanged(checked.plan(), executor.solver());
            HeldCheck check =
                    HeldCheck.open(asRun, checked.plan(), engine, journal, executor.solver(), count, progress::note);
            check.runs().stream()
                    .filter(run -> run.state() == Run.State.PENDING)
                    .forEach(engine::tell);
            if (work(
                    executor,
                    journal,
                    attempts -> finish(engine, attempts, check.runs().size()))) {
                Verified verified = check.judge(engine.runs());
                journal.checkEnded(verified);
                if (!verified.confirms(engine.runs())) {
                    journal.catchUp(engine.steps());
                }
            } else {
                wrapUp(journal);
            }
            Snapshot after = new Snapshot(study, folder);
            return after.resultOf(after.engine());
        }
    }

    private Checked checked(Study asRun) {
        Checked checked = Checked.of(asRun, true);
        remote = checked.executor().orElseThrow().launcher() instanceof RemoteLauncher;
        checked.warnings().forEach(warning -> progress.note(warning.toString()));
        return checked;
    }

    /** A loop that makes runs. It returns false if it was stopped from outside. */
    private interface Loop {
        boolean run(Attempts attempts) throws InterruptedException;
    }

    private boolean work(RunExecutor executor, Journal journal, Loop loop) throws InterruptedException {
        try {
            return loop.run(new Attempts(
                    executor,
                    journal,
                    folder,
                    study.launcher().settings().get(ExitCodes.PATIENCE),
                    () -> cancelled,
                    note -> tasks.add(() -> progress.note(note))));
        } finally {
            detach();
            workers.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    /** For when the work was stopped from outside. */
    private void wrapUp(Journal journal) {
        tasks.forEach(Runnable::run);
        if (cancelled) {
            journal.cancelled();
        }
    }

    private Result result(Engine engine) {
        return new Provenance(study, JournalContents.read(folder), folder).addTo(engine.result(), engine.runs());
    }

    /** Ends the running solvers, whose runs stay pending, and makes {@link #run} return. Thread-safe. */
    public synchronized void cancel() {
        cancelled |= !workers.isShutdown();
        detach();
    }

    /**
     * For when the system ends Sonde. Runs on a cluster or another machine go on, and others are cancelled.
     * Thread-safe.
     */
    public void terminate() {
        if (remote) {
            tasks.add(() -> progress.note(
                    "Sonde was told to end. The runs under way go on. Run the study again to collect them."));
            detach();
        } else {
            cancel();
        }
    }

    /** Makes {@link #run} return, and leaves the solvers running, for a later runner to collect. Thread-safe. */
    public synchronized void detach() {
        if (!workers.isShutdown()) {
            workers.shutdownNow();
            tasks.add(() -> {});
        }
    }

    /** Returns false if stopped from outside. */
    private boolean loop(Engine engine, Attempts attempts) throws InterruptedException {
        Deque<Run> unstarted = rejoin(engine, attempts);
        while (!workers.isShutdown()) {
            List<Step> steps = engine.steps();
            attempts.journal().catchUp(steps);
            if (FidelityLevels.of(study.variables().space()).areSeveral()) {
                progress.spent(engine.cost());
            }
            progress.advanced(engine.ended(), steps.stream().reduce((earlier, later) -> later));
            int free = attempts.executor().launcher().slots() - running;
            for (; free > 0 && !unstarted.isEmpty(); free--) {
                launch(unstarted.remove(), engine, attempts);
            }
            if (free > 0 && !EarlyFailures.shouldStop(engine.runs(), study.strategy())) {
                engine.ask(free, run -> launch(run, engine, attempts));
            }
            if (running == 0) {
                return !workers.isShutdown();
            }
            // All the runs that have ended meanwhile share one fit.
            awaitAnEnd();
        }
        return false;
    }

    /** Makes the pending runs, which are those of a check of {@code count} runs, and chooses no other. */
    private boolean finish(Engine engine, Attempts attempts, int count) throws InterruptedException {
        Deque<Run> unstarted = rejoin(engine, attempts);
        while (!workers.isShutdown()) {
            progress.checked(count - unstarted.size() - running, count);
            while (running < attempts.executor().launcher().slots() && !unstarted.isEmpty()) {
                launch(unstarted.remove(), engine, attempts);
            }
            if (running == 0) {
                return !workers.isShutdown();
            }
            awaitAnEnd();
        }
        return false;
    }

    /**
     * Rejoins every run that has already started, even if the study now has fewer slots. Returns the other pending
     * runs.
     */
    private Deque<Run> rejoin(Engine engine, Attempts attempts) {
        Deque<Run> unstarted = new ArrayDeque<>();
        for (Run run : engine.runs()) {
            if (run.state() == Run.State.PENDING) {
                if (attempts.journal().contents().openAttempt(run.number()).isPresent()) {
                    launch(run, engine, attempts);
                } else {
                    unstarted.add(run);
                }
            }
        }
        return unstarted;
    }

    private void awaitAnEnd() throws InterruptedException {
        int before = running;
        while (running == before && !workers.isShutdown()) {
            tasks.take().run();
        }
        Stream.generate(tasks::poll).takeWhile(Objects::nonNull).forEachOrdered(Runnable::run);
    }

    private synchronized void launch(Run run, Engine engine, Attempts attempts) {
        if (workers.isShutdown()) {
            return;
        }
        Attempts.Attempt first = attempts.resume(run);
        running++;
        workers.execute(() -> {
            try {
                Run ended = attempts.finish(run, first);

                tasks.add(() -> {
                    running--;
                    engine.tell(ended);
                    progress.ended(ended);
                    new StandardErrors(study.variables())
                            .warnings(List.of(ended))
                            .forEach(progress::note);
                });
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error failure) {
                tasks.add(() -> {
                    throw failure;
                });
            }
        });
    }
}
