package org.sonde.study;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.options.FileErrors;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;

/** A study's solver and launcher, both checked and ready for runs. */
public record RunExecutor(Solver solver, Launcher launcher) {
    /**
     * Makes a run that is not recorded, in one attempt, which an interrupt cancels.
     *
     * @param folder must not exist yet
     * @return the run, done or failed
     * @throws CannotGoOnException if the run could not be started
     */
    public Run runOnce(Run run, Path folder) throws InterruptedException {
        try {
            execute(run.inputs(), folder);
            return collect(run, folder);
        } catch (RunFailedException failure) {
            return run.failed(String.valueOf(failure.getMessage()));
        }
    }

    /** The first half of {@link #runOnce}: writes a run's files, and runs its process if it has one. */
    public void execute(double[] inputs, Path folder) throws RunFailedException, InterruptedException {
        try {
            Optional<Invocation> invocation = solver.prepare(1, inputs, folder);
            try {
                if (invocation.isPresent()) {
                    launcher.execute(invocation.get(), note -> {});
                }
            } catch (InterruptedException cancelled) {
                launcher.cancel(folder, note -> {});
                throw cancelled;
            }
        } catch (IOException error) {
            throw cannotRun(folder, error);
        }
    }

    /** The run with its results, once its process has succeeded. */
    public Run collect(Run run, Path folder) throws RunFailedException {
        double[] outputs = outputs(run.inputs(), folder);
        if (!Arrays.stream(outputs).allMatch(Double::isFinite)) {
            throw new RunFailedException("The solver gave a number that is not finite.");
        }
        return run.done(outputs);
    }

    /** What the solver reads from a run's folder. */
    public double[] outputs(double[] inputs, Path folder) throws RunFailedException {
        try {
            return solver.collect(inputs, folder);
        } catch (IOException error) {
            throw cannotRun(folder, error);
        }
    }

    /** The exception for an error that a run's inputs did not cause. */
    public static CannotGoOnException cannotRun(Path folder, IOException error) {
        String file = error instanceof FileSystemException about
                        && about.getFile() != null
                        && !about.getFile().equals(folder.toString())
                ? about.getFile() + ": "
                : "";
        return new CannotGoOnException(
                "Cannot make the run in " + folder + ": " + file + FileErrors.reason(error) + ".",
                "Fix that, then run again to resume.");
    }
}
