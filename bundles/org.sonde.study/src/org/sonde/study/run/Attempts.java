package org.sonde.study.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.sonde.design.Run;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.JobMarks;
import org.sonde.study.RunExecutor;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.Receipt;

/** Makes each run on its own thread: rejoins a running solver, retries a lost run, and records every attempt. */
record Attempts(
        RunExecutor executor, Journal journal, Path studyFolder, BooleanSupplier cancelled, Consumer<String> notes) {
    /** With fewer bytes free than this, a solver that failed has most likely run out of disk space. */
    private static final long FULL_DISK = 64 << 10;

    /** A folder for a run. The receipt is empty if an earlier Sonde started the attempt. */
    record Attempt(Path folder, Optional<Receipt> receipt) {}

    /** Records a new attempt. */
    Attempt begin(Run run) {
        Path folder = RunFolders.forRun(studyFolder, run.number());
        return new Attempt(
                folder,
                Optional.of(journal.started(
                        run, studyFolder.relativize(folder).toString().replace(File.separatorChar, '/'))));
    }

    /** The attempt that an earlier Sonde left open, or else a new one. */
    Attempt resume(Run run) {
        return journal.contents()
                .openAttempt(run.number())
                .map(folder -> new Attempt(studyFolder.resolve(folder), Optional.empty()))
                .orElseGet(() -> begin(run));
    }

    /** The run, done or failed. An interrupt ends its solver only if the study is cancelled. */
    Run finish(Run run, Attempt first) throws InterruptedException {
        int losses = journal.contents().losses(run.number());
        for (Attempt attempt = first; ; attempt = begin(run)) {
            try {
                if (await(run, attempt)) {
                    return executor.collect(run, attempt.folder());
                }
            } catch (RunFailedException failure) {
                requireRoom(attempt.folder());
                String cause = String.valueOf(failure.getMessage());
                if (!(failure instanceof RunLostException)) {
                    return run.failed(cause);
                }
                if (losses++ >= executor.launcher().retries()) {
                    return run.lost(cause);
                }
                journal.lost(run, cause);
                notes.accept("Run " + run.number() + " is tried again. " + cause);
            }
        }
    }

    private boolean await(Run run, Attempt attempt) throws RunFailedException, InterruptedException {
        Path folder = attempt.folder();
        try {
            try {
                if (attempt.receipt().isEmpty()) {
                    return executor.launcher().rejoin(folder, notes);
                }
                Optional<Invocation> invocation = executor.solver().prepare(run.number(), run.inputs(), folder);
                if (invocation.isPresent()) {
                    attempt.receipt().get().leaveIn(folder);
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                    executor.launcher().execute(invocation.get(), notes);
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
