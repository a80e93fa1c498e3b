package org.sonde.ui.internal.views;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.report.StudyCharts;
import org.sonde.ui.internal.messages.Advice;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/** The answer so far, and how it has moved. */
public final class EstimateView extends StudyView {
    private static final int LEAST_CHART_HEIGHT = 170;

    @Override
    protected Consumer<ViewState> createContent(Composite view) {
        // Warnings can be long, and must not squash the chart.
        Composite parent = Widgets.scrolled(view);
        GridLayoutFactory.fillDefaults().spacing(3, 3).applyTo(parent);
        // Every view starts with the first sentence of these.
        Label changes = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.changes"));
        Label answer = Widgets.named(Widgets.heading(parent, ""), Messages.text("views.answer"));
        Label details = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.details"));
        Notice warnings = new Notice(parent, Messages.text("views.warnings"));
        ChartCanvas chart = createChart(parent);
        Widgets.growing(chart.control(), LEAST_CHART_HEIGHT);
        Label errors = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.errors"));
        return viewState -> {
            String which = viewState.stale().stream().skip(1).collect(Collectors.joining(" "));
            Widgets.retext(changes, which);
            Widgets.reveal(changes, !which.isEmpty());
            EstimateContent content = EstimateContent.of(viewState);
            Widgets.retext(answer, content.answer());
            Widgets.retext(details, content.details());
            Widgets.retext(errors, content.errors());
            warnings.show(Feedback.warning(viewState
                    .review()
                    .map(review -> Advice.forWorkbench(
                            String.join("\n", review.result().warnings())))
                    .orElse("")));
            if (content.steps().isEmpty()) {
                chart.explain(viewState
                        .journalState()
                        .filter(any -> viewState.unsaved().isEmpty())
                        .map(journalState -> viewState.fit().isEmpty()
                                ? viewState.whyEmpty()
                                : Messages.text(
                                        "views.estimateDrawnHere",
                                        journalState.study().strategy().initial()))
                        .orElse(""));
            } else {
                chart.show(StudyCharts.convergence(
                        viewState.journalState().orElseThrow().quantity(), content.steps()));
            }
        };
    }
}
