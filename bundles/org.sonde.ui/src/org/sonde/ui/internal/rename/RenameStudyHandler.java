package org.sonde.ui.internal.rename;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.sonde.options.FileErrors;
import org.sonde.study.file.StudyFile;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Widgets;

/** Renames the file of the active study and the folder of its runs, also outside the workspace. */
public final class RenameStudyHandler extends AbstractHandler {
    private static final String ENDING = ".study.yaml";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
        IWorkbenchPage page = editor.getSite().getPage();
        if (editor.getEditorInput() instanceof IFileEditorInput input && page.saveEditor(editor, false)) {
            Path study = input.getFile().getLocation().toFile().toPath();
            InputDialog dialog = new InputDialog(
                    editor.getSite().getShell(),
                    Messages.text("rename.renameStudy"),
                    Messages.text("rename.newNameFile"),
                    String.valueOf(StudyFile.defaultFolder(study).getFileName()).replaceFirst("\\.sonde$", ""),
                    stem -> objection(study, stem.strip()).orElse(null));
            if (dialog.open() == Window.OK) {
                rename(
                        page,
                        editor,
                        input.getFile(),
                        study.resolveSibling(dialog.getValue().strip() + ENDING));
            }
        }
        return null;
    }

    private static Optional<String> objection(Path study, String stem) {
        if (!ResourcesPlugin.getWorkspace().validateName(stem, IResource.FILE).isOK() || stem.contains("\\")) {
            return Optional.of(Messages.text("rename.giveNameFile"));
        }
        Path target = study.resolveSibling(stem + ENDING);
        return Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                ? Optional.of(Messages.text("rename.existsAlready", target.getFileName()))
                : Optional.empty();
    }

    private static void rename(IWorkbenchPage page, IEditorPart editor, IFile resource, Path target) {
        Path study = resource.getLocation().toFile().toPath();
        RunsMove runs = new RunsMove(study, target);
        Optional<String> objection = runs.objection();
        try {
            if (objection.isEmpty()) {
                Files.move(study, target);
                page.closeEditor(editor, false);
                resource.delete(true, null);
                runs.perform(new NullProgressMonitor());
                StudyResources.open(page, target);
            }
        } catch (IOException error) {
            objection = Optional.of(Messages.text("rename.cannotRename", study, FileErrors.reason(error)));
        } catch (CoreException failure) {
            objection = Optional.of(failure.getStatus().getMessage());
        }
        objection.ifPresent(why -> MessageDialog.openError(
                page.getWorkbenchWindow().getShell(), Messages.text("rename.renameStudy"), Widgets.literal(why)));
    }
}
