package org.sonde.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.sonde.options.FileErrors;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.Widgets;
import org.sonde.ui.internal.wizard.NewStudyWizard;

/** What the menus and the first screen both offer. */
record Commands(IWorkbenchWindow window) {
    static final String NEW_STUDY = "org.sonde.workbench.newStudy";
    static final String OPEN_STUDY = "org.sonde.workbench.openStudy";

    void newStudy(Optional<String> example) {
        try {
            new WizardDialog(window.getShell(), new NewStudyWizard(example)).open();
        } catch (IOException error) {
            fail(Messages.text("product.wizardCannotMake", FileErrors.reason(error)));
        }
    }

    void openStudy() {
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText(Messages.text("product.openStudy"));
        dialog.setFilterExtensions(new String[] {"*.yaml;*.yml;*.json", "*"});
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::open);
    }

    void open(Path study) {
        try {
            StudyResources.open(window.getActivePage(), study);
        } catch (CoreException failure) {
            fail(Messages.text("product.cannotOpen", study, failure.getMessage()));
        }
    }

    void show(String perspective) {
        window.getActivePage()
                .setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
    }

    void manual() {
        window.getWorkbench().getHelpSystem().displayHelp();
    }

    void welcome() {
        try {
            if (window.getActivePage().getEditorReferences().length == 0) {
                show(WelcomePerspective.ID);
            }
            window.getActivePage().openEditor(WelcomeInput.INSTANCE, Welcome.ID);
        } catch (PartInitException failure) {
            fail(Messages.text("product.cannotOpenFirst", failure.getMessage()));
        }
    }

    private void fail(String message) {
        MessageDialog.openError(window.getShell(), "Sonde", Widgets.literal(message));
    }
}
