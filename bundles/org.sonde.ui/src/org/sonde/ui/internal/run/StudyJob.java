package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.options.text.Spelling;
import org.sonde.report.EstimateText;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.run.Progress;
import org.sonde.study.run.RunFolders;
import org.sonde.study.run.Runner;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.messages.Messages;

/**
 * Runs or resumes a study as {@code sonde run} does, or checks its answer as {@code sonde verify} does. Cancelling it
 * is Stop.
 */
public final class StudyJob extends StudyFileJob {

    private volatile Optional<Runner> runner = Optional.empty();

    /** How many fresh runs check the answer; 0 to run the study. */
    private final int checks;

    private volatile int checked;

    private StudyJob(Path file, int checks) {
        super(checks > 0 ? Messages.text("run.verifying") : Messages.text("run.running"), file);
        this.checks = checks;
    }

    /** Starts a study, unless this workbench is running it already. For the UI thread. */
    public static void start(Path file) {
        start(file, 0);
    }

    /** The same for a check by some fresh runs. */
    public static void start(Path file, int checks) {
        if (of(file).isEmpty()) {
            ClosingGuard.install();
            new StudyJob(file, checks).schedule();
        }
    }

    public static Optional<StudyJob> of(Path file) {
        return all().stream().filter(job -> job.file.equals(file)).findFirst();
    }

    static List<StudyJob> all() {
        return Stream.of(getJobManager().find(StudyJob.class))
                .map(StudyJob.class::cast)
                .toList();
    }

    /** How far the check has come, if this is one. */
    public Optional<String> checking() {
        return checks > 0 ? Optional.of(Messages.text("run.verifyingFreshRuns", checked, checks)) : Optional.empty();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == StudyJob.class;
    }

    @Override
    IStatus work(Study study, IProgressMonitor monitor) throws CoreException, InterruptedException {
        EarlierRuns.Decision decision = (checks > 0 ? Optional.<EarlierRuns>empty() : EarlierRuns.find(study))
                .map(EarlierRuns::ask)
                .orElse(EarlierRuns.Decision.AS_USUAL);
        if (decision == EarlierRuns.Decision.SET_ASIDE) {
            RunFolders.setAside(study.defaultFolder(), study.variables());
        }
        monitor.beginTask("", checks > 0 ? checks : study.strategy().budget());
        Runner made = new Runner(study, Overrides.NONE, study.defaultFolder(), new Reporter(monitor));
        runner = Optional.of(made);
        if (monitor.isCanceled() || decision == EarlierRuns.Decision.UNDECIDED) {
            return Status.CANCEL_STATUS;
        }
        if (checks > 0) {
            made.verify(checks);
        } else {
            made.run(
                    switch (decision) {
                        case KEEP -> Set.of(Runner.Consent.KEEP_RUNS);
                        case REREAD -> Set.of(Runner.Consent.REREAD);
                        default -> Set.of();
                    });
        }
        // After a cancellation, the workspace may be closing.
        if (!monitor.isCanceled()) {
            StudyResources.refreshBeside(file);
        }
        return Status.OK_STATUS;
    }

    /** Ends the job, and leaves its solvers running. */
    void detach() {
        runner.ifPresent(Runner::detach);
        cancel();
    }

    @Override
    protected void canceling() {
        runner.ifPresent(Runner::cancel);
    }

    private final class Reporter implements Progress {
        private final IProgressMonitor monitor;
        private int reported;

        /** Only a study with levels of fidelity counts the cost, and not the runs. */
        private OptionalDouble spent = OptionalDouble.empty();

        Reporter(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public void note(String message) {
            monitor.subTask(message);
        }

        @Override
        public void ended(Run run) {
            monitor.subTask(Messages.text("run.run", run.number(), Spelling.of(run.state())));
        }

        @Override
        public void checked(int ended, int count) {
            monitor.worked(ended - checked);
            checked = ended;
        }

        @Override
        public void spent(double cost) {
            spent = OptionalDouble.of(cost);
        }

        @Override
        public void advanced(int runs, Optional<Step> latest) {

            int used = (int) spent.orElse(runs);
            monitor.worked(used - reported);
            reported = used;
            latest.map(step -> new EstimateText(step.estimate()))
                    .ifPresent(estimate ->
                            monitor.subTask(Messages.text("run.runs", runs, estimate.value(), estimate.interval())));
        }
    }
}
