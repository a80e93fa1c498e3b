package org.sonde.design.interval;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/**
 * The 95% credible interval of a figure that is computed from an output, such as a probability or a quantile. The goal computes
 * its figure on each of some {@link #paths}, and gives the results to {@link #interval}.
 *
 * @param inflation the factor by which the posterior's standard deviation is inflated
 * @param mostPivots how many of the first points are drawn jointly; what they do not explain is drawn for each point alone
 * @param unexplained the share of the greatest variance that the joint draw may leave unexplained; 0 for exact paths
 */
public record PathInterval(double inflation, int mostPivots, double unexplained) {
    /**
     * The usual inflation of the standard deviation. Hyperparameters that are fitted and then treated as known make a posterior
     * too narrow, and more so when the model has chosen its own runs.
     */
    public static final double INFLATION = 2;

    /** Exact paths, for up to a few hundred points. */
    public static final PathInterval EXACT = new PathInterval(INFLATION, Integer.MAX_VALUE, 0);

    /** Approximate paths, for thousands of points. */
    public static PathInterval lowRank(double inflation, int mostPivots) {
        return new PathInterval(inflation, mostPivots, 0.002);
    }

    /**
     * Sample paths on the latent scale, one in each row. Their differences from the mean are multiplied by the inflation, and by
     * Student's factor.
     *
     * @param joint a prediction from {@code posterior}
     */
    public double[][] paths(Posterior posterior, JointPrediction joint, int count, RandomStream random) {
        double[] means = joint.means();
        double[][] departures = departures(joint, (count + 1) / 2, random);
        double[][] paths = new double[count][];
        for (int k = 0; k < count; k++) {
            // Antithetic pairs: a path's mirror image is equally likely, and costs nothing.
            paths[k] = means.clone();
            Rows.addScaled(
                    paths[k],
                    (k % 2 == 0 ? inflation : -inflation) * studentFactor(posterior.degreesOfFreedom(), random),
                    departures[k / 2]);
        }
        return paths;
    }

    private double[][] departures(JointPrediction joint, int count, RandomStream random) {
        if (unexplained > 0) {
            return joint.departures(count, Math.min(mostPivots, joint.size()), unexplained, random);
        }
        double[] means = joint.means();
        double[][] paths = joint.samplePaths(count, random);
        Stream.of(paths).forEach(path -> Rows.addScaled(path, -1, means));
        return paths;
    }

    /** √(ν / χ²): the variance is estimated, which turns the normal posterior into Student's. */
    private static double studentFactor(int degreesOfFreedom, RandomStream random) {
        double[] normals = random.normals(Math.max(1, degreesOfFreedom));
        return Math.sqrt(normals.length / Rows.dot(normals, normals));
    }

    /**
     * A value, with the central 95% of the paths' figures as its interval. A random sampling error is first added to each figure.
     *
     * @param samplingError the standard deviation of the error that comes from sampling the inputs
     */
    public static Estimate interval(double value, double[] onEachPath, double samplingError, RandomStream random) {
        return Estimate.among(
                value,
                Arrays.stream(onEachPath)
                        .map(figure -> figure + samplingError * random.normal())
                        .toArray());
    }
}
