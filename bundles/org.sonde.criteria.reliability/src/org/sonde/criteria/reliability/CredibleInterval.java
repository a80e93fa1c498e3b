package org.sonde.criteria.reliability;

import java.util.Arrays;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * The 95% interval of a probability. Each draw takes a sample path of the model, counts the mass that it puts past the
 * limit, and adds a sampling error.
 */
final class CredibleInterval {
    private static final int POINTS = 600;
    private static final int DRAWS = 1000;

    /**
     * The paths' departures from the mean are stretched by this. Parameters that are fitted and then taken as known
     * make a posterior too narrow, and more so when it has chosen its own runs.
     */
    private static final double DOUBT = 1.5;

    /** Scores are cut off at {@link Law#LARGEST_SCORE}, so no smaller probability can be vouched for. */
    private static final double RESOLUTION = 1e-15;

    private CredibleInterval() {}

    static Estimate of(Integral integral, Posterior posterior, Seed seed) {
        Limit event = integral.event();
        WeightedPoints uncertain = integral.mostUncertain(POINTS, DOUBT, seed.derive("points"));
        JointPrediction prediction = posterior.predictJointly(uncertain.points());
        double[] margins = event.margins(prediction);
        // The uncertain points give only the departure from the mean, which the whole sample knows better.
        double certain = integral.value() - uncertain.integrate(i -> Normal.cdf(margins[i]));
        RandomStream random = seed.derive("draws").stream();
        double[][] paths = prediction.samplePaths(DRAWS, random);
        double[] draws = new double[DRAWS];
        for (int k = 0; k < DRAWS; k++) {
            double[] path = paths[k];
            double stretch = DOUBT * studentFactor(posterior.degreesOfFreedom(), random);
            double mass = uncertain.integrate(i ->
                    event.excess(prediction.mean(i) + stretch * (path[i] - prediction.mean(i))) > 0 ? 1 : 0);
            draws[k] = certain + mass + integral.samplingError() * random.normal();
        }
        Arrays.sort(draws);
        int tail = DRAWS / 40;
        double value = Math.min(1, integral.value());
        return new Estimate(
                value,
                Math.max(0, Math.min(value, draws[tail - 1])),
                Math.min(1, Math.max(Math.max(value, RESOLUTION), draws[DRAWS - tail])));
    }

    /** √(ν / χ²): the variance is estimated, which turns the normal posterior into Student's. */
    private static double studentFactor(int degreesOfFreedom, RandomStream random) {
        double[] normals = random.normals(Math.max(1, degreesOfFreedom));
        return Math.sqrt(normals.length / Rows.dot(normals, normals));
    }
}
