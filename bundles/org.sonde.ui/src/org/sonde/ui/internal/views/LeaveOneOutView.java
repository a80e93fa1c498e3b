package org.sonde.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.report.ModelText;
import org.sonde.report.Review;
import org.sonde.report.StudyCharts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** How well the model predicts each run from the others. */
public final class LeaveOneOutView extends StudyView {
    private static final int LEAST_CHART_HEIGHT = 200;

    private Optional<String> picked = Optional.empty();
    private Runnable refresh = () -> {};

    @Override
    protected Consumer<ViewState> createContent(Composite view) {
        // The description of the model can be long, and must not squash the chart.
        Composite parent = Widgets.scrolled(view);
        GridLayoutFactory.fillDefaults().spacing(3, 3).applyTo(parent);

        Choice<String> outputs = new Choice<>(parent, Messages.text("views.output"), name -> name, name -> {
            picked = Optional.of(name);
            refresh.run();
        });
        ChartCanvas canvas = createChart(parent);
        Widgets.growing(canvas.control(), LEAST_CHART_HEIGHT);
        ModelChart chart = new ModelChart(canvas);
        Widgets.paragraph(parent, Messages.text("views.nearerDotsAre"));
        Label chosen = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.chosenModel"));
        return viewState -> {
            refresh = () -> {
                List<String> all = viewState
                        .fitted()
                        .map(review -> review.study().variables().outputNames())
                        .orElse(List.of(""));
                int output = picked.map(all::indexOf)
                        .filter(index -> index >= 0)
                        .or(() -> viewState.fitted().map(Review::mainOutput))
                        .orElse(0);
                outputs.show(all, all.get(output));
                Widgets.reveal(outputs.control(), all.size() > 1);
                Widgets.retext(
                        chosen,
                        viewState
                                .fitted()
                                .map(review -> new ModelText(review).choice(output))
                                .orElse(""));
                chart.show(viewState, output, review -> StudyCharts.leaveOneOut(review, output));
            };
            refresh.run();
        };
    }
}
