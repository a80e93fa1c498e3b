package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/**
 * What a run at some level of fidelity would tell about a process at some places.
 *
 * @param covariances of its result with the process at each place
 * @param variance of its result, noise included
 */
record RunEffect(double[] covariances, double variance) {
    /** Empty if the process, which is that of level {@code own}, does not use that level. */
    static Optional<RunEffect> of(Posterior process, int own, Points places, double[] point, int level) {
        if (level == own) {
            JointPrediction run = process.predictJointly(Points.of(point));
            return Optional.of(new RunEffect(
                    process.predictJointly(places).covarianceWith(run, 0),
                    run.variance(0) + run.covariance.innovations().noise()));
        }
        if (!(process.process() instanceof JoinedProcess joined)) {
            return Optional.empty();
        }
        JoinedSystem.Runs runs = joined.system().runs;
        return of(
                        runs.coarse().model().latent(),
                        runs.coarse().index(),
                        Points.concat(List.of(places, runs.fine().points())),
                        point,
                        level)
                .map(((JoinedCovariance) joined.predictJointly(places).covariance)::of);
    }

    /** The share of the variance at each place that the run would remove. */
    double[] shares(Prediction now) {
        return IntStream.range(0, covariances.length)
                .mapToDouble(i -> now.variance(i) > 0 && variance > 0
                        ? Math.min(1, covariances[i] * covariances[i] / (variance * now.variance(i)))
                        : 0)
                .toArray();
    }
}
