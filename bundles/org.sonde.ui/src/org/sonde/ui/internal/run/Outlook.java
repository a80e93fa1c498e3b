package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.report.Review;

/**
 * What is known of the study that the views follow.
 *
 * @param trouble why there is no standing
 * @param review the latest fit, which takes longer than reading the journal and so may lag
 * @param current whether the review is of this very standing
 */
public record Outlook(
        Optional<Path> file, Optional<Standing> standing, String trouble, Optional<Review> review, boolean current) {
    static final Outlook NONE = new Outlook(
            Optional.empty(), Optional.empty(), "Open a study, or make one with File > New.", Optional.empty(), false);

    static Outlook troubled(Path file, String trouble) {
        return new Outlook(Optional.of(file), Optional.empty(), trouble, Optional.empty(), false);
    }

    Outlook with(Standing next) {
        return new Outlook(file, Optional.of(next), "", review, false);
    }

    Outlook with(Review next, Standing reviewed) {
        return new Outlook(file, standing, trouble, Optional.of(next), standing.equals(Optional.of(reviewed)));
    }

    /** The result of this very standing, once it is known. */
    public Optional<Result> result() {
        return review.filter(any -> current).map(Review::result);
    }

    /** The latest review, if it has models to draw. */
    public Optional<Review> fitted() {
        return review.filter(known -> !known.models().isEmpty());
    }

    /** Why nothing is {@link #fitted}. */
    public String whyUnfitted() {
        return standing.isEmpty()
                ? trouble
                : review.isEmpty()
                        ? "Fitting the model…"
                        : "The model is drawn here once the study has made a few runs.";
    }
}
