package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.jspecify.annotations.Nullable;
import org.sonde.options.FileErrors;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** Opens the wizard on the study of the active editor. */
public final class WiringHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<StudyEditor> current = StudyEditor.current().filter(StudyEditor::saveTemplates);
        if (current.isPresent()) {
            StudyEditor editor = current.get();
            try {
                RewiringWizard wizard = new RewiringWizard(editor);
                Feedback loaded = StudyJob.of(editor.file()).isPresent()
                        ? Feedback.error(Messages.text("wizard.studyRunningStop"))
                        : wizard.load();
                if (loaded.blocks()) {
                    wizard.dispose();
                    MessageDialog.openError(
                            editor.getSite().getShell(),
                            Messages.text("wizard.wiring2"),
                            Widgets.literal(loaded.text()));
                } else {
                    WizardDialog dialog = new WizardDialog(editor.getSite().getShell(), wizard);
                    dialog.setBlockOnOpen(false);
                    dialog.open();
                }
            } catch (IOException error) {
                throw new ExecutionException(Messages.text("wizard.wizardCannotMake", FileErrors.reason(error)), error);
            }
        }
        return null;
    }
}
