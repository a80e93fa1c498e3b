package org.sonde.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.goal.Plot;
import org.sonde.report.PlotChart;
import org.sonde.report.Review;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** The goal's own charts, such as a Pareto front, on which a click shows the design. */
public final class ChartsView extends StudyView {
    private String picked = "";
    private Runnable refresh = () -> {};
    private Optional<Plot> shown = Optional.empty();

    @Override
    Consumer<ViewState> createContent(Composite parent) {
        Choice<String> titles = new Choice<>(parent, Messages.text("views.whichChart"), title -> title, title -> {
            picked = title;
            refresh.run();
        });
        ChartCanvas chart = createChart(parent);
        Label caption = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.caption"));
        chart.onClick(spot -> Widgets.retext(caption, spot.caption()));
        return viewState -> {
            refresh = () -> {
                List<Plot> plots = viewState.review().map(Review::plots).orElse(List.of());
                Optional<Plot> plot = plots.stream()
                        .filter(each -> each.title().equals(picked))
                        .findFirst()
                        .or(() -> plots.stream().findFirst());
                titles.show(
                        plots.stream().map(Plot::title).toList(),
                        plot.map(Plot::title).orElse(""));
                Widgets.reveal(titles.control(), plots.size() > 1);
                if (plot.isEmpty()) {
                    chart.explain(
                            viewState.fitted().isEmpty() ? viewState.whyEmpty() : Messages.text("views.goalOwnCharts"));
                }
                if (!plot.equals(shown)) {
                    shown = plot;
                    plot.map(PlotChart::of).ifPresent(chart::show);
                    Widgets.retext(caption, plot.map(Plot::note).orElse(""));
                }
            };
            refresh.run();
        };
    }
}
