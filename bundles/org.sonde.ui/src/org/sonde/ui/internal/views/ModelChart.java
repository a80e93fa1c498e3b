package org.sonde.ui.internal.views;

import java.util.Optional;
import java.util.function.Function;
import org.sonde.report.Review;
import org.sonde.report.chart.Chart;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.ChartCanvas;

/** A chart that needs predictions, and so is made off the UI thread. */
final class ModelChart {
    private final ChartCanvas canvas;
    private final Background drawing;
    private Optional<Review> drawnReview = Optional.empty();
    private Object drawnChoice = "";

    ModelChart(ChartCanvas canvas) {
        this.canvas = canvas;
        drawing = new Background(canvas.control(), Messages.text("views.drawingModel"));
    }

    /** {@code choice} stands for what the user picked, so that the same chart is not made twice. */
    void show(ViewState viewState, Object choice, Function<Review, Chart> making) {
        Optional<Review> review = viewState.fitted();
        if (review.isEmpty()) {
            drawing.request(0, viewState::whyUnfitted, canvas::explain);
        } else if (!review.equals(drawnReview) || !choice.equals(drawnChoice)) {
            drawing.request(0, () -> making.apply(review.get()), canvas::show);
        }
        drawnReview = review;
        drawnChoice = choice;
    }
}
