package org.sonde.report;

/** Why the answer may be trusted: how it settled, and how well the model predicts. */
record EvidenceSection(Review review) {
    void addTo(Html html) {
        if (review.models().isEmpty()) {
            return;
        }
        html.element("h2", "Evidence").markup("<div class=\"figures\">");
        if (!review.result().history().isEmpty()) {
            html.figure(
                    StudyCharts.convergence(
                            review.result().quantity(), review.result().history()),
                    "The answer after each run. It has settled when the line is level and the band is narrow.");
        }
        review.mainOutputs().stream()
                .filter(output -> !review.models().get(output).isKnown())
                .forEach(
                        output -> html.figure(
                                StudyCharts.leaveOneOut(review, output),
                                "Each run is left out in turn, and predicted by the final model. Dots near the line mean that it predicts well."));
        html.markup("</div>\n");
    }
}
