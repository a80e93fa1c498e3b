package org.sonde.ui.internal.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/** Asks before the workbench closes on a running study, then stops its solver. */
enum ClosingGuard implements IWorkbenchListener {
    INSTANCE;

    private static final long PATIENCE_MILLISECONDS = 5000;

    private final AtomicBoolean closed = new AtomicBoolean();

    ClosingGuard() {
        // Ctrl-C in the terminal, or a log-out, ends Java with no word to the workbench. The run must not count as
        // failed.
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAll));
    }

    /** Adding it twice does no harm. */
    static void install() {
        PlatformUI.getWorkbench().addWorkbenchListener(INSTANCE);
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return forced
                || StudyJob.all().isEmpty()
                || MessageDialog.open(
                                MessageDialog.QUESTION,
                                workbench.getModalDialogShellProvider().getShell(),
                                "A Study Is Running",
                                "Closing stops the study. Every finished run is kept; one that is under way is made again when you resume.",
                                SWT.NONE,
                                "Stop and close",
                                "Cancel")
                        == 0;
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
        jobs.forEach(Job::cancel);
        try {
            for (Job job : jobs) {
                // The journal has every run that ended, so a long fit is not worth waiting for.
                job.join(PATIENCE_MILLISECONDS, null);
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
