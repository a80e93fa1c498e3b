package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.sonde.options.BadInputException;
import org.sonde.report.Report;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.StudyResources;

/** Writes a study's report beside it, exactly as {@code sonde report} does. */
public final class ReportJob extends Job {
    private final Path file;
    private final Consumer<Path> onWritten;

    /** {@code onWritten} is called on the job's thread. */
    public ReportJob(Path file, Consumer<Path> onWritten) {
        super("Writing the report of " + file.getFileName());
        this.file = file;
        this.onWritten = onWritten;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Study study = StudyFile.read(file, Catalog.installed());
            Report.write(new Snapshot(study, study.defaultFolder()), Report.defaultFile(study));
            onWritten.accept(Report.defaultFile(study));
            StudyResources.refreshBeside(file);
            return Status.OK_STATUS;
        } catch (BadInputException | CannotGoOnException refusal) {
            return Status.error(refusal.getMessage());
        } catch (CoreException unrefreshed) {
            return unrefreshed.getStatus();
        }
    }
}
