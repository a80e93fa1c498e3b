package org.sonde.solver.job;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;

/**
 * One process of a run, and what says that it has succeeded.
 *
 * @param name empty if the run has one command and no steps
 * @param provesEnd whether the check requires a text, which shows that the solver has finished
 * @param read patterns of the files that are read after it; empty if any may be
 */
public record RunStep(
        String name,
        Invocation invocation,
        Set<Long> exitCodes,
        LeftoverProcesses leftovers,
        Check check,
        boolean provesEnd,
        Optional<List<String>> read) {
    /** Looks at what a step has written. */
    public interface Check {
        void run() throws RunFailedException;
    }

    /** The only process of a solver that knows no steps. */
    public static RunStep of(Invocation invocation) {
        return new RunStep(
                "",
                invocation,
                Set.of(0L),
                new LeftoverProcesses(LeftoverProcesses.USUAL_QUIET, LeftoverProcesses.ANY_FILE),
                () -> {},
                false,
                Optional.empty());
    }

    RunStep withAnyFileRead() {
        return new RunStep(name, invocation, exitCodes, leftovers, check, provesEnd, Optional.empty());
    }

    /** Returns if the step, which has ended, has succeeded. A third party's launcher leaves no exit code. */
    void judge(JobMarks marks) throws RunFailedException, IOException {
        Optional<Long> code = marks.exitCode();
        if (code.isPresent() && !exitCodes.contains(code.get())) {
            throw ExitCodes.failure(code.get(), invocation.folder(), name);
        }
        if (!provesEnd) {
            leftovers.requireWritingEnded(marks);
        }
        check.run();
    }

    /** The same failure, with this step's name. */
    RunFailedException named(RunFailedException failure) {
        if (name.isEmpty()) {
            return failure;
        }
        String cause = "Step '" + name + "' failed. " + failure.getMessage();
        return failure instanceof RunLostException ? new RunLostException(cause) : new RunFailedException(cause);
    }
}
