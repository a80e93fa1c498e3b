package org.sonde.ui.internal.explore;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sonde.report.Review;
import org.sonde.report.explore.Profile;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.views.StudyView;
import org.sonde.ui.internal.widgets.Background;

/** A slider for each input, and the outputs along each input through the point that they set. */
public final class ProfilerView extends StudyView {
    private Optional<Review> reviewed = Optional.empty();

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        addTool(Questions.backToEditor(getSite().getPage()));
        ProfilerPanel panel = new ProfilerPanel(parent, this::createChart);
        Background preparing = new Background(parent, Messages.text("views.drawingModel"));
        return viewState -> {
            Optional<Review> review = viewState.review();
            panel.allowRunning(viewState
                    .file()
                    .filter(any ->
                            review.filter(known -> known.study().hasSolver()).isPresent()));
            if (review.isEmpty()) {
                preparing.request(0, viewState::whyEmpty, panel::explain);
            } else if (!review.equals(reviewed)) {
                preparing.request(
                        0,
                        () -> Profile.of(review.get()),
                        profile -> profile.ifPresentOrElse(panel::show, () -> panel.explain(viewState.whyEmpty())));
            }
            reviewed = review;
        };
    }
}
