package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.sonde.gp.CannotFitException;
import org.sonde.report.export.ModelExport;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.messages.Messages;

/** Writes a study's model, exactly as {@code sonde export-model} does. */
public final class ExportJob extends StudyFileJob {
    private final ModelExport export;
    private final Path target;
    private final Consumer<List<String>> onWritten;

    /** {@code onWritten} gets the warnings, on the job's thread. */
    public ExportJob(Path file, ModelExport export, Path target, Consumer<List<String>> onWritten) {
        super(Messages.text("run.exportingModel"), file);
        this.export = export;
        this.target = target;
        this.onWritten = onWritten;
    }

    @Override
    IStatus work(Study study, IProgressMonitor monitor) throws CoreException, InterruptedException {
        List<String> warnings = new ArrayList<>();
        try {
            export.write(new Snapshot(study, study.defaultFolder()), target, warnings::add);
        } catch (CannotFitException tooFew) {
            return Status.error(Messages.text("run.noModelToExport", tooFew.getMessage()));
        }
        onWritten.accept(warnings);
        StudyResources.refreshBeside(file);
        return Status.OK_STATUS;
    }
}
