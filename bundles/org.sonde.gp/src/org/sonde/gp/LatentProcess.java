package org.sonde.gp;

import org.sonde.numerics.Points;
import org.sonde.numerics.parallel.Parallel;

/** What a {@link Posterior} computes with: one Gaussian process, or several that are joined as pieces or as levels of fidelity. */
sealed interface LatentProcess permits JoinedProcess, KrigedProcess, PiecewiseProcess, ViewedProcess {
    /** The only process, or the first. Its prior is the one that is shown. */
    KrigedProcess main();

    Observations observations();

    int degreesOfFreedom();

    JointPrediction predictJointly(Points points);

    double[] means(Points points);

    Tangent tangent(double[] point);

    Prediction leaveOneOut();

    double[] standardisedResiduals();

    LatentProcess with(double[] point, double value);

    LatentProcess believing(double[] point);

    default double[] trendAt(Points points) {
        return main().trendAt(points);
    }

    /** The first process with its hyperparameters, given only some of the runs. */
    default LatentProcess thinnedTo(int count) {
        return main().system.prior.given(observations().thinnedTo(count)).process();
    }

    /** Means and variances, in memory that grows with the number of points alone. */
    default Prediction predict(Points points) {
        // Enough points to fill the vector loops, and few enough for a block's rows to stay in cache. With its array
        // header, a row of this length fills whole cache lines, so rows that are allocated in turn are aligned alike.
        int size = 502;
        double[] means = new double[points.size()];
        double[] variances = new double[points.size()];
        Parallel.forEach((means.length + size - 1) / size, index -> {
            int from = index * size;
            Prediction block = predictJointly(points.slice(from, Math.min(means.length, from + size)));
            for (int i = 0; i < block.size(); i++) {
                means[from + i] = block.mean(i);
                variances[from + i] = block.variance(i);
            }
        });
        return new Prediction(means, variances);
    }
}
