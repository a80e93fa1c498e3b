package org.sonde.workbench.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The first screen by itself, since the views have nothing to show before a study is open. */
public final class WelcomePerspective implements IPerspectiveFactory {
    static final String ID = "org.sonde.workbench.start";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(true);
    }
}
