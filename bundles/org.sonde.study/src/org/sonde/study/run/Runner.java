package org.sonde.study.run;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.study.Bench;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;

/** Runs a study, or resumes it: ask, launch, record, tell, until the engine has no more to ask. For one use. */
public final class Runner {
    /** With fewer failures than this, the first runs may just have been unlucky. */
    private static final int FEWEST_FAILURES_TO_GIVE_UP = 5;

    private final Study study;
    private final Overrides overrides;
    private final Path folder;
    private final Progress progress;
    private final ExecutorService workers = Executors.newCachedThreadPool();

    /** Each run as it ends, or what stopped it; nothing stands for a cancellation. */
    private final BlockingQueue<Supplier<Optional<Run>>> endings = new LinkedBlockingQueue<>();

    private int going;
    private int recordedSteps;

    /** The study's state goes to {@code folder}. */
    public Runner(Study study, Overrides overrides, Path folder, Progress progress) {
        this.study = study.with(overrides);
        this.overrides = overrides;
        this.folder = folder;
        this.progress = progress;
    }

    /**
     * Runs to the end, or until cancelled.
     *
     * @param keepRuns whether to keep the journal's runs although the solver has changed
     * @throws org.sonde.options.BadInputException before any run
     * @throws CannotGoOnException if the study had to stop
     */
    public Result run(boolean keepRuns) throws InterruptedException {
        Checked checked = Checked.of(study, true);
        Bench bench = checked.bench().orElseThrow();
        checked.warnings().forEach(warning -> progress.note(warning.toString()));
        try (Journal journal = Journal.open(folder, study.variables())) {
            Engine engine =
                    Resumption.resume(study, checked.plan(), bench.solver(), overrides, keepRuns, journal, progress);
            recordedSteps = journal.contents().steps(study).size();
            boolean finished;
            try {
                finished = loop(engine, bench, journal);
            } finally {
                cancel();
                workers.awaitTermination(1, TimeUnit.MINUTES);
            }
            if (finished) {
                requireSomeResult(engine, 1);
                return engine.result();
            }
            endings.forEach(late -> late.get().ifPresent(engine::tell));
            journal.cancelled();
            return engine.result().cancelled();
        }
    }

    /** Ends the solvers that are going, whose runs stay pending, and makes {@link #run} return. For any thread. */
    public synchronized void cancel() {
        workers.shutdownNow();
        endings.add(Optional::empty);
    }

    /** Returns false if cancelled. */
    private boolean loop(Engine engine, Bench bench, Journal journal) throws InterruptedException {
        Deque<Run> interrupted = new ArrayDeque<>(engine.runs().stream()
                .filter(run -> run.state() == Run.State.PENDING)
                .toList());
        while (true) {
            recordSteps(engine, journal);
            while (going < bench.launcher().slots() && !workers.isShutdown()) {
                Optional<Run> next = Optional.ofNullable(interrupted.poll()).or(engine::ask);
                if (next.isEmpty()) {
                    break;
                }
                launch(next.get(), bench, journal);
            }
            if (going == 0) {
                return !workers.isShutdown();
            }
            Optional<Run> ended = endings.take().get();
            if (ended.isEmpty()) {
                return false;
            }
            going--;
            engine.tell(ended.get());
            progress.ended(ended.get());
            requireSomeResult(
                    engine,
                    Math.max(FEWEST_FAILURES_TO_GIVE_UP, study.strategy().initial()));
        }
    }

    private void recordSteps(Engine engine, Journal journal) {
        List<Step> steps = engine.steps();
        steps.subList(recordedSteps, steps.size()).forEach(journal::step);
        recordedSteps = steps.size();
        progress.advanced(engine.ended(), steps.stream().reduce((earlier, later) -> later));
    }

    private synchronized void launch(Run run, Bench bench, Journal journal) {
        if (workers.isShutdown()) {
            return;
        }
        Path runFolder = RunFolders.forRun(folder, run.number());
        journal.started(run, folder.relativize(runFolder).toString().replace(File.separatorChar, '/'));
        going++;
        workers.execute(() -> {
            try {
                Run ended = bench.make(run, runFolder);
                // Recorded here and now: the main thread may be busy choosing a run for a long while.
                journal.ended(ended);
                endings.add(() -> Optional.of(ended));
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error failure) {
                endings.add(() -> {
                    throw failure;
                });
            }
        });
    }

    /** Gives up once so many runs have failed, and none has worked. */
    private void requireSomeResult(Engine engine, int failures) {
        List<Run> ended = engine.runs().stream()
                .filter(run -> run.state() != Run.State.PENDING)
                .toList();
        if (ended.size() >= failures && ended.stream().allMatch(run -> run.state() == Run.State.FAILED)) {
            throw new CannotGoOnException(
                    "Every run has failed, " + ended.size() + " in all. The last: "
                            + ended.get(ended.size() - 1).cause(),
                    "See what one run writes and reads with sonde check --try, mend the cause, and run again.");
        }
    }
}
