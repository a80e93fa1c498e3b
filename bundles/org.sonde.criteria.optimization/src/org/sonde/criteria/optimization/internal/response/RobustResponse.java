package org.sonde.criteria.optimization.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;

/** A response that sums up one output over what is uncertain about a design. */
public abstract sealed class RobustResponse implements UncertainResponse
        permits StatisticResponse, ReliabilityResponse {
    private final PlainResponse output;

    /**
     * The response at one design.
     *
     * @param nodes the points whose weighted errors add up to the model's error in the response
     */
    record Summary(double mean, double sd, WeightedPoints nodes) {
        double plus(double deviations) {
            return mean + deviations * sd;
        }
    }

    /** The output has the sign and the origin of this response. */
    RobustResponse(PlainResponse output) {
        this.output = output;
    }

    abstract Summary summary(double[] design);

    final Summary summary(double mean, WeightedPoints nodes) {
        return new Summary(mean, output.deviation(variance(nodes)), nodes);
    }

    @Override
    public final PlainResponse output() {
        return output;
    }

    @Override
    public Marginals at(Points designs) {
        double[] means = new double[designs.size()];
        double[] sds = new double[designs.size()];
        Parallel.forEach(means.length, i -> {
            Summary summary = summary(designs.row(i));
            means[i] = summary.mean;
            sds[i] = summary.sd;
        });
        return new Marginals(means, sds);
    }

    @Override
    public Joint jointly(Points designs) {
        List<Summary> summaries = Parallel.list(designs.size(), i -> summary(designs.row(i)));
        JointPrediction all =
                posterior().predictJointly(Points.concat(Lists.map(summaries, each -> each.nodes.points())));
        IntFunction<double[]> covariances = design -> {
            double[] withNodes = covariances(all, summaries.get(design).nodes);
            double[] row = new double[summaries.size()];
            int first = 0;
            for (int i = 0; i < row.length; i++) {
                int from = first;
                row[i] = summaries.get(i).nodes.integrate(k -> withNodes[from + k]);
                first += summaries.get(i).nodes.size();
            }
            return row;
        };
        return new Joint(
                Rows.of(summaries, Summary::mean),
                Rows.of(summaries, each -> variance(each.nodes)),
                covariances,
                output.noise(),
                output.negligible());
    }

    @Override
    public double[] shares(double[] design, Points runs) {
        Summary summary = summary(design);
        JointPrediction there = posterior().predictJointly(runs);
        double[] shares = covariances(there, summary.nodes);
        double variance = Math.max(variance(summary.nodes), output.negligible());
        Arrays.setAll(
                shares,
                i -> shares[i] * shares[i] / variance / (there.variance(i) + output.noise() + output.negligible()));
        return shares;
    }

    private double variance(WeightedPoints nodes) {
        JointPrediction there = posterior().predictJointly(nodes.points());
        return Math.max(0, nodes.integrate(k -> Rows.dot(nodes.weights(), there.covarianceWith(there, k))));
    }

    /** The covariance of each predicted point with a weighted sum. */
    private double[] covariances(JointPrediction points, WeightedPoints sum) {
        JointPrediction nodes = posterior().predictJointly(sum.points());
        double[] row = new double[points.size()];
        for (int k = 0; k < sum.size(); k++) {
            Rows.addScaled(row, sum.weight(k), points.covarianceWith(nodes, k));
        }
        return row;
    }

    private Posterior posterior() {
        return output.model().latent();
    }

    @Override
    public Student law() {
        return output.law();
    }

    @Override
    public double onScale(double value) {
        return output.onScale(value);
    }

    @Override
    public double inUnits(double value) {
        return output.inUnits(value);
    }
}
