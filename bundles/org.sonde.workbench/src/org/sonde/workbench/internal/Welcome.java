package org.sonde.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.widgets.Widgets;

/** The first screen: the wizard, and the examples. */
public final class Welcome extends EditorPart {
    static final String ID = "org.sonde.workbench.welcome";

    private Runnable focus = () -> {};

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(parent);
        Composite content = Widgets.scrolled(parent);
        Commands commands = new Commands(getSite().getWorkbenchWindow());
        Widgets.paragraph(content, "Sonde").setFont(JFaceResources.getHeaderFont());
        Widgets.paragraph(
                content,
                "Finds a failure probability, an optimum or a calibration, with an error bar, from a few dozen runs of your solver.");
        offer(
                content,
                "Wire my solver…",
                "All it takes is a deck, and the command that runs it.",
                () -> commands.newStudy(Optional.empty()));
        offer(content, "Open a study…", "Also one that the command line is running.", commands::openStudy);
        Widgets.heading(content, "Or try an example");
        Example.all()
                .forEach(example -> offer(
                        content,
                        example.name(),
                        example.about(),
                        () -> commands.newStudy(Optional.of(example.name()))));
        focus = content::setFocus;
    }

    private static void offer(Composite parent, String title, String about, Runnable action) {
        Composite row = Widgets.grid(parent, 2);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(Widgets.button(row, title, action));
        Widgets.paragraph(row, about);
    }

    @Override
    public void setFocus() {
        focus.run();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }
}
