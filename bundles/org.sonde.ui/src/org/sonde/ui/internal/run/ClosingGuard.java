package org.sonde.ui.internal.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.sonde.ui.internal.messages.Messages;

/** When the workbench closes during a study, asks whether the solvers should keep running. */
enum ClosingGuard implements IWorkbenchListener {
    INSTANCE;

    private static final long TIMEOUT_MILLISECONDS = 5000;

    private final AtomicBoolean closed = new AtomicBoolean();

    ClosingGuard() {
        // A log-out ends Java without telling the workbench. The solvers then keep running.
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAll));
    }

    /** Adding it twice does no harm. */
    static void install() {
        PlatformUI.getWorkbench().addWorkbenchListener(INSTANCE);
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        if (forced || StudyJob.all().isEmpty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                workbench.getModalDialogShellProvider().getShell(),
                Messages.text("run.studyRunning"),
                Messages.text("run.everyFinishedRun"),
                SWT.NONE,
                Messages.text("run.letThemContinue"),
                Messages.text("run.stopThem"),
                Messages.text("run.cancel"));
        if (answer == 1) {
            StudyJob.all().forEach(Job::cancel);
        }
        return answer == 0 || answer == 1;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        stopAll();
    }

    /** Once only: by the time of the hook, an orderly close has stopped Eclipse's jobs.  */
    private void stopAll() {
        if (closed.getAndSet(true)) {
            return;
        }
        List<StudyJob> jobs = StudyJob.all();
        jobs.forEach(StudyJob::detach);
        try {
            for (Job job : jobs) {
                // The journal has every run that ended, so a long fit is not worth waiting for.
                job.join(TIMEOUT_MILLISECONDS, null);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
