package org.sonde.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.sonde.ui.internal.Ids;

/** Tests that start with the New Study wizard, opened as a host opens it. */
abstract class InWizard extends InWorkbench {
    static final String NEXT = "Next >";
    static final String BACK = "< Back";

    Screen open() throws CoreException {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(Ids.WIZARD)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return new Screen(dialog.getShell())
                .type("Folder", folder.resolve("study").toString());
    }

    Screen toSolverPage() throws CoreException {
        return open().shows(study("my-study").toString()).press(NEXT);
    }

    /** Wires a script to a deck with one input, and goes on to the trial run. */
    Screen toTrialPage(String body) throws CoreException, IOException {
        return toSolverPage()
                .type("Command", script("solve", body).toString())
                .type("Deck", write("deck.txt", "x = {x}\n").toString())
                .shows("Inputs so far: x.")
                .press(NEXT)
                .type("Mean", "1")
                .type(SD, "0.5")
                .press(NEXT);
    }

    Path study(String stem) {
        return folder.resolve("study").resolve(stem + ".study.yaml");
    }
}
