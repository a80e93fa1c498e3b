package org.sonde.criteria.optimization.internal.response;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;

/**
 * A statistic of an output over the scenarios of a design. Its mean is that statistic of the model's mean (Villemonteix,
 * Vazquez and Walter, 2009, §5.3.2). Its error is taken to first order, which makes it a sum of the model's errors at a few
 * of the scenarios.
 *
 * @param output unwarped, and with the sign and the origin of this response
 */
public record RobustResponse(PlainResponse output, Robustness robustness, Statistic statistic, double level)
        implements Response {
    /**
     * The number of scenarios that represent the error. The cost of their covariances grows as the square of it. Fewer make the
     * error look larger than it is, and never smaller on average.
     */
    private static final int NODES = 16;

    /** A design's statistic, and the points whose weighted errors add up to the statistic's error. */
    public record Summary(double mean, WeightedPoints nodes) {}

    public Summary summary(double[] design) {
        Points scenarios = robustness.about(design);
        Statistic.Linearised linear = statistic.of(posterior().means(scenarios), level, output.sign());
        double[] sizes = Arrays.stream(linear.weights()).map(Math::abs).toArray();
        // The first points of a Sobol sequence are evenly spread, so the first scenarios are taken, and not some at
        // random.
        double typical = Arrays.stream(sizes).map(size -> size * size).sum()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(sizes).sum());
        int[] kept = IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] >= 0.25 * typical)
                .limit(NODES)
                .toArray();
        double[] weights =
                Arrays.stream(kept).mapToDouble(k -> linear.weights()[k]).toArray();
        for (double side : new double[] {1, -1}) {
            double all = Arrays.stream(linear.weights())
                    .filter(weight -> side * weight > 0)
                    .sum();
            double some =
                    Arrays.stream(weights).filter(weight -> side * weight > 0).sum();
            Arrays.setAll(weights, k -> side * weights[k] > 0 ? weights[k] * all / some : weights[k]);
        }
        return new Summary(output.fromLatent(linear.value()), new WeightedPoints(scenarios.select(kept), weights));
    }

    @Override
    public Marginals at(Points designs) {
        double[] means = new double[designs.size()];
        double[] sds = new double[designs.size()];
        Parallel.forEach(means.length, i -> {
            Summary summary = summary(designs.row(i));
            means[i] = summary.mean;
            sds[i] = output.deviation(variance(summary.nodes));
        });
        return new Marginals(means, sds);
    }

    @Override
    public Joint jointly(Points designs) {
        List<Summary> summaries = Parallel.list(designs.size(), i -> summary(designs.row(i)));
        JointPrediction all = posterior()
                .predictJointly(Points.concat(
                        summaries.stream().map(each -> each.nodes.points()).toList()));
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
                summaries.stream().mapToDouble(Summary::mean).toArray(),
                summaries.stream().mapToDouble(each -> variance(each.nodes)).toArray(),
                covariances,
                output.noise(),
                output.negligible());
    }

    /** The share of a design's variance that each run would remove. */
    public double[] shares(Summary summary, Points runs) {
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

    public RobustResponse under(Robustness other) {
        return new RobustResponse(output, other, statistic, level);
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
        return statistic == Statistic.DEVIATION ? Math.max(0, output.inUnits(value)) : output.inUnits(value);
    }
}
