package org.sonde.ui.internal.rename;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.sonde.ui.internal.messages.Messages;

/** When Eclipse renames a study file, renames the folder of its runs too. */
public final class StudyRenameParticipant extends RenameParticipant {
    private Optional<Path> study = Optional.empty();

    @Override
    protected boolean initialize(Object element) {
        // Renaming a link leaves its file as it is.
        if (element instanceof IFile file && !file.isLinked() && file.getLocation() != null) {
            study = Optional.of(file.getLocation().toFile().toPath());
        }
        return study.isPresent();
    }

    @Override
    public String getName() {
        return Messages.text("rename.runsStudy");
    }

    private RunsMove move() {
        return new RunsMove(
                study.orElseThrow(),
                study.orElseThrow().resolveSibling(getArguments().getNewName()));
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return move().isValid(monitor);
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return move();
    }
}
