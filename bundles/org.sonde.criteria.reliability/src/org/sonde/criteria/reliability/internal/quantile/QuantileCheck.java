package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.numerics.search.Bisection;
import org.sonde.options.text.Decimals;

/**
 * Checks a quantile by fresh runs. Its interval holds the values whose tail may have the right probability (Woodruff,
 * 1952).
 *
 * @param predicted the event for which the sample was drawn
 */
record QuantileCheck(Quantile goal, Event predicted, StratifiedSample sample) implements Verifier {
    /** The weights of a sample may add up to just the tail's probability, and must not exceed it by rounding. */
    private static final double ROUNDING = 1e-9;

    @Override
    public List<double[]> points() {
        return sample.points();
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        double tail = Math.min(goal.level(), 1 - goal.level());
        double asked = sign() * answer.value();
        Optional<Estimate> found = quantile(runs, tail);
        // At a floor or a ceiling, many runs equal the quantile, and may count on either side.
        double beyond =
                sample.probability(runs, passing(value -> value > asked)).value();
        double reaching =
                sample.probability(runs, passing(value -> value >= asked)).value();
        return new Verification(
                goal.quantity(),
                runs.size(),
                sample.asPredicted(runs, run -> StratifiedSample.holds(predicted, run)),
                found,
                StratifiedSample.mostHaveResults(runs)
                        && beyond <= StratifiedSample.FACTOR * tail
                        && StratifiedSample.FACTOR * reaching >= tail
                        && found.filter(own -> own.lower() <= answer.upper() && answer.lower() <= own.upper())
                                .isPresent(),
                List.of(
                        "The limit of this check is the quantile itself. " + StratifiedSample.METHOD,
                        "By these runs, the output lies " + (sign() > 0 ? "above" : "below")
                                + " the answer with a probability of " + Decimals.rounded(beyond, 2)
                                + ", where " + Decimals.atMost(tail, 3)
                                + " was asked for. The check agrees if these are within a factor of "
                                + Decimals.rounded(StratifiedSample.FACTOR, 2) + ", and the two intervals overlap."));
    }

    private Optional<Estimate> quantile(List<Run> runs, double tail) {
        double[] values = Stream.concat(runs.stream(), sample.known().stream())
                .filter(Run::isDone)
                .mapToDouble(this::value)
                .sorted()
                .toArray();
        if (values.length == 0) {
            return Optional.empty();
        }
        ToDoubleFunction<ToDoubleFunction<Estimate>> by = end -> sign()
                * least(
                        values,
                        limit -> end.applyAsDouble(sample.probability(runs, passing(value -> value > limit)))
                                <= tail * (1 + ROUNDING));
        double inner = by.applyAsDouble(Estimate::lower);
        double outer = by.applyAsDouble(Estimate::upper);
        return Optional.of(
                new Estimate(by.applyAsDouble(Estimate::value), Math.min(inner, outer), Math.max(inner, outer)));
    }

    /** The least of some rising values that passes a test which all greater ones pass too; the last if none does. */
    private static double least(double[] rising, DoublePredicate test) {
        return rising[Bisection.last(rising.length, k -> !test.test(rising[k - 1]))];
    }

    private Function<Run, Optional<Boolean>> passing(DoublePredicate test) {
        return run -> Optional.of(run).filter(any -> run.isDone()).map(done -> test.test(value(done)));
    }

    /** The output, with the sign that makes its tail the upper one. */
    private double value(Run run) {
        return sign() * run.outputs()[goal.output()];
    }

    private double sign() {
        return goal.level() >= 0.5 ? 1 : -1;
    }
}
