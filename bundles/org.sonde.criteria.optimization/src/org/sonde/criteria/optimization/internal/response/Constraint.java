package org.sonde.criteria.optimization.internal.response;

import org.sonde.design.event.LimitProbability;
import org.sonde.numerics.law.Student;

/**
 * The limits on one output: one response, or the two sides of a band. Its violation is the greater of the two
 * responses, and it is met where that is at most 0. The methods take the means and standard deviations of all the
 * responses.
 *
 * @param second the same as {@code first} if there is one limit
 */
public record Constraint(Student law, int first, int second) {
    public double violation(double[] values) {
        return Math.max(values[first], values[second]);
    }

    /** The logarithm of the probability that it is met. */
    public double logProbability(double[] means, double[] sds) {
        return LimitProbability.logInside(
                law,
                means[first] / sds[first],
                first == second ? Double.NEGATIVE_INFINITY : means[second] / sds[second]);
    }

    /**
     * The integral of the violation's distribution function up to a bound above 0.
     *
     * @param upToZero the part of that integral which lies below 0
     */
    public double integralOfCdf(double[] means, double[] sds, double upToZero, double bound) {
        int nearer = means[first] > means[second] ? first : second;
        int farther = first + second - nearer;
        double inside = upToZero
                + expectedExcess(bound - means[nearer], sds[nearer])
                - expectedExcess(-means[nearer], sds[nearer]);
        return first == second
                ? inside
                : inside
                        - (expectedExcess(means[farther], sds[farther])
                                - expectedExcess(means[farther] - bound, sds[farther]));
    }

    private double expectedExcess(double mean, double sd) {
        return Math.exp(Math.log(sd) + law.logExpectedExcess(mean / sd));
    }
}
