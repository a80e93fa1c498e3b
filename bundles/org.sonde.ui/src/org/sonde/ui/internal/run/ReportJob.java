package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.sonde.report.Report;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.messages.Messages;

/** Writes a study's report beside it, exactly as {@code sonde report} does. */
public final class ReportJob extends StudyFileJob {
    private final Consumer<Path> onWritten;

    /** {@code onWritten} is called on the job's thread. */
    public ReportJob(Path file, Consumer<Path> onWritten) {
        super(Messages.text("run.writingReport"), file);
        this.onWritten = onWritten;
    }

    @Override
    IStatus work(Study study, IProgressMonitor monitor) throws CoreException {
        Report.write(new Snapshot(study, study.defaultFolder()), Report.defaultFile(study));
        onWritten.accept(Report.defaultFile(study));
        StudyResources.refreshBeside(file);
        return Status.OK_STATUS;
    }
}
