package org.sonde.criteria.optimization.internal.acquisition;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.BivariateNormal;
import org.sonde.numerics.special.Normal;

/** The improvement that the best of several designs brings (Ginsbourger, Le Riche and Carraro, 2008). */
public final class MultipointImprovement {
    /** The number of Sobol points for an accurate result. The error is about 1e-5 of the standard deviation. */
    public static final int FINE = 1 << 17;

    private static final long MOST_NUMBERS = 1 << 22;

    private MultipointImprovement() {}

    /** The q-point expected improvement. It is exact for two designs and no constraint, and else sampled. */
    public static double improvement(ResponseSurface surface, Points designs, double threshold, int draws) {
        if (designs.size() > 2 || !surface.constraints().isEmpty()) {
            return average(surface, designs, draws, least -> Math.max(0, threshold - least));
        }
        Joint joint = surface.responses().get(0).jointly(designs);
        int last = designs.size() - 1;
        return ofTwo(joint, 0, last, joint.covariances().apply(0)[last], threshold);
    }

    /** The mean of a function of the least value among the feasible designs, which is infinite if none is. */
    public static double average(ResponseSurface surface, Points designs, int mostDraws, DoubleUnaryOperator ofLeast) {
        int size = designs.size();
        double[][] normals = normals(mostDraws, size * surface.responses().size());
        List<double[][]> responses = surface.draws(
                designs, k -> Rows.matrix(normals, row -> Arrays.copyOfRange(row, k * size, (k + 1) * size)));
        double[][] values = responses.get(0);
        for (double[][] limits : responses.subList(1, responses.size())) {
            for (int draw = 0; draw < values.length; draw++) {
                for (int i = 0; i < size; i++) {
                    values[draw][i] = limits[draw][i] > 0 ? Double.POSITIVE_INFINITY : values[draw][i];
                }
            }
        }
        return Arrays.stream(values)
                        .mapToDouble(draw -> ofLeast.applyAsDouble(Rows.min(draw)))
                        .sum()
                / values.length;
    }

    /** Standard normal Sobol points, one per row, the same each time. Fewer, if they would fill the memory. */
    public static double[][] normals(int mostDraws, int dimension) {
        int count = (int) Math.min(mostDraws, Long.highestOneBit(Math.max(256, MOST_NUMBERS / dimension)));
        return new Sobol(count, dimension).normal(new Seed(0).stream()).rows().toArray(double[][]::new);
    }

    /** The expected improvement of one design of a joint law. */
    public static double ofOne(Joint joint, int design, double threshold) {
        double sd = Math.sqrt(joint.variances()[design]);
        double gap = threshold - joint.means()[design];
        return joint.variances()[design] > joint.negligible()
                ? sd * Math.exp(Normal.logExpectedExcess(gap / sd))
                : Math.max(0, gap);
    }

    /** The expected improvement of the better of two designs, which have this covariance. */
    public static double ofTwo(Joint joint, int first, int second, double covariance, double threshold) {
        double[] means = joint.means();
        double[] variances = joint.variances();
        if (Math.min(variances[first], variances[second]) <= joint.negligible()) {
            int known = variances[first] < variances[second] ? first : second;
            return ofOne(joint, known, threshold)
                    + ofOne(joint, first + second - known, Math.min(threshold, means[known]));
        }
        double ofGap = variances[first] + variances[second] - 2 * covariance;
        if (ofGap <= joint.negligible()) {
            return ofOne(joint, means[first] < means[second] ? first : second, threshold);
        }
        return whereLowest(
                        threshold - means[first],
                        variances[first],
                        means[second] - means[first],
                        ofGap,
                        variances[first] - covariance)
                + whereLowest(
                        threshold - means[second],
                        variances[second],
                        means[first] - means[second],
                        ofGap,
                        variances[second] - covariance);
    }

    /** E A 1{A > 0, B > 0} for the improvement A of one design and its advantage B over the other (Tallis, 1961). */
    private static double whereLowest(
            double improvement, double improvementVariance, double lead, double leadVariance, double covariance) {
        double sd = Math.sqrt(improvementVariance);
        double a = improvement / sd;
        double b = lead / Math.sqrt(leadVariance);
        double rho = Math.max(-1, Math.min(1, covariance / (sd * Math.sqrt(leadVariance))));
        double rest = Math.max(1e-150, Math.sqrt((1 - rho) * (1 + rho)));
        return improvement * BivariateNormal.cdf(a, b, rho)
                + sd
                        * (Normal.density(a) * Normal.cdf((b - rho * a) / rest)
                                + rho * Normal.density(b) * Normal.cdf((a - rho * b) / rest));
    }
}
