package org.sonde.workbench.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * The first screen: the wizard, the recent studies and the examples. It gives way to the first study that is opened.
 */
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
        GridLayoutFactory.fillDefaults().applyTo(parent);
        Composite content = Widgets.scrolled(parent);
        Commands commands = new Commands(getSite().getWorkbenchWindow());
        new WelcomePage(commands).create(content);
        Widgets.help(parent, "wizardStart");
        focus = content::setFocus;
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 leaving = new IPartListener2() {
            @Override
            public void partOpened(IWorkbenchPartReference part) {
                if (part.getId().equals(Ids.EDITOR)) {
                    commands.show(Ids.PERSPECTIVE);
                    UiThread.later(parent, () -> page.closeEditor(Welcome.this, false));
                }
            }
        };
        page.addPartListener(leaving);
        parent.addListener(SWT.Dispose, event -> {
            page.removePartListener(leaving);
            UiThread.later(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    commands.show(Ids.PERSPECTIVE);
                }
            });
        });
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
