package org.sonde.criteria.calibration.internal;

import java.util.List;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.parallel.Parallel;

/**
 * The cost at some values of θ in one scenario, together with that at the conditional minimiser. Δ = J(θ, u) − α
 * J(θ*(u), u) is linear in the two, and so is normal.
 */
final class ScenarioCosts {
    private final double[] means;
    private final double[] variances;
    private final double[] covariances;
    private final double floor;

    /** The minimiser is the last of the points. */
    ScenarioCosts(Posterior model, Points points, double floor) {
        this.floor = floor;
        JointPrediction joint = model.predictJointly(points);
        means = joint.means();
        variances = joint.variances();
        covariances = joint.covarianceWith(joint, joint.size() - 1);
    }

    /** The costs in each of the first {@code count} scenarios. */
    static List<ScenarioCosts> across(PlugIn plugIn, List<double[]> thetas, int count) {
        return Parallel.list(
                count,
                u -> new ScenarioCosts(
                        plugIn.model,
                        plugIn.scenarios
                                .repeating(u, thetas.size() + 1)
                                .at(g -> plugIn.space.design(g < thetas.size() ? thetas.get(g) : plugIn.minimisers[u])),
                        plugIn.floor));
    }

    /** The standard deviation of Δ. */
    double deviation(int theta, double alpha) {
        return Math.sqrt(Math.max(
                Double.MIN_NORMAL,
                variances[theta] + alpha * alpha * variances[means.length - 1] - 2 * alpha * covariances[theta]));
    }

    /** The z-score of Δ < 0: the number of standard deviations by which the mean of Δ is below 0. */
    double zScore(int theta, double alpha) {
        return (alpha * Math.max(floor, means[means.length - 1]) - Math.max(floor, means[theta]))
                / deviation(theta, alpha);
    }

    /** The ratio of the costs, plus this number of its standard deviations, to first order. */
    double ratio(int theta, double deviations) {
        double least = Math.max(floor, means[means.length - 1]);
        double ratio = Math.max(floor, means[theta]) / least;
        return Math.max(1, ratio + deviations * deviation(theta, ratio) / least);
    }

    /** The predicted cost, plus this number of its standard deviations. */
    double cost(int theta, double deviations) {
        return means[theta] + deviations * Math.sqrt(variances[theta]);
    }

    /** Whether more of the uncertainty of Δ comes from the minimum than from the cost at θ. */
    boolean isMinimumMoreUncertain(int theta, double alpha) {
        return alpha * alpha * variances[means.length - 1] > variances[theta];
    }
}
