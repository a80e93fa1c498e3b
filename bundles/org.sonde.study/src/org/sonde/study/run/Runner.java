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
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.RunExecutor;
import org.sonde.study.StandardErrors;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;

/** Runs a study, or resumes it: ask, launch, record, tell, until the engine has no more to ask. For one use. */
public final class Runner {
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
        Checked checked = Checked.of(study, true);
        RunExecutor executor = checked.executor().orElseThrow();
        remote = executor.launcher() instanceof RemoteLauncher;
        checked.warnings().forEach(warning -> progress.note(warning.toString()));
        try (Journal journal = Journal.open(folder, study.variables())) {
            journal.lockWarning().ifPresent(progress::note);
            Engine engine = new Resumption(study, overrides, journal, progress::note)
                    .resume(checked.plan(), executor.solver(), consents);
            boolean finished;
            try {
                finished = loop(
                        engine,
                        new Attempts(
                                executor,
                                journal,
                                folder,
                                () -> cancelled,
                                note -> tasks.add(() -> progress.note(note))));
            } finally {
                detach();
                workers.awaitTermination(1, TimeUnit.MINUTES);
            }
            if (finished) {
                EarlyFailures.requireSomeResult(engine.runs());
                return result(engine);
            }
            tasks.forEach(Runnable::run);
            if (!cancelled) {
                return result(engine);
            }
            journal.cancelled();
            return result(engine).cancelled();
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

    /** For when the system ends Sonde. Runs on a cluster or another machine go on, and others are cancelled. Thread-safe. */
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
        Deque<Run> unstarted = new ArrayDeque<>();
        // Rejoin every run that has already started, even if the study now has fewer slots.
        for (Run run : engine.runs()) {
            if (run.state() == Run.State.PENDING) {
                if (attempts.journal().contents().openAttempt(run.number()).isPresent()) {
                    launch(run, engine, attempts);
                } else {
                    unstarted.add(run);
                }
            }
        }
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
            int before = running;
            while (running == before && !workers.isShutdown()) {
                tasks.take().run();
            }
            Stream.generate(tasks::poll).takeWhile(Objects::nonNull).forEachOrdered(Runnable::run);
        }
        return false;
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
