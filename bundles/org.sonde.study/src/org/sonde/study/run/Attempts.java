package org.sonde.study.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.sonde.design.Run;
import org.sonde.options.FileErrors;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.ExitCodes;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.solver.job.RunSteps;
import org.sonde.solver.job.WiredSolver;
import org.sonde.study.RunExecutor;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.Receipt;

/** Makes each run on its own thread: rejoins a running solver, retries a lost run, and records every attempt. */
record Attempts(
        RunExecutor executor,
        Journal journal,
        Path studyFolder,
        Duration patience,
        BooleanSupplier cancelled,
        Consumer<String> notes) {
    /** With fewer bytes free than this, a solver that failed has most likely run out of disk space. */
    private static final long FULL_DISK = 64 << 10;

    /**
     * A folder for a run.
     *
     * @param receipt empty if an earlier Sonde started the attempt
     * @param unfinished the run's steps, if the folder has some that have finished
     */
    record Attempt(Path folder, Optional<Receipt> receipt, Optional<RunSteps> unfinished) {}

    /** Records a new attempt. */
    private Attempt begin(Run run, Optional<RunSteps> unfinished) {
        Path folder = unfinished.map(RunSteps::folder).orElseGet(() -> RunFolders.forRun(studyFolder, run.number()));
        return new Attempt(
                folder,
                Optional.of(journal.started(
                        run, studyFolder.relativize(folder).toString().replace(File.separatorChar, '/'))),
                unfinished);
    }

    /** The attempt that an earlier Sonde left open, or else a new one. */
    Attempt resume(Run run) {
        return journal.contents()
                .openAttempt(run.number())
                .map(folder -> new Attempt(studyFolder.resolve(folder), Optional.empty(), Optional.empty()))
                .orElseGet(() -> begin(run, Optional.empty()));
    }

    /**
     * The run, done or failed. It is recorded here and now, since the main thread may be busy choosing a run for a long
     * while. An interrupt ends its solver only if the study is cancelled.
     */
    Run finish(Run run, Attempt first) throws InterruptedException {
        int losses = journal.contents().losses(run.number());
        Outage outage = new Outage(run.number(), patience, notes);
        for (Attempt attempt = first; ; ) {
            try {
                if (await(run, attempt)) {
                    Run done = recorded(executor.collect(run, attempt.folder()), attempt);
                    tidy(run, attempt.folder());
                    return done;
                }
                attempt = begin(run, Optional.empty());
            } catch (RunFailedException failure) {
                requireRoom(attempt.folder());
                String cause = String.valueOf(failure.getMessage());
                if (!(failure instanceof RunLostException)) {
                    return recorded(run.failed(cause), attempt);
                }
                boolean waits = ExitCodes.asksToWait(attempt.folder());
                if (waits) {
                    // The attempt stays open meanwhile, so that a later Sonde finds its finished steps.
                    outage.await(attempt.folder(), cause);
                } else if (losses++ >= executor.launcher().retries()) {
                    return recorded(run.lost(cause), attempt);
                } else {
                    notes.accept("Run " + run.number() + " is tried again. " + cause);
                }
                Optional<RunSteps> unfinished = rewound(run, attempt.folder());
                journal.lost(run, cause, waits);
                attempt = begin(run, unfinished);
            }
        }
    }

    private Run recorded(Run ended, Attempt attempt) {
        Run stored = journal.stored(ended);
        try {
            journal.ended(stored).addTo(attempt.folder());
        } catch (IOException error) {
            notes.accept(
                    "Run " + ended.number() + " is in the journal, but the copy in its folder could not be written: "
                            + FileErrors.reason(error) + ".");
        }
        return stored;
    }

    /** The run's steps, if it can go on in its folder after those that have finished. */
    private Optional<RunSteps> rewound(Run run, Path folder) {
        try {
            Optional<RunSteps> steps = executor.steps(run.inputs(), folder);
            return steps.isPresent() && steps.get().rewind() ? steps : Optional.empty();
        } catch (RunFailedException | IOException cleanFolderNeeded) {
            return Optional.empty();
        }
    }

    private void tidy(Run run, Path folder) throws InterruptedException {
        try {
            LeftoverProcesses.leftRunning(folder)
                    .ifPresent(sentence -> notes.accept("Run " + run.number() + ": " + sentence));
            if (executor.solver() instanceof WiredSolver wired) {
                wired.tidy(folder);
                if (executor.launcher() instanceof RemoteLauncher remote) {
                    remote.tidy(folder, wired::keeps);
                }
            }
        } catch (IOException error) {
            notes.accept("Run " + run.number() + " has its result, but some files in " + folder
                    + " could not be removed: " + FileErrors.reason(error) + ".");
        }
    }

    private boolean await(Run run, Attempt attempt) throws RunFailedException, InterruptedException {
        Path folder = attempt.folder();
        try {
            try {
                if (attempt.receipt().isEmpty()) {
                    Optional<RunSteps> steps = executor.steps(run.inputs(), folder);
                    return steps.isPresent()
                            ? steps.get().rejoin(executor.launcher(), notes)
                            : executor.launcher().rejoin(folder, notes);
                }
                Optional<RunSteps> steps = attempt.unfinished().isPresent()
                        ? attempt.unfinished()
                        : executor.prepare(run.number(), run.inputs(), folder);
                if (steps.isPresent()) {
                    attempt.receipt().get().leaveIn(folder);
                    steps.get().execute(executor.launcher(), notes);
                }
                return true;
            } catch (InterruptedException stopped) {
                if (cancelled.getAsBoolean()) {
                    executor.launcher().cancel(folder, notes);
                }
                throw stopped;
            }
        } catch (IOException error) {
            throw RunExecutor.cannotRun(folder, error);
        }
    }

    /** A failure on a full disk says nothing about the point, and must not be recorded, now or on resuming. */
    private static void requireRoom(Path folder) {
        if (folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() < FULL_DISK) {
            try {
                new JobMarks(folder).forget();
            } catch (IOException error) {
                throw RunExecutor.cannotRun(folder, error);
            }
            throw RunExecutor.cannotRun(folder, new IOException("The disk is full"));
        }
    }
}
