package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sonde.design.Variables;
import org.sonde.solver.RunFailedException;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.widgets.Verdict;

/** One run of a sketch's solver, with the numbers that the deck had, or else the inputs' medians. */
final class TrialJob extends Job {
    private final Sketch sketch;
    private final Path folder;
    private volatile Verdict outcome = Verdict.error(
            "The trial run was cancelled. If it hung, its output may say why. Run it again when you are ready.");

    TrialJob(Sketch sketch, Path folder) {
        super("Trial run");
        this.sketch = sketch;
        this.folder = folder;
        setSystem(true);
    }

    Path folder() {
        return folder;
    }

    /** Blocks the page unless the solver ended well. */
    Verdict outcome() {
        return outcome;
    }

    /** The outputs of a sketch in what this run wrote. Not for the UI thread. */
    double[] read(Sketch later) {
        Variables variables = StudyParts.variables(later.text());
        try {
            return later.bench(variables).outputs(inputs(later, variables), folder);
        } catch (RunFailedException failure) {
            throw new CannotGoOnException(
                    String.valueOf(failure.getMessage()), "Mend the solver, or remove that output.");
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        outcome = Verdict.of(() -> {
            Variables variables = StudyParts.variables(sketch.text());
            try {
                sketch.bench(variables).execute(inputs(sketch, variables), folder);
                return Verdict.NONE;
            } catch (RunFailedException failure) {
                return Verdict.error("The trial run failed. " + failure.getMessage()
                        + " Look at its files, go back to mend the command or the deck, and run it again.");
            } catch (InterruptedException cancelled) {
                return outcome;
            }
        });
        return Status.OK_STATUS;
    }

    @Override
    protected void canceling() {
        Optional.ofNullable(getThread()).ifPresent(Thread::interrupt);
    }

    private static double[] inputs(Sketch sketch, Variables variables) {
        return variables.space().inputs().stream()
                .mapToDouble(input -> sketch.nominals().getOrDefault(input.name(), input.nominal()))
                .toArray();
    }
}
