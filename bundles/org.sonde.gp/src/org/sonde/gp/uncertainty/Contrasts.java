package org.sonde.gp.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;

/** A weighted sum of the variances of ξ(x) − factor × ξ(x′) over pairs of points, now and after more runs. */
public final class Contrasts {
    private final Posterior posterior;
    private final double[] weights;
    private final JointPrediction joint;
    private final double factor;
    private final boolean paired;
    private final double total;

    /** With no partners x′, it is the integrated variance. */
    public Contrasts(Posterior posterior, WeightedPoints points, Optional<Points> partners, double factor) {
        this.posterior = posterior;
        this.factor = factor;
        weights = points.weights();
        paired = partners.isPresent();
        joint = posterior.predictJointly(partners.map(others -> Points.concat(List.of(points.points(), others)))
                .orElse(points.points()));
        total = points.integrate(i -> {
            if (!paired) {
                return joint.variance(i);
            }
            JointPrediction two = posterior.predictJointly(
                    Points.of(points.points().row(i), partners.orElseThrow().row(i)));
            return two.variance(0) + factor * factor * two.variance(1) - 2 * factor * two.covarianceWith(two, 0)[1];
        });
    }

    /** The sum after each run alone, with its derivatives. */
    public double[] varianceAfterEach(Points runs) {
        JointPrediction there = posterior.predictJointly(runs);
        return Parallel.doubles(
                runs.size(),
                run -> total
                        - removed(joint.updatesFrom(there, run)[0])
                        - Rows.sum(Rows.of(List.of(joint.updatesFromDerivatives(there, run)), this::removed)));
    }

    /** The sum after all the runs. */
    public double varianceAfterAll(Points runs) {
        return total
                - Stream.of(joint.updatesFrom(
                                posterior.predictJointly(runs),
                                IntStream.range(0, runs.size()).toArray()))
                        .mapToDouble(this::removed)
                        .sum();
    }

    private double removed(double[] update) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double moved = paired ? update[i] - factor * update[weights.length + i] : update[i];
            sum += weights[i] * moved * moved;
        }
        return sum;
    }
}
