package org.sonde.ui.internal.run;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.ui.internal.messages.Advice;

/** Work on a saved study. A refusal reaches the user as its message alone, with no stack trace. */
abstract class StudyFileJob extends Job {
    final Path file;

    StudyFileJob(String doing, Path file) {
        super(doing + " " + file.getFileName());
        this.file = file;
    }

    abstract IStatus work(Study study, IProgressMonitor monitor) throws CoreException, InterruptedException;

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        try {
            return work(StudyFile.read(file, Catalog.installed()), monitor);
        } catch (BadInputException | CannotGoOnException refusal) {
            return Status.error(Advice.forWorkbench(String.valueOf(refusal.getMessage())));
        } catch (CoreException unrefreshed) {
            return unrefreshed.getStatus();
        } catch (InterruptedException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | LinkageError failure) {
            return Status.error(Catalog.installed()
                    .blame(failure)
                    .map(Diagnostic::toString)
                    .orElseThrow(() -> new IllegalStateException(failure)));
        }
    }
}
