package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Decimals;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.RunSteps;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.RunExecutor;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;

/** One run of the new study's solver, with the numbers that the deck had, or else the inputs' medians. */
final class TrialJob extends Job {
    private final NewStudy newStudy;
    private final Path folder;
    /** The inputs of a run that the study has made, by name. Empty for a run that this job makes. */
    private final Map<String, Double> given;

    private volatile Feedback outcome = Feedback.error(Messages.text("wizard.trialRunWas"));

    TrialJob(NewStudy newStudy, Path folder, Map<String, Double> given) {
        super(Messages.text("wizard.trialRun"));
        this.newStudy = newStudy;
        this.folder = folder;
        this.given = given;
        setSystem(true);
    }

    Path folder() {
        return folder;
    }

    /** Blocks the page unless the solver succeeded. */
    Feedback outcome() {
        return outcome;
    }

    /**
     * Each output in words, as the rules of a later version of the study read it from this run's files. Not for the UI
     * thread.
     */
    Map<String, String> read(NewStudy later) {
        Variables variables = StudyParts.variables(later.text());
        try {
            RunExecutor executor = later.executor(variables);
            double[] inputs = inputs(later, variables);
            // A sign of success may have been chosen since the run.
            for (RunStep step :
                    executor.steps(inputs, folder).map(RunSteps::steps).orElse(List.of())) {
                step.check().run();
            }
            Run run = executor.collect(Run.pending(1, inputs), folder);
            Map<String, String> values = new HashMap<>();
            for (int k = 0; k < variables.outputs().size(); k++) {
                Output output = variables.outputs().get(k);
                values.put(output.name(), (Decimals.exact(run.outputs()[k]) + " " + output.unit()).strip());
            }
            for (int k = 0; k < variables.curves().size(); k++) {
                values.put(variables.curves().get(k).name(), run.curves().get(k).toString());
            }
            return values;
        } catch (RunFailedException failure) {
            throw new CannotGoOnException(String.valueOf(failure.getMessage()), Messages.text("wizard.fixSolverRun"));
        }
    }

    /** Why a value that those rules read may not be the number meant. */
    List<String> doubts(NewStudy later) {
        Variables variables = StudyParts.variables(later.text());
        return later.executor(variables)
                .account(inputs(later, variables), folder)
                .doubts(Messages.text("wizard.ifMeansFailure"));
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        outcome = !given.isEmpty()
                ? Feedback.NONE
                : Feedback.of(() -> {
                    Variables variables = StudyParts.variables(newStudy.text());
                    try {
                        newStudy.executor(variables).execute(inputs(newStudy, variables), folder);
                        return Feedback.NONE;
                    } catch (RunFailedException failure) {
                        return Feedback.error(Messages.text("wizard.trialRunFailed", failure.getMessage()));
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

    private double[] inputs(NewStudy study, Variables variables) {
        return variables.space().inputs().stream()
                .mapToDouble(input -> given.getOrDefault(
                        input.name(),
                        input.choices().isEmpty() && !input.isConstant()
                                ? input.snapped(study.replacedBy(input.name()).orElse(input.nominal()))
                                : input.nominal()))
                .toArray();
    }
}
