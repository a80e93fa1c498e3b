package org.sonde.criteria.reliability;

import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * The posterior mean of an event's probability, and the points that it was taken on.
 *
 * @param event the limit or its opposite, whichever is rarer, since that is the one whose digits matter
 * @param margins of the event at the points
 * @param samplingError the standard deviation of {@code value} about the exact integral
 */
record Integral(Limit event, WeightedPoints points, double[] margins, double value, double samplingError) {
    /** The sum over a user's sample. The sample is the law, so there is no sampling error. */
    static Integral over(WeightedPoints sample, Posterior posterior, Limit limit) {
        Prediction prediction = posterior.predict(sample.points());
        Integral direct = over(sample, limit, limit.margins(prediction));
        return direct.value <= 0.5
                ? direct
                : over(sample, limit.opposite(), limit.opposite().margins(prediction));
    }

    static Integral over(WeightedPoints sample, Limit event, double[] margins) {
        return new Integral(event, sample, margins, sample.integrate(i -> Normal.cdf(margins[i])), 0);
    }

    /** The expected mass of the points that the model puts on the wrong side. */
    double misclassified() {
        return points.integrate(i -> Normal.cdf(-Math.abs(margins[i])));
    }

    /**
     * At most {@code count} points, each kept in proportion to the standard deviation of its term in the sum.
     *
     * @param doubt multiplies the model's standard deviations
     */
    WeightedPoints mostUncertain(int count, double doubt, Seed seed) {
        double[] importance = new double[margins.length];
        for (int i = 0; i < importance.length; i++) {
            double wrong = Normal.cdf(-Math.abs(margins[i]) / doubt);
            importance[i] = points.weight(i) * Math.sqrt(wrong * (1 - wrong));
        }
        return Resampling.thin(points, importance, count, seed.stream());
    }
}
