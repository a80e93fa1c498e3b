package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sonde.design.Run;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.event.EventProbability;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.gp.OutputModel;
import org.sonde.options.text.Decimals;

/**
 * Checks a probability by fresh runs.
 *
 * @param predicted the event for which the sample was drawn. It differs from the one asked about only if that cannot
 *     happen
 */
record ProbabilityCheck(FailureProbability goal, Event predicted, Models models, StratifiedSample sample)
        implements Verifier {
    /** Just under one half, since a limit that lies midway between two printed values leaves no doubt. */
    private static final double WITHIN_A_STEP = 0.499;

    @Override
    public List<double[]> points() {
        return sample.points();
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        Function<Run, Optional<Boolean>> holds = run -> outcome(goal.event(), run);
        int untold = (int) runs.stream().filter(this::isAtALimit).count();
        Estimate found = sample.probability(runs, holds);
        double confirmed = sample.confirmed(runs, holds);
        boolean agrees = answer.value() > 0.5
                ? agree(EventProbability.complement(answer), EventProbability.complement(found), confirmed)
                : agree(answer, found, confirmed);
        return new Verification(
                goal.quantity(),
                runs.size(),
                untold + sample.asPredicted(runs, run -> outcome(predicted, run)),
                Optional.of(found),
                agrees
                        && 2
                                        * (untold
                                                + runs.stream()
                                                        .flatMap(run -> holds.apply(run).stream())
                                                        .count())
                                > runs.size(),
                List.of(
                        StratifiedSample.METHOD
                                + (untold == 0
                                        ? ""
                                        : " Runs whose printed value has too few digits to tell the side count as predicted: "
                                                + untold + "."),
                        "The check agrees if the two intervals overlap, the two estimates are within a factor of "
                                + Decimals.rounded(StratifiedSample.FACTOR, 2)
                                + ", and the runs find at least half of the answer where it was predicted."));
    }

    private Optional<Boolean> outcome(Event event, Run run) {
        return run.crashed()
                ? goal.crashes().map(CrashMeaning.FAILURE::equals)
                : StratifiedSample.holds(event, run).filter(any -> !isAtALimit(run));
    }

    /** Whether a printed value is so near to its limit that the digits which the solver left out decide the side. */
    private boolean isAtALimit(Run run) {
        return run.isDone()
                && goal.event().at(run.inputs()).thresholds().stream().anyMatch(each -> {
                    double value = run.outputs()[each.output()];
                    OutputModel model = models.model(each.output());
                    return value > model.range().low()
                            && value < model.range().high()
                            && Math.abs(each.limit().excess(value)) < WITHIN_A_STEP * model.stepAt(value);
                });
    }

    /** A misplaced limit state adds failures and misses others. Those may cancel, so the sum is not enough. */
    private static boolean agree(Estimate answer, Estimate found, double confirmed) {
        double factor = StratifiedSample.FACTOR;
        return found.value() <= factor * Math.max(answer.value(), EventProbability.RESOLUTION)
                && (answer.value() <= EventProbability.RESOLUTION
                        || factor * found.value() >= answer.value()
                                && 2 * confirmed >= answer.value()
                                && found.lower() <= answer.upper()
                                && answer.lower() <= found.upper());
    }
}
