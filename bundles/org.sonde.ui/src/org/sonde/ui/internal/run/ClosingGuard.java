package org.sonde.ui.internal.run;

import java.util.List;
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
