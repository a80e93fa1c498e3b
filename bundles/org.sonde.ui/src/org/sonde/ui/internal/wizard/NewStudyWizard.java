package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.sonde.options.Place;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.preferences.Preferences;

/** From a deck and a command, or from an example, to a running study. */
public final class NewStudyWizard extends StudyWizard implements INewWizard {
    private final StartPage start;

    public NewStudyWizard() throws IOException {
        this(Optional.empty());
    }

    /** Starts with the example of that name chosen. */
    public NewStudyWizard(Optional<String> example) throws IOException {
        super(Messages.text("wizard.newStudy"), Preferences.runsOnFinish());
        start = new StartPage(wiring, example);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // A study has a folder of its own, whatever is selected.
    }

    @Override
    public void addPages() {
        addPage(start);
        super.addPages();
    }

    @Override
    public boolean canFinish() {
        return super.canFinish() && start.isPageComplete();
    }

    @Override
    Optional<StudyEditor> save(NewStudy newStudy) {
        Path file = start.file()
                .orElseThrow(() ->
                        Place.NOWHERE.refuse(Messages.text("wizard.studyHasNo"), Messages.text("wizard.giveFullPath")));
        Map<Path, Charset> templates = inBackground(() -> StudyWriter.write(newStudy, file));
        try {
            IEditorPart editor = StudyResources.open(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            StudyResources.declareEncodings(templates);
            return editor instanceof StudyEditor study ? Optional.of(study) : Optional.empty();
        } catch (CoreException failure) {
            StatusManager.getManager()
                    .handle(
                            Status.error(Messages.text("wizard.studyButCannot", file), failure),
                            StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        }
    }
}
