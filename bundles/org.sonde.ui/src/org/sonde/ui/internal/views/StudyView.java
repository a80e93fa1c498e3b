package org.sonde.ui.internal.views;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** A view of the study whose editor was last active. */
public abstract class StudyView extends ViewPart {
    private Runnable focus = () -> {};

    /** Brings one of our views to the front, and leaves the focus where it is. */
    public static Optional<IViewPart> show(IWorkbenchPage page, String id) {
        try {
            IViewPart view = page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(view);
            return Optional.of(view);
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure, Ids.BUNDLE);
            return Optional.empty();
        }
    }

    /** Fills a grid of one column, and returns what shows each state in it. */
    protected abstract Consumer<ViewState> createContent(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(3, 3).spacing(3, 3).applyTo(parent);
        Notice stale = new Notice(parent, Messages.text("views.solverChanged"));
        Consumer<ViewState> first = viewState ->
                stale.show(Feedback.warning(viewState.stale().stream().limit(1).collect(Collectors.joining())));
        Consumer<ViewState> showing = first.andThen(createContent(parent));
        AtomicReference<ViewState> latest = new AtomicReference<>();
        Runnable update = whileVisible(parent, () -> showing.accept(Objects.requireNonNull(latest.get())));
        StudyFeed.INSTANCE.listen(parent, next -> {
            latest.set(next);
            update.run();
        });
        // A view with nothing to type in must still take the keys, such as F1.
        focus = () -> {
            if (!parent.setFocus()) {
                parent.forceFocus();
            }
        };
        parent.setData(Widgets.NAME, getSite().getId());
        PlatformUI.getWorkbench().getHelpSystem().setHelp(parent, getSite().getId());
    }

    @Override
    public final void setFocus() {
        focus.run();
    }

    /** The same work, put off while the view is behind another. */
    protected final Runnable whileVisible(Control owner, Runnable work) {
        IWorkbenchPage page = getSite().getPage();
        AtomicBoolean due = new AtomicBoolean();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getId().equals(getSite().getId()) && due.getAndSet(false)) {
                    work.run();
                }
            }
        };
        page.addPartListener(listener);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
        AtomicBoolean first = new AtomicBoolean(true);
        return () -> {
            due.set(!first.getAndSet(false) && !page.isPartVisible(this));
            if (!due.get()) {
                work.run();
            }
        };
    }

    /** A chart, whose exports go in the view's tool bar. */
    protected final ChartCanvas createChart(Composite parent) {
        ChartCanvas canvas = new ChartCanvas(parent, Messages.text("views.chart"), 0);
        canvas.exports().forEach(this::addTool);
        return canvas;
    }

    /** Makes Edit > Copy serve the table that has the focus. */
    protected final void allowCopying() {
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), Actions.of("", "", () -> {
            if (Display.getCurrent().getFocusControl() instanceof Table table) {
                Tables.copy(table, table.getSelectionCount() == 0);
            }
        }));
    }

    /** Words side by side would read as one phrase, so each gets a separator after it. */
    protected final void addTool(IAction action) {
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(action);
        tools.add(new Separator());
    }
}
