package org.sonde.criteria.reliability.internal.sur;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;

/**
 * The integration points with the current predictions for one limit.
 *
 * @param points weighted by the input law, and by the chance that this limit decides the event
 * @param zScores the t of each point, which is past the limit with probability Φ(t)
 */
record Integrand(Boundary boundary, WeightedPoints points, JointPrediction prediction, double[] zScores) {
    /** {@code inflation} multiplies the standard deviations. That changes the z-scores, and no correlation. */
    static Integrand of(Boundary boundary, WeightedPoints rule, double inflation) {
        double[] weights = boundary.relevance().apply(rule.points());
        Arrays.setAll(weights, i -> weights[i] * rule.weight(i));
        JointPrediction prediction = boundary.posterior().predictJointly(rule.points());
        return new Integrand(
                boundary,
                new WeightedPoints(rule.points(), weights),
                prediction,
                Rows.map(boundary.limit().zScores(prediction), z -> z / inflation));
    }

    /** 1 / s, or 0 where the standard deviation s is 0. */
    double[] inverseSds() {
        return Rows.of(zScores.length, i -> prediction.sd(i) > 0 ? 1 / prediction.sd(i) : 0);
    }

    /** Scores runs by the uncertainty that is expected to remain after them. No candidate needs a new fit. */
    Scorer scorer(ToDoubleFunction<Lookahead> remaining) {
        double[] inverseSds = inverseSds();
        ToDoubleBiFunction<JointPrediction, int[]> after = (there, runs) -> remaining.applyAsDouble(
                runs.length > 1
                        ? Lookahead.of(inverseSds, prediction.updatesFrom(there, runs))
                        : Lookahead.ofOneRun(
                                this,
                                inverseSds,
                                Stream.concat(
                                                Stream.of(prediction.updatesFrom(there, runs)),
                                                Stream.of(prediction.updatesFromDerivatives(there, runs[0])))
                                        .toArray(double[][]::new)));
        return new SimpleScorer(
                true,
                candidates -> {
                    JointPrediction there = boundary.posterior().predictJointly(candidates);
                    return Parallel.doubles(there.size(), k -> after.applyAsDouble(there, new int[] {k}));
                },
                batch -> after.applyAsDouble(
                        boundary.posterior().predictJointly(batch),
                        IntStream.range(0, batch.size()).toArray()));
    }
}
