package org.sonde.ui.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The profiler in the place of the editor, the questions below it, and the answer and the what-if to the right. */
public final class ExplorePerspective implements IPerspectiveFactory {
    /** Goes to this perspective, or back to the one with the editor. */
    public static void show(IWorkbenchPage page, boolean exploring) {
        if (exploring != isShown(page)) {
            page.setPerspective(PlatformUI.getWorkbench()
                    .getPerspectiveRegistry()
                    .findPerspectiveWithId(exploring ? Ids.EXPLORE_PERSPECTIVE : Ids.PERSPECTIVE));
        }
    }

    public static boolean isShown(IWorkbenchPage page) {
        return Optional.ofNullable(page.getPerspective())
                .filter(shown -> shown.getId().equals(Ids.EXPLORE_PERSPECTIVE))
                .isPresent();
    }

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        String editors = layout.getEditorArea();
        layout.createFolder("answer", IPageLayout.RIGHT, 0.64f, editors).addView(Ids.ESTIMATE_VIEW);
        List.of(Ids.WHAT_IF_VIEW, Ids.CHARTS_VIEW, Ids.SLICE_VIEW, Ids.LEAVE_ONE_OUT_VIEW)
                .forEach(layout.createFolder("model", IPageLayout.BOTTOM, 0.4f, "answer")::addView);
        List.of(Ids.PROFILER_VIEW, Ids.RUN_PLOTS_VIEW)
                .forEach(layout.createFolder("plots", IPageLayout.TOP, 0.66f, editors)::addView);
        List.of(Ids.QUESTIONS_VIEW, Ids.RUNS_VIEW, Ids.DETAILS_VIEW, Ids.OUTPUT_VIEW)
                .forEach(layout.createFolder("runs", IPageLayout.BOTTOM, 0.66f, "plots")::addView);
        Ids.VIEWS.forEach(layout::addShowViewShortcut);
    }
}
