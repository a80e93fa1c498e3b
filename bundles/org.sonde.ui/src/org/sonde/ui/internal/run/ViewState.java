package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.report.Review;
import org.sonde.ui.internal.messages.Messages;

/**
 * What is known of the study that the views follow.
 *
 * @param message why there is no journal state
 * @param fit the latest one for this question, which takes longer than reading the journal and so may lag
 * @param current whether the fit was made from exactly this journal state
 * @param statuses of the runs under way, by number
 * @param unsaved the files whose unsaved changes may change the answer
 */
public record ViewState(
        Optional<Path> file,
        Optional<JournalState> journalState,
        String message,
        Optional<Review> fit,
        boolean current,
        Map<Integer, String> statuses,
        List<Path> unsaved) {
    static final ViewState NONE = new ViewState(
            Optional.empty(),
            Optional.empty(),
            Messages.text("run.openStudyMake"),
            Optional.empty(),
            false,
            Map.of(),
            List.of());

    public static ViewState ofMessage(Path file, String message) {
        return new ViewState(
                Optional.of(file), Optional.empty(), message, Optional.empty(), false, Map.of(), List.of());
    }

    /** Drops a fit that answers another question. A run that only moves needs no new fit. */
    ViewState with(JournalState next, Map<Integer, String> moved, List<Path> edited) {
        return new ViewState(
                file,
                Optional.of(next),
                "",
                fit.filter(any -> journalState.filter(next::continues).isPresent()),
                current && journalState.equals(Optional.of(next)),
                moved,
                edited);
    }

    /** Ignores a fit that ends after the question has changed. */
    public ViewState with(Review next, JournalState reviewed) {
        return journalState
                .filter(now -> now.continues(reviewed))
                .map(now -> new ViewState(
                        file, journalState, message, Optional.of(next), now.equals(reviewed), statuses, unsaved))
                .orElse(this);
    }

    /** The fit, unless an editor shows another study than the one that it answers. */
    public Optional<Review> review() {
        return fit.filter(any -> unsaved.isEmpty());
    }

    /** What has changed in the solver since the runs. The first sentence can stand alone. */
    public List<String> stale() {
        return journalState.map(JournalState::stale).orElse(List.of());
    }

    /** The result for exactly this journal state, once it is known. */
    public Optional<Result> result() {
        return review().filter(any -> current).map(Review::result);
    }

    /** The latest review, if it has models to draw. */
    public Optional<Review> fitted() {
        return review().filter(known -> !known.models().isEmpty());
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
        if (journalState.isEmpty()) {
            return message;
        }
        if (!unsaved.isEmpty()) {
            return Messages.text("run.saveToSee", unsaved.get(0).getFileName());
        }
        return fit.isEmpty() ? Messages.text("run.fittingModel") : Messages.text("run.modelDrawnHere");
    }
}
