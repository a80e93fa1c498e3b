package org.sonde.solver.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.JobMarks;

/** The process around a local solver, which outlives Sonde and leaves the job's marks. */
interface Keeper {
    Process start(JobMarks marks, Invocation invocation, JobMarks.Launch launch) throws IOException;

    /** The keeper of a job, if it is running. Process ids are reused, so the id alone does not tell. */
    Optional<ProcessHandle> find(JobMarks marks, JobMarks.Launch launch) throws IOException;

    /** Gives the keeper of a job that is marked as cancelled the time to end its processes, if it does that itself. */
    default void awaitCancel(ProcessHandle keeper) {
        // Sonde ends them.
    }

    /** Wine shows the host's /bin/sh to a Windows program. */
    static Keeper ofThisSystem() {
        return File.separatorChar == '/' && Files.isExecutable(JobMarks.shell()) ? new ShellKeeper() : new JavaKeeper();
    }
}
