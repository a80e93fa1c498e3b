package org.sonde.study;

import java.io.IOException;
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
public record Bench(Solver solver, Launcher launcher) {

    /**
     * Makes one run.
     *
     * @param folder must not exist yet
     * @return the run, done or failed
     * @throws CannotGoOnException if the run could not be started, which is no fault of its point
     */
    public Run make(Run run, Path folder) throws InterruptedException {
        try {
            execute(run.inputs(), folder);
            double[] outputs = solver.collect(run.inputs(), folder);
            return Arrays.stream(outputs).allMatch(Double::isFinite)
                    ? run.done(outputs)
                    : run.failed("The solver gave a number that is not finite.");
        } catch (RunFailedException failure) {
            return run.failed(String.valueOf(failure.getMessage()));
        }
    }

    /** The first half of {@link #make}: writes a run's files, and runs its process if it has one. */
    public void execute(double[] inputs, Path folder) throws RunFailedException, InterruptedException {
        try {
            Optional<Invocation> invocation = solver.prepare(inputs, folder);
            if (invocation.isPresent()) {
                launcher.execute(invocation.get());
            }
        } catch (IOException error) {
            throw new CannotGoOnException(
                    "Cannot start a run in " + folder + ": " + FileErrors.reason(error) + ".",
                    "Mend that, then run again to resume.");
        }
    }
}
