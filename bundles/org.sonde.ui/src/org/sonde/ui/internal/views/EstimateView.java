package org.sonde.ui.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.report.ResultText;
import org.sonde.report.SigningText;
import org.sonde.report.StudyCharts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/** The answer so far, and how it has moved. */
public final class EstimateView extends StudyView {
    private static final int LEAST_CHART_HEIGHT = 170;

    @Override
    Consumer<ViewState> createContent(Composite view) {
        // Warnings can be long, and must not squash the chart.
        Composite parent = Widgets.scrolled(view);
        GridLayoutFactory.fillDefaults().spacing(3, 3).applyTo(parent);
        Label answer = Widgets.named(Widgets.heading(parent, ""), Messages.text("views.answer"));
        Label details = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.details"));
        Notice warnings = new Notice(parent, Messages.text("views.warnings"));
        ChartCanvas chart = createChart(parent);
        Widgets.growing(chart.control(), LEAST_CHART_HEIGHT);
        return viewState -> {
            List<String> lines = viewState
                    .journalState()
                    .map(journalState -> lines(journalState, viewState))
                    .orElse(List.of(Messages.text("views.noAnswerYet"), viewState.message()));
            Widgets.retext(answer, lines.get(0));
            Widgets.retext(details, String.join("\n", lines.subList(1, lines.size())));
            warnings.show(Feedback.warning(viewState
                    .review()
                    .map(review -> String.join("\n", review.result().warnings()))
                    .orElse("")));
            List<Step> steps = viewState
                    .journalState()
                    .map(JournalState::steps)
                    .filter(recorded -> !recorded.isEmpty())
                    .or(() -> viewState.review().map(review -> review.result().history()))
                    .orElse(List.of());
            if (steps.isEmpty()) {
                chart.explain(viewState
                        .journalState()
                        .map(journalState -> Messages.text(
                                "views.estimateDrawnHere",
                                journalState.study().strategy().initial()))
                        .orElse(""));
            } else {
                chart.show(StudyCharts.convergence(
                        viewState.journalState().orElseThrow().quantity(), steps));
            }
        };
    }

    /** Until the fit has caught up with the journal, shows the journal's last step, or else the last fit. */
    private static List<String> lines(JournalState journalState, ViewState viewState) {
        List<Step> steps = journalState.steps();
        List<String> lines = ResultText.answer(
                journalState.study(),
                viewState
                        .result()
                        .orElseGet(() -> new Result(
                                journalState.quantity(),
                                (int) journalState.ended(),
                                (int) journalState.runs().stream()
                                        .filter(run -> run.state() == Run.State.FAILED)
                                        .count(),
                                Optional.empty(),
                                steps.stream()
                                        .reduce((earlier, later) -> later)
                                        .map(Step::estimate)
                                        .or(() -> viewState
                                                .review()
                                                .flatMap(lagging ->
                                                        lagging.result().estimate())),
                                List.of(),
                                List.of(),
                                Map.of(),
                                steps,
                                List.of())));
        // The verdict and the check each start a line.
        List<String> signing = viewState
                .result()
                .map(result -> new SigningText(journalState.study(), result))
                .map(text -> Stream.concat(
                                text.verdict().stream(), text.check().stream().limit(1))
                        .toList())
                .orElse(List.of());
        return List.of(
                lines.get(0),
                lines.stream()
                        .skip(1)
                        .map(line -> (signing.contains(line) ? "\n" : " ") + line + (line.endsWith(".") ? "" : "."))
                        .collect(Collectors.joining())
                        .strip());
    }
}
