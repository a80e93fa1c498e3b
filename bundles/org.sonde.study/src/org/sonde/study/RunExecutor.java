package org.sonde.study;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.Curve;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.FileErrors;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.RunSteps;
import org.sonde.solver.job.WiredSolver;

/** A study's solver and launcher, both checked and ready for runs. */
public record RunExecutor(Solver solver, Launcher launcher, Variables variables) {
    /**
     * Makes a run that is not recorded, in one attempt, which an interrupt cancels.
     *
     * @param folder must not exist yet
     * @return the run, done or failed
     * @throws CannotGoOnException if the run could not be started
     */
    public Run runOnce(Run run, Path folder) throws InterruptedException {
        return runOnce(run, folder, note -> {});
    }

    /** The same, with the launcher's messages for the user. */
    public Run runOnce(Run run, Path folder, Consumer<String> notes) throws InterruptedException {
        try {
            execute(run.inputs(), folder, UnaryOperator.identity(), notes);
            return collect(run, folder);
        } catch (RunFailedException failure) {
            return run.failed(String.valueOf(failure.getMessage()));
        }
    }

    /**
     * The first half of {@link #runOnce}: writes a run's files, and runs its process if it has one. All its files come
     * back, for rules that are not known yet.
     */
    public void execute(double[] inputs, Path folder) throws RunFailedException, InterruptedException {
        execute(inputs, folder, RunSteps::withAnyFileRead, note -> {});
    }

    private void execute(double[] inputs, Path folder, UnaryOperator<RunSteps> adapted, Consumer<String> notes)
            throws RunFailedException, InterruptedException {
        try {
            Optional<RunSteps> steps = prepare(1, inputs, folder);
            try {
                if (steps.isPresent()) {
                    adapted.apply(steps.get()).execute(launcher, notes);
                }
            } catch (InterruptedException cancelled) {
                launcher.cancel(folder, notes);
                throw cancelled;
            }
        } catch (IOException error) {
            throw cannotRun(folder, error);
        }
    }

    /** Writes a run's files, and gives its processes if it has any. */
    public Optional<RunSteps> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException {
        Optional<Invocation> first = solver.prepare(run, inputs, folder);
        return first.isEmpty()
                ? Optional.empty()
                : Optional.of(steps(inputs, folder)
                        .orElseGet(() -> new RunSteps(List.of(RunStep.of(first.get())), folder)));
    }

    /** The processes of a run whose files are written, if the solver is one of ours and starts any. */
    public Optional<RunSteps> steps(double[] inputs, Path folder) throws RunFailedException {
        List<RunStep> steps = solver instanceof WiredSolver wired ? wired.steps(inputs, folder) : List.of();
        return steps.isEmpty() ? Optional.empty() : Optional.of(new RunSteps(steps, folder));
    }

    /** The run with its results, once its processes have succeeded. */
    public Run collect(Run run, Path folder) throws RunFailedException {
        double[] outputs = outputs(run.inputs(), folder);
        try {
            return done(
                    run,
                    outputs,
                    variables.curves().isEmpty() ? List.of() : solver.collectCurves(run.inputs(), folder));
        } catch (IOException error) {
            throw cannotRun(folder, error);
        }
    }

    /** The run with these results, which must be finite. */
    public static Run done(Run run, double[] outputs, List<Curve> curves) throws RunFailedException {
        if (!Arrays.stream(outputs).allMatch(Double::isFinite)) {
            throw new RunFailedException("The solver gave a number that is not finite.");
        }
        return run.done(outputs, curves);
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

    /** What a trial run wrote, ran and read. */
    public WiredSolver.Account account(double[] inputs, Path folder) {
        return solver instanceof WiredSolver wired
                ? wired.account(inputs, folder)
                : new WiredSolver.Account(solver.describe(inputs, folder));
    }
}
