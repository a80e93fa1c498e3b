package org.sonde.ui.internal.explore;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.numerics.dense.Lists;
import org.sonde.report.RunCloud;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.RunSelection;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.views.StudyView;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Drag;
import org.sonde.ui.internal.widgets.Widgets;

/** The runs as a scatter matrix or in parallel coordinates, in which the user selects some. */
public final class RunPlotsView extends StudyView {
    private Optional<JournalState> state = Optional.empty();
    private Optional<RunCloud> cloud = Optional.empty();
    private List<Object> madeFrom = List.of();
    private boolean parallel;
    /** Those that made the selection, and those of them from before the present drag. */
    private List<RunCloud.Brush> brushes = List.of();

    private List<RunCloud.Brush> earlier = List.of();
    private Runnable refresh = () -> {};

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        addTool(Questions.backToEditor(getSite().getPage()));
        Composite top = Widgets.grid(parent, 7);
        Choice<Boolean> kind = new Choice<>(
                top,
                Messages.text("views.show"),
                axes -> axes ? Messages.text("explore.parallel") : Messages.text("explore.matrix"),
                axes -> {
                    parallel = axes;
                    refresh.run();
                });
        kind.show(List.of(false, true), parallel);
        RangeFields range = new RangeFields(top, this::brush);
        ChartCanvas chart = createChart(parent);
        Label about = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("explore.selection"));
        IAction folder = Actions.of(
                Messages.text("views.folder"),
                Messages.text("views.openSelectedRun"),
                () -> state.flatMap(RunSelection.INSTANCE::folder)
                        .ifPresent(path -> Actions.openOnDesktop(parent.getShell(), path)));
        addTool(folder);
        chart.control().addListener(SWT.MouseDoubleClick, event -> folder.run());
        Drag.follow(
                chart,
                true,
                drag -> cloud.ifPresent(known -> {
                    if (drag.isStart()) {
                        earlier = drag.adds() ? brushes : List.of();
                    }
                    brush(Lists.concat(
                            earlier,
                            parallel
                                    ? known.onAxis(drag.plane(), drag.lowerLeft(), drag.upperRight())
                                    : known.inMatrix(drag.plane(), drag.lowerLeft(), drag.upperRight())));
                }));
        refresh = () -> cloud.ifPresent(known -> {
            Set<Integer> selected = RunSelection.INSTANCE.numbers();
            chart.show(parallel ? known.parallelAxes(selected) : known.matrix(selected));
            folder.setEnabled(state.flatMap(RunSelection.INSTANCE::folder).isPresent());
            Widgets.retext(about, describe(known, selected));
        });
        RunSelection.INSTANCE.listen(parent, whileVisible(parent, () -> refresh.run()));
        Background making = new Background(parent, Messages.text("views.drawingModel"));
        return viewState -> {
            state = viewState.journalState();
            List<Object> sources = List.of(state, viewState.review(), viewState.message());
            if (!sources.equals(madeFrom)) {
                madeFrom = sources;
                making.follow(() -> cloudOf(viewState), next -> {
                    cloud = next;
                    Widgets.reveal(top, next.isPresent());
                    next.ifPresentOrElse(known -> range.offer(known.labels()), () -> {
                        chart.explain(state.isEmpty() ? viewState.message() : Messages.text("views.noRunHas"));
                        Widgets.retext(about, "");
                    });
                    refresh.run();
                });
            }
        };
    }

    private static Optional<RunCloud> cloudOf(ViewState viewState) {
        return viewState
                .review()
                .map(RunCloud::of)
                .or(() -> viewState
                        .journalState()
                        .map(known -> new RunCloud(known.study().variables(), known.runs(), List.of(), List.of())))
                .filter(known -> known.size() > 0 && known.hasPairs());
    }

    private void brush(List<RunCloud.Brush> next) {
        brushes = next;
        RunSelection.INSTANCE.select(cloud.filter(any -> !next.isEmpty())
                .map(known -> known.within(next))
                .orElse(Set.of()));
    }

    private String describe(RunCloud known, Set<Integer> selected) {
        String thinned = parallel && known.isThinned() ? " " + Messages.text("explore.thinned") : "";
        if (selected.size() == 1) {
            return Messages.text("explore.oneSelected", selected.iterator().next()) + thinned;
        }
        return (selected.isEmpty()
                        ? Messages.text("explore.dragToSelect")
                        : Messages.text("explore.selected", selected.size(), known.size()))
                + thinned;
    }
}
