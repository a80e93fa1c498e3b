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
import org.sonde.numerics.dense.Lists;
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

    private final Optional<EarlierRuns.Decision> decided;
    private final Work work;

    /** What a runner is to do, once the user has decided about the earlier runs. */
    private interface Work {
        void run(Runner runner, Set<Runner.Consent> consents) throws InterruptedException;
    }

    private StudyJob(Path file, int checks, Optional<EarlierRuns.Decision> decided, Work work) {
        super(checks > 0 ? Messages.text("run.verifying") : Messages.text("run.running"), file);
        this.checks = checks;
        this.decided = decided;
        this.work = work;
    }

    /** Does nothing if this workbench is running the study already. For the UI thread, as are all that start a job. */
    private void start() {
        if (of(file).isEmpty()) {
            ClosingGuard.install();
            schedule();
        }
    }

    /** Runs a study. Unless the user has decided, it asks about runs that an earlier solver made. */
    public static void start(Path file, Optional<EarlierRuns.Decision> decided) {
        new StudyJob(file, 0, decided, Runner::run).start();
    }

    public static void verify(Path file, int checks) {
        new StudyJob(file, checks, Optional.of(EarlierRuns.Decision.AS_USUAL), (runner, any) -> runner.verify(checks))
                .start();
    }

    /** Makes one run, at a point of the user's. */
    public static void runAt(Path file, double[] point) {
        new StudyJob(file, 0, Optional.empty(), (runner, consents) -> runner.runAt(point, consents)).start();
    }

    /** Brings the runs up to date with the study, and makes none. If nothing has changed, they are read again. */
    public static void update(Path file, Optional<EarlierRuns.Decision> decided) {
        new StudyJob(
                        file,
                        0,
                        decided,
                        (runner, consents) ->
                                runner.update(consents.isEmpty() ? Set.of(Runner.Consent.REREAD) : consents))
                .start();
    }

    /** Runs a study, and first makes its failed runs again. */
    public static void retryFailed(Path file) {
        new StudyJob(
                        file,
                        0,
                        Optional.empty(),
                        (runner, consents) -> runner.run(
                                Set.copyOf(Lists.concat(List.copyOf(consents), List.of(Runner.Consent.RETRY_FAILED)))))
                .start();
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
        EarlierRuns.Decision decision =
                decided.or(() -> EarlierRuns.find(study).map(EarlierRuns::ask)).orElse(EarlierRuns.Decision.AS_USUAL);
        if (decision == EarlierRuns.Decision.SET_ASIDE) {
            RunFolders.setAside(study.defaultFolder(), study.variables());
        }
        monitor.beginTask("", checks > 0 ? checks : study.strategy().budget());
        Runner made = new Runner(study, Overrides.NONE, study.defaultFolder(), new Reporter(monitor));
        runner = Optional.of(made);
        if (monitor.isCanceled() || decision == EarlierRuns.Decision.UNDECIDED) {
            return Status.CANCEL_STATUS;
        }
        work.run(made, decision.consents());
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
