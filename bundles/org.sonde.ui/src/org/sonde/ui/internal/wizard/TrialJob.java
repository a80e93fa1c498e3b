package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sonde.design.Variables;
import org.sonde.solver.RunFailedException;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.widgets.Feedback;

/** One run of the new study's solver, with the numbers that the deck had, or else the inputs' medians. */
final class TrialJob extends Job {
    private final NewStudy newStudy;
    private final Path folder;
    private volatile Feedback outcome = Feedback.error(
            "The trial run was cancelled. If it hung, its output may say why. Run it again when you are ready.");

    TrialJob(NewStudy newStudy, Path folder) {
        super("Trial run");
        this.newStudy = newStudy;
        this.folder = folder;
        setSystem(true);
    }

    Path folder() {
        return folder;
    }

    /** Blocks the page unless the solver succeeded. */
    Feedback outcome() {
        return outcome;
    }

    /** Reads this run's files with the rules of a later version of the study. Not for the UI thread. */
    double[] read(NewStudy later) {
        Variables variables = StudyParts.variables(later.text());
        try {
            return later.executor(variables).outputs(inputs(later, variables), folder);
        } catch (RunFailedException failure) {
            throw new CannotGoOnException(
                    String.valueOf(failure.getMessage()), "Fix the solver, or remove that output.");
        }
    }

    /** Why a value that those rules read may not be the number meant. */
    List<String> doubts(NewStudy later) {
        Variables variables = StudyParts.variables(later.text());
        return later.executor(variables)
                .account(inputs(later, variables), folder)
                .doubts();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        outcome = Feedback.of(() -> {
            Variables variables = StudyParts.variables(newStudy.text());
            try {
                newStudy.executor(variables).execute(inputs(newStudy, variables), folder);
                return Feedback.NONE;
            } catch (RunFailedException failure) {
                return Feedback.error("The trial run failed. " + failure.getMessage()
                        + " Look at its files, go back to fix the command or the deck, and run it again.");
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

    private static double[] inputs(NewStudy newStudy, Variables variables) {
        return variables.space().inputs().stream()
                .mapToDouble(input -> input.choices().isEmpty()
                        ? input.snapped(newStudy.nominals().getOrDefault(input.name(), input.nominal()))
                        : input.nominal())
                .toArray();
    }
}
