package org.sonde.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.dense.Lists;
import org.sonde.report.PlotChart;
import org.sonde.report.Review;
import org.sonde.report.explore.MarkedPlots;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.RunSelection;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** The goal's own charts, such as a Pareto front, on which a click shows the design and selects its run. */
public final class ChartsView extends StudyView {
    private String picked = "";
    private Optional<MarkedPlots> plots = Optional.empty();
    private Runnable refresh = () -> {};
    private List<Object> shown = List.of();

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        Choice<String> titles = new Choice<>(parent, Messages.text("views.whichChart"), title -> title, title -> {
            picked = title;
            refresh.run();
        });
        ChartCanvas chart = createChart(parent);
        Label caption = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.caption"));
        chart.onClick(spot -> {
            Widgets.retext(caption, spot.caption());
            plots.flatMap(known -> known.runAt(chart.spots().indexOf(spot)))
                    .ifPresent(run -> RunSelection.INSTANCE.select(Set.of(run)));
        });
        RunSelection.INSTANCE.listen(parent, whileVisible(parent, () -> refresh.run()));
        return viewState -> {
            plots = viewState.review().map(MarkedPlots::new);
            refresh = () -> {
                List<Plot> all = viewState.review().map(Review::plots).orElse(List.of());
                List<String> names = Lists.map(all, Plot::title);
                int index = Math.max(0, names.indexOf(picked));
                titles.show(names, all.isEmpty() ? "" : names.get(index));
                Widgets.reveal(titles.control(), all.size() > 1);
                List<Object> before = shown;
                Set<Integer> selected = RunSelection.INSTANCE.numbers();
                shown = all.isEmpty() ? List.of() : List.of(all.get(index), selected);
                if (all.isEmpty()) {
                    chart.explain(
                            viewState.fitted().isEmpty() ? viewState.whyEmpty() : Messages.text("views.goalOwnCharts"));
                    Widgets.retext(caption, "");
                } else if (!shown.equals(before)) {
                    chart.show(PlotChart.of(plots.orElseThrow().with(selected).get(index)));
                    if (!before.contains(all.get(index))) {
                        Widgets.retext(caption, all.get(index).note());
                    }
                }
            };
            refresh.run();
        };
    }
}
