package org.sonde.study.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.options.Place;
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
     * @return the result of the question that the study is turned to
     * @throws org.sonde.options.BadInputException before any run
     * @throws CannotGoOnException if the study had to stop
     */
    public Result run(Set<Consent> consents) throws InterruptedException {
        RunExecutor executor = checked(study);
        try (Journal journal = Journal.open(folder, study.variables())) {
            journal.lockWarning().ifPresent(progress::note);
            Inquiry inquiry = new Resumption(study, overrides, journal, progress::note, workers::isShutdown)
                    .resume(executor.solver(), consents);
            if (!work(executor, journal, attempts -> loop(inquiry, attempts))) {
                wrapUp(journal);
                return cancelled ? result(inquiry).cancelled() : result(inquiry);
            }
            EarlyFailures.requireSomeResult(
                    inquiry.runs(),
                    "See what one run writes and reads with sonde check --try, fix the cause, and run again. If only a reading rule was wrong, add --reread.");
            return result(inquiry);
        }
    }

    /** Brings the journal up to date with a changed solver, as {@link #run} first does, and makes no run. */
    public void update(Set<Consent> consents) {
        RunExecutor executor = checked(study);
        try (Journal journal = Journal.open(folder, study.variables())) {
            new Resumption(study, overrides, journal, progress::note, workers::isShutdown)
                    .resume(executor.solver(), consents)
                    .step();
        }
    }

    /** Makes a run at a point of the user's, and any that were left pending. It then serves the study as any other. */
    public void runAt(double[] point, Set<Consent> consents) throws InterruptedException {
        if (!study.variables().space().allows(point)) {
            throw Place.NOWHERE.refuse("This point breaks a condition on the inputs.", "Choose another point.");
        }
        RunExecutor executor = checked(study);
        try (Journal journal = Journal.open(folder, study.variables())) {
            Inquiry inquiry = new Resumption(study, overrides, journal, progress::note, workers::isShutdown)
                    .resume(executor.solver(), consents);
            Run run = Run.pending(
                    inquiry.runs().stream().mapToInt(Run::number).max().orElse(0) + 1,
                    executor.solver().asRun(point));
            journal.chosenByUser(run);
            inquiry.tell(run);
            if (work(executor, journal, attempts -> finish(inquiry.runs(), inquiry::tell, attempts, 1))) {
                inquiry.step();
            } else {
                wrapUp(journal);
            }
        }
    }

    /**
     * Checks the answer by at most {@code count} fresh runs, or goes on with a check that was interrupted. No model is
     * fitted until they have all ended. The seed and the budget are those with which the study was last run. Each
     * question gets a check of its own.
     *
     * @return the result, with the check under the key {@code verification} unless it was stopped. If the check
     *     confirms the answer, that stays as it was until the study is run again
     * @throws org.sonde.options.BadInputException before any run
     * @throws CannotGoOnException if the check had to stop
     */
    public Result verify(int count) throws InterruptedException {
        JournalContents before = JournalContents.read(folder);
        if (!study.hasSolver()) {
            throw Place.of(study.file())
                    .refuse(
                            "The study has no 'solver', so it cannot make the runs of a check.",
                            "Add one. Or make further runs yourself, and compare them with sonde predict.");
        }
        HeldCheck.require(study, before, count);
        Overrides last = before.terms().map(Terms::overrides).orElse(overrides);
        Study asRun = study.with(last);
        RunExecutor executor = checked(asRun);
        try (Journal journal = Journal.open(folder, study.variables())) {
            journal.lockWarning().ifPresent(progress::note);
            new Resumption(asRun, last, journal, progress::note, workers::isShutdown).unchanged(executor.solver());
            CheckSeries checks = new CheckSeries(journal, folder, executor.solver()::asRun, progress::note);
            if (!work(
                    executor,
                    journal,
                    attempts -> checks.run(asRun, count, (question, engine, size) -> {
                        progress.turnsTo(question);
                        return finish(engine.runs(), engine::tell, attempts, size);
                    }))) {
                wrapUp(journal);
            }
            return new Snapshot(study, folder).result();
        }
    }

    private RunExecutor checked(Study asRun) {
        Checked checked = Checked.of(asRun, true);
        remote = checked.executor().orElseThrow().launcher() instanceof RemoteLauncher;
        checked.warnings().forEach(warning -> progress.note(warning.toString()));
        return checked.executor().orElseThrow();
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

    private Result result(Inquiry inquiry) {
        Inquiry.Open asked = inquiry.of(study);
        return new Provenance(asked.study(), JournalContents.read(folder), folder)
                .addTo(asked.engine().result(), asked.engine().runs());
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
    private boolean loop(Inquiry inquiry, Attempts attempts) throws InterruptedException {
        Deque<Run> unstarted = rejoin(inquiry.runs(), inquiry::tell, attempts);
        while (!workers.isShutdown()) {
            Optional<Step> latest = inquiry.step();
            Engine engine = inquiry.current().engine();
            progress.turnsTo(inquiry.current().study());
            if (FidelityLevels.of(study.variables().space()).areSeveral()) {
                progress.spent(engine.cost());
            }
            progress.advanced(engine.ended(), latest);
            int free = attempts.executor().launcher().slots() - running;
            for (; free > 0 && !unstarted.isEmpty(); free--) {
                launch(unstarted.remove(), inquiry::tell, attempts);
            }
            if (free > 0 && !EarlyFailures.shouldStop(engine.runs(), study.strategy())) {
                inquiry.ask(free, run -> launch(run, inquiry::tell, attempts));
            }
            if (running == 0) {
                return !workers.isShutdown();
            }
            // All the runs that have ended meanwhile share one fit.
            awaitAnEnd();
        }
        return false;
    }

    /** Makes the pending runs, which are among {@code count} such as those of a check, and chooses no other. */
    private boolean finish(List<Run> runs, Consumer<Run> told, Attempts attempts, int count)
            throws InterruptedException {
        Deque<Run> unstarted = rejoin(runs, told, attempts);
        while (!workers.isShutdown()) {
            progress.checked(count - unstarted.size() - running, count);
            while (running < attempts.executor().launcher().slots() && !unstarted.isEmpty()) {
                launch(unstarted.remove(), told, attempts);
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
    private Deque<Run> rejoin(List<Run> runs, Consumer<Run> told, Attempts attempts) {
        Deque<Run> unstarted = new ArrayDeque<>();
        for (Run run : runs) {
            if (run.state() == Run.State.PENDING) {
                if (attempts.journal().contents().openAttempt(run.number()).isPresent()) {
                    launch(run, told, attempts);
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

    private synchronized void launch(Run run, Consumer<Run> told, Attempts attempts) {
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
                    told.accept(ended);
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
