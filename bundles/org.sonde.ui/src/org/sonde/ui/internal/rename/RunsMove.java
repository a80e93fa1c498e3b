package org.sonde.ui.internal.rename;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.sonde.options.FileErrors;
import org.sonde.study.file.StudyFile;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.StudyJob;

/** Moves the folder of a study's runs after its file, as a part of a refactoring. */
final class RunsMove extends Change {
    private final Path study;
    private final Path target;

    /** Both are paths of study files. */
    RunsMove(Path study, Path target) {
        this.study = study;
        this.target = target;
    }

    /** Why the runs cannot be moved now, if they cannot. Not for the UI thread. */
    Optional<String> objection() {
        Path from = StudyFile.defaultFolder(study);
        Path to = StudyFile.defaultFolder(target);
        if (!Files.isDirectory(from) || from.equals(to)) {
            return Optional.empty();
        }
        if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.of(Messages.text("rename.existsAlreadySo", to));
        }
        return StudyJob.of(study).isPresent() || isLocked(from)
                ? Optional.of(Messages.text("rename.studyRunningStop"))
                : Optional.empty();
    }

    /**
     * Whether another process runs the study. Closing the channel would drop a lock of this process, so ask about that
     * first.
     */
    private static boolean isLocked(Path folder) {
        try (FileChannel lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException heldHere) {
            return true;
        } catch (IOException neverRunOrNoLocks) {
            return false;
        }
    }

    @Override
    public String getName() {
        return Messages.text("rename.moveRuns", StudyFile.defaultFolder(target).getFileName());
    }

    @Override
    public void initializeValidationData(IProgressMonitor monitor) {
        // The folder is looked at when the change is made.
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) {
        return objection().map(RefactoringStatus::createFatalErrorStatus).orElseGet(RefactoringStatus::new);
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        Path from = StudyFile.defaultFolder(study);
        try {
            if (Files.isDirectory(from)) {
                Files.move(from, StudyFile.defaultFolder(target));
            }
        } catch (IOException error) {
            throw new CoreException(
                    Status.error(Messages.text("rename.cannotMoveMove", from, FileErrors.reason(error))));
        }
        StudyResources.refreshBeside(study);
        StudyResources.refreshBeside(target);
        return new RunsMove(target, study);
    }

    @Override
    public Object getModifiedElement() {
        return study;
    }
}
