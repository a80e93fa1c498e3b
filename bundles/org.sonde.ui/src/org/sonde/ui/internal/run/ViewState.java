package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.report.Review;
import org.sonde.ui.internal.messages.Messages;

/**
 * What is known of the study that the views follow.
 *
 * @param message why there is no journal state
 * @param review the latest fit, which takes longer than reading the journal and so may lag
 * @param current whether the review was made from exactly this journal state
 * @param whereabouts of the runs under way, by number
 */
public record ViewState(
        Optional<Path> file,
        Optional<JournalState> journalState,
        String message,
        Optional<Review> review,
        boolean current,
        Map<Integer, String> whereabouts) {
    static final ViewState NONE = new ViewState(
            Optional.empty(), Optional.empty(), Messages.text("run.openStudyMake"), Optional.empty(), false, Map.of());

    static ViewState ofMessage(Path file, String message) {
        return new ViewState(Optional.of(file), Optional.empty(), message, Optional.empty(), false, Map.of());
    }

    ViewState with(JournalState next) {
        return new ViewState(file, Optional.of(next), "", review, false, Map.of());
    }

    /** A run that moves needs no new fit. */
    ViewState with(Map<Integer, String> next) {
        return new ViewState(file, journalState, message, review, current, next);
    }

    ViewState with(Review next, JournalState reviewed) {
        return new ViewState(
                file,
                journalState,
                message,
                Optional.of(next),
                journalState.equals(Optional.of(reviewed)),
                whereabouts);
    }

    /** The result for exactly this journal state, once it is known. */
    public Optional<Result> result() {
        return review.filter(any -> current).map(Review::result);
    }

    /** The latest review, if it has models to draw. */
    public Optional<Review> fitted() {
        return review.filter(known -> !known.models().isEmpty());
    }

    /** Why nothing is {@link #fitted}. */
    public String whyUnfitted() {
        return journalState
                        .filter(known -> known.study().variables().outputs().isEmpty())
                        .isPresent()
                ? Messages.text("run.thisViewOutputs")
                : whyEmpty();
    }

    /** Why there is nothing to draw yet. */
    public String whyEmpty() {
        return journalState.isEmpty()
                ? message
                : review.isEmpty() ? Messages.text("run.fittingModel") : Messages.text("run.modelDrawnHere");
    }
}
