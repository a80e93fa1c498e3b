package org.sonde.ui.internal.explore;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sonde.report.Review;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.views.StudyView;

/** The answer under other means, deviations and limits, from the runs that exist. */
public final class WhatIfView extends StudyView {
    private Optional<Review> reviewed = Optional.empty();

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        WhatIfPanel panel = new WhatIfPanel(parent);
        return viewState -> {
            Optional<Review> review =
                    viewState.review().filter(known -> known.result().estimate().isPresent());
            if (review.isEmpty()) {
                panel.explain(viewState.whyEmpty());
                reviewed = review;
            } else if (!review.equals(reviewed) && viewState.current()) {
                panel.show(viewState.journalState().orElseThrow(), review.get().result());
                reviewed = review;
            }
        };
    }
}
