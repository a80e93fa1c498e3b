package org.sonde.ui.internal.explore;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.engine.Result;
import org.sonde.gp.CannotFitException;
import org.sonde.options.BadInputException;
import org.sonde.options.text.Spelling;
import org.sonde.report.EstimateText;
import org.sonde.report.ResultText;
import org.sonde.study.CannotGoOnException;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.journal.Verified;
import org.sonde.study.run.DataInterval;
import org.sonde.study.run.Knob;
import org.sonde.study.run.QuickWhatIf;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;

/** What the What-If view says of some changes. */
public record WhatIfContent(String answer, String details) {
    /**
     * Not for the UI thread. {@code before} is the result with no change, and {@code mayJudge} whether a verdict holds.
     */
    public static WhatIfContent of(QuickWhatIf whatIf, Result before, Map<Knob, Double> changes, boolean mayJudge) {
        EstimateText old = new EstimateText(before.estimate().orElseThrow());
        if (changes.isEmpty()) {
            return new WhatIfContent(
                    before.quantity() + ": " + old.value(),
                    Messages.text("explore.interval", old.interval()) + "\n" + Messages.text("explore.dragSlider"));
        }
        try {
            QuickWhatIf.Outcome outcome = Catalog.installed().guarding(() -> whatIf.with(changes));
            Optional<EstimateText> text = outcome.estimate().map(EstimateText::new);
            return new WhatIfContent(
                    outcome.quantity() + ": "
                            + text.map(EstimateText::value).orElse(Messages.text("explore.noEstimate")),
                    Stream.of(
                                    text.map(known -> Messages.text("explore.interval", known.interval()) + " "
                                            + Messages.text("explore.before", old.value())),
                                    outcome.verdict()
                                            .filter(any -> mayJudge && isOnlyOfTheModel(before))
                                            .map(verdict -> Messages.text(
                                                    "explore.verdict",
                                                    Spelling.of(verdict).replace('-', ' '))),
                                    Optional.of(
                                            outcome.needsRuns()
                                                    ? Messages.text("explore.needsRuns")
                                                    : Messages.text("explore.settled")),
                                    // Other keys, such as sensitivities, take too long for a slider.
                                    before.keys().containsKey("best")
                                            ? ResultText.design(
                                                    whatIf.study(),
                                                    outcome.belief().keys())
                                            : Optional.<String>empty())
                            .flatMap(Optional::stream)
                            .collect(Collectors.joining("\n")));
        } catch (BadInputException refusal) {
            return new WhatIfContent(
                    Messages.text("explore.impossible"),
                    Feedback.of(Feedback.Level.ERROR, refusal.diagnostics()).text());
        } catch (CannotGoOnException | CannotFitException failure) {
            return new WhatIfContent(Messages.text("explore.impossible"), String.valueOf(failure.getMessage()));
        }
    }

    /**
     * The study's own verdict also allows for the doubt in measured laws, and for a check that disagrees. A what-if
     * does not.
     */
    private static boolean isOnlyOfTheModel(Result result) {
        return DataInterval.in(result).isEmpty()
                && Verified.in(result)
                        .filter(check -> !check.verification().agrees())
                        .isEmpty();
    }
}
