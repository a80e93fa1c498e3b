package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.criteria.inference.internal.model.Block;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * How the best fit differs from the measurements of one output.
 *
 * @param fitted what the solver gives for each measurement
 * @param factor by which the posterior multiplies the errors; 1 if they are stated
 */
public record Residuals(Errors errors, double[] fitted, double factor) {
    public static List<Residuals> of(InputPosterior posterior) {
        Map<String, double[]> fitted = posterior.emulator().fitted(posterior.best());
        List<Residuals> all = new ArrayList<>();
        for (Block block : posterior.emulator().blocks()) {
            double factor = block.scale() * Moments.mean(posterior.misfit().errorRatios(block, posterior.scores()));
            block.outputs()
                    .forEach(errors -> all.add(new Residuals(
                            errors,
                            Objects.requireNonNull(fitted.get(errors.output().name())),
                            factor)));
        }
        return all;
    }

    public Measured output() {
        return errors.output();
    }

    /** The standard deviation of a measurement, given or estimated. */
    double error(int i) {
        return factor * errors.plain()[i];
    }

    /** The same as a share of the true value, if the study states it as one. */
    double share() {
        return factor * errors.size() * output().error().sizes()[0];
    }

    /** The measurements minus some values. */
    double[] misfit(double[] values) {
        return Rows.of(values.length, i -> output().values()[i] - values[i]);
    }

    /** Chi-square of the measurements against some values. */
    public double squares(double[] values) {
        return Math.pow(Rows.length(errors.covariance().whitened(misfit(values))) / factor, 2);
    }

    /** What is left of each measurement after some values and the terms that the errors share. */
    double[] left(double[] values) {
        double[] left = errors.covariance().ownPart(misfit(values));
        Rows.multiply(left, errors.covariance().own());
        return left;
    }

    /** That for the best fit, in units of the errors. */
    double[] standardised() {
        double[] left = left(fitted);
        return Rows.of(
                left.length,
                i -> left[i]
                        / (factor
                                * (isOutlier(i)
                                                ? errors.plain()
                                                : errors.covariance().own())
                                        [i]));
    }

    boolean isOutlier(int i) {
        return errors.outliers().contains(i);
    }

    /** The readings that are no outliers, in the order of the tests and of the abscissa. */
    int[] kept() {
        return Arrays.stream(output().order()).filter(i -> !isOutlier(i)).toArray();
    }

    /** The root mean square of a number of each of those. */
    double rootMeanSquare(IntToDoubleFunction number) {
        return Rows.length(Rows.at(kept(), number)) / Math.sqrt(errors.count());
    }

    /** That of what is {@link #left} after the best fit, in the output's units. */
    double rootMeanSquare() {
        double[] left = left(fitted);
        return rootMeanSquare(i -> left[i]);
    }

    /**
     * The autocorrelation at lag 1, times the root of n. Under independent errors that is about standard normal.
     * Residuals that are smaller than the errors count for less, so that a smooth but negligible misfit is no pattern.
     */
    double autocorrelationScore() {
        double[] residuals = Rows.select(standardised(), kept());
        double products = IntStream.range(1, residuals.length)
                .mapToDouble(i -> residuals[i] * residuals[i - 1])
                .sum();
        return output().curve().isEmpty()
                ? 0
                : Math.sqrt(residuals.length) * products / Math.max(residuals.length, Rows.dot(residuals, residuals));
    }
}
