package org.sonde.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Stop;
import org.sonde.report.DetailText;
import org.sonde.report.EstimateText;
import org.sonde.report.ResultText;
import org.sonde.report.Review;
import org.sonde.report.SigningText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.ViewState;

/**
 * What the Estimate view shows.
 *
 * @param errors where the error comes from, and how well the model did
 * @param steps for the chart
 */
public record EstimateContent(String answer, String details, String errors, List<Step> steps) {
    private static final Set<String> OF_THE_MODEL = Set.of("coverage", "inflation", "hidden");

    /** Until the fit has caught up with the journal, it has the journal's last step or the last fit, and no verdict. */
    public static EstimateContent of(ViewState viewState) {
        if (viewState.journalState().isEmpty() || !viewState.unsaved().isEmpty()) {
            return new EstimateContent(Messages.text("views.noAnswerYet"), viewState.whyEmpty(), "", List.of());
        }
        JournalState state = viewState.journalState().get();
        Optional<Result> lagging = viewState.review().map(Review::result);
        List<Step> steps =
                state.steps().isEmpty() ? lagging.map(Result::history).orElse(List.of()) : state.steps();
        Result result = viewState.result().orElseGet(() -> interim(state, lagging));
        SigningText signing = new SigningText(state.study(), result);
        boolean early = result.stopped().filter(why -> why != Stop.CANCELLED).isEmpty()
                && !steps.isEmpty()
                && !steps.get(steps.size() - 1).precise()
                && signing.check().isEmpty();
        // A best design so far is one that was run, however early it is.
        return result.estimate()
                .filter(any -> early && !result.keys().containsKey("best"))
                .map(EstimateText::new)
                .map(text -> new EstimateContent(
                        Messages.text("views.notSettled", result.quantity()),
                        Messages.text("views.soFar", text.value(), text.interval()) + " "
                                + ResultText.ending(state.study(), result),
                        "",
                        steps))
                .orElseGet(() -> answered(state, result, signing, steps));
    }

    private static EstimateContent answered(JournalState state, Result result, SigningText signing, List<Step> steps) {
        List<String> ofTheModel = Stream.concat(
                        DetailText.greatestError(result).stream(),
                        result.figures().stream()
                                .filter(figure -> OF_THE_MODEL.contains(figure.key()))
                                .map(ResultText::line))
                .toList();
        List<String> lines = new ArrayList<>(ResultText.answer(state.study(), result));
        lines.removeAll(ofTheModel);
        if (!state.stale().isEmpty()) {
            signing.verdict().ifPresent(lines::remove);
            lines.removeAll(signing.check());
        }
        // The verdict and the check each start a line.
        List<String> starts = Stream.concat(
                        signing.verdict().stream(), signing.check().stream().limit(1))
                .toList();
        return new EstimateContent(
                lines.get(0), joined(lines.subList(1, lines.size()), starts), joined(ofTheModel, List.of()), steps);
    }

    private static String joined(List<String> lines, List<String> starts) {
        return lines.stream()
                .map(line -> (starts.contains(line) ? "\n" : " ") + line + (line.endsWith(".") ? "" : "."))
                .collect(Collectors.joining())
                .strip();
    }

    private static Result interim(JournalState state, Optional<Result> lagging) {
        return new Result(
                state.quantity(),
                (int) state.ended(),
                (int) state.runs().stream()
                        .filter(run -> run.state() == Run.State.FAILED)
                        .count(),
                Optional.empty(),
                state.steps().stream()
                        .reduce((earlier, later) -> later)
                        .map(Step::estimate)
                        .or(() -> lagging.flatMap(Result::estimate)),
                List.of(),
                List.of(),
                Map.of(),
                state.steps(),
                List.of());
    }
}
