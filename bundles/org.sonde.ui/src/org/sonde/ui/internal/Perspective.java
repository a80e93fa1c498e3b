package org.sonde.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.sonde.numerics.dense.Lists;

/** The study in the middle, its runs below and its charts to the right. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("answer", IPageLayout.RIGHT, 0.64f, editors).addView(Ids.ESTIMATE_VIEW);
        IFolderLayout model = layout.createFolder("model", IPageLayout.BOTTOM, 0.5f, "answer");
        model.addView(Ids.SLICE_VIEW);
        model.addView(Ids.CHARTS_VIEW);
        model.addView(Ids.LEAVE_ONE_OUT_VIEW);
        IFolderLayout runs = layout.createFolder("runs", IPageLayout.BOTTOM, 0.7f, editors);
        List.of(Ids.RUNS_VIEW, Ids.QUESTIONS_VIEW, Ids.DETAILS_VIEW, Ids.OUTPUT_VIEW, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(runs::addView);
        List.of(IPageLayout.ID_PROGRESS_VIEW, Ids.PROFILER_VIEW, Ids.RUN_PLOTS_VIEW)
                .forEach(runs::addPlaceholder);
        model.addPlaceholder(Ids.WHAT_IF_VIEW);
        if (PlatformUI.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROJECT_EXPLORER) != null) {
            layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.27f, editors);
            layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        }
        Lists.concat(Ids.VIEWS, List.of(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.ID_PROGRESS_VIEW))
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut(Ids.WIZARD);
    }
}
