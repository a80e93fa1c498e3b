package org.sonde.criteria.optimization.internal.response;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.sonde.design.event.RandomInputs;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/** A quantile of a function of what is uncertain about a design, by importance sampling, with its standard error. */
record SampledQuantile(double value, double error) {
    /** The widths, in slopes, of the step that marks the event: to find it, and to count it. */
    private static final double BLUNT = 0.1;

    private static final double SHARP = 1e-6;

    /**
     * The quantile at the level Φ(index).
     *
     * @param guess about that quantile
     * @param slope about how much the function changes with one standard deviation
     */
    static SampledQuantile of(
            Function<Points, double[]> function, RandomInputs inputs, double index, double guess, double slope) {
        DoubleFunction<Function<Points, double[]>> beyond =
                width -> points -> Rows.map(function.apply(points), value -> (value - guess) / (width * slope));
        // The seed is fixed, so that the sampling error changes little from one step to the next.
        Integral tail = new ImportanceSampler(
                        inputs.dimension(), inputs.fromNormals(), beyond.apply(SHARP), beyond.apply(BLUNT), new Seed(1))
                .first();
        double sign = tail.opposite() ? -1 : 1;
        DoubleUnaryOperator quantile = share -> guess
                + sign
                        * SHARP
                        * slope
                        * Ranks.upperQuantile(
                                tail.zScores(), tail.points().weights(), share * Normal.cdf(-sign * index));
        double found = quantile.applyAsDouble(1);
        double relativeError = tail.value() > 0 ? tail.samplingError() / tail.value() : 0;
        return new SampledQuantile(found, relativeError * Math.abs(quantile.applyAsDouble(0.5) - found) / Math.log(2));
    }
}
