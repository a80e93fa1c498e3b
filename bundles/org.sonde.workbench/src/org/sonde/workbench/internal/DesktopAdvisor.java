package org.sonde.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.sonde.ui.internal.ExplorePerspective;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.widgets.UiThread;

/** Sets the workbench up, and opens the studies named on the command line, or else the first screen. */
final class DesktopAdvisor extends WorkbenchAdvisor {
    private static final int TAP_MILLISECONDS = 80;

    private final List<Path> studies;

    DesktopAdvisor(List<Path> studies) {
        this.studies = studies;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        // The IDE's own application does this, and without it the explorer is empty and has no icons.
        IDE.registerAdapters();
        Map.of(
                        IDE.SharedImages.IMG_OBJ_PROJECT,
                        ISharedImages.IMG_OBJ_FOLDER,
                        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
                        ISharedImages.IMG_OBJ_FOLDER)
                .forEach((name, like) -> configurer.declareImage(
                        name, configurer.getWorkbench().getSharedImages().getImageDescriptor(like), true));
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return studies.isEmpty() ? WelcomePerspective.ID : Ids.PERSPECTIVE;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
                window.setTitle("Sonde");
                window.setShowCoolBar(true);
                window.setShowProgressIndicator(true);
                window.addEditorAreaTransfer(FileTransfer.getInstance());
                window.configureEditorAreaDropListener(new DropTargetAdapter() {
                    @Override
                    public void dragEnter(DropTargetEvent event) {
                        event.detail = DND.DROP_COPY;
                    }

                    @Override
                    public void drop(DropTargetEvent event) {
                        if (event.data instanceof String[] files) {
                            Stream.of(files)
                                    .filter(file -> file.matches("(?i).*\\.(ya?ml|json)"))
                                    .map(Path::of)
                                    .forEach(new Commands(window.getWindow())::open);
                        }
                    }
                });
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        // GTK closes the explorer's menu if the button is released while it opens, as with a tap on a touchpad.
        Display.getCurrent().addFilter(SWT.MenuDetect, event -> {
            if (event.widget instanceof Tree tree && tree.getMenu() != null && event.detail == SWT.MENU_MOUSE) {
                event.doit = false;
                Point at = new Point(event.x, event.y);
                UiThread.after(tree, TAP_MILLISECONDS, () -> {
                    tree.getMenu().setLocation(at);
                    tree.getMenu().setVisible(true);
                });
            }
        });
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Commands commands = new Commands(window);
        // The views have no study until its editor has been shown.
        if (!studies.isEmpty() || ExplorePerspective.isShown(window.getActivePage())) {
            commands.show(Ids.PERSPECTIVE);
        }
        studies.forEach(commands::open);
        if (window.getActivePage().getEditorReferences().length == 0) {
            commands.welcome();
        }
        Job.createSystem(Messages.text("product.listingProjects"), (ICoreRunnable)
                        monitor -> StudyResources.restoreProjects())
                .schedule();
    }
}
