package org.sonde.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;

/** The page that a reviewer signs, for a study with several questions. */
record Overview(List<Review> reviews, LocalDate date) {
    void addTo(Html html) {
        FirstPage shared = new FirstPage(reviews.get(0), date);
        html.markup("<section class=\"first\" style=\"--fit: 1\">");
        shared.opening(html);
        html.element("h2", "Questions and answers")
                .lead("The questions share " + reviews.get(0).result().runs()
                        + " runs. Each has its own part in this report, with its warnings.");
        for (Review review : reviews) {
            html.element("h3", review.study().asked().name());
            Result result = review.result();
            Optional<EstimateText> estimate = result.estimate().map(EstimateText::new);
            html.element(
                    "p",
                    result.quantity() + ": "
                            + estimate.map(known -> known.value() + " (95% interval " + known.interval() + ")")
                                    .orElse("no estimate yet")
                            + review.study()
                                    .asked()
                                    .source()
                                    .map(source -> ", at the answer of " + source.name())
                                    .orElse("")
                            + "."
                            + review.study().otherLaws().map(laws -> " " + laws).orElse("")
                            + ResultText.design(review.study(), result.keys())
                                    .map(design -> " " + design)
                                    .orElse(""));
            SigningText signing = new SigningText(review.study(), result);
            signing.verdict()
                    .ifPresent(verdict ->
                            html.element("p class=\"verdict" + (signing.isMet() ? "" : " doubted") + "\"", verdict));
            html.element(
                    "p class=\"small\"",
                    (result.stopped().equals(Optional.of(Stop.CONVERGED)) ? "Converged. " : "Not converged. ")
                            + signing.check().stream().findFirst().orElse("Not checked by fresh runs.") + " Warnings: "
                            + (result.warnings().isEmpty()
                                    ? "none"
                                    : result.warnings().size()) + ".");
        }
        shared.signatures(html);
        html.markup("</section>\n");
    }
}
