package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.model.Block;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * How the best fit differs from the measurements of one output.
 *
 * @param fitted for each measurement
 * @param errors the standard deviation of each, given or estimated
 * @param estimated the error, if it is
 */
record Residuals(Measured output, double[] fitted, double[] errors, Optional<Estimate> estimated) {
    static List<Residuals> of(InputPosterior posterior) {
        Map<String, double[]> fitted = posterior.emulator().fitted(posterior.best());
        List<Residuals> all = new ArrayList<>();
        for (Block block : posterior.emulator().blocks()) {
            double[] sizes = posterior.misfit().errorRatios(block, posterior.scores());
            Rows.scale(sizes, block.errors()[0]);
            Estimate error = Estimate.among(Moments.mean(sizes), sizes);
            block.outputs()
                    .forEach(output -> all.add(new Residuals(
                            output,
                            Objects.requireNonNull(fitted.get(output.name())),
                            output.errors()
                                    .orElseGet(() -> DoubleStream.generate(error::value)
                                            .limit(output.size())
                                            .toArray()),
                            Optional.of(error).filter(any -> !block.hasKnownErrors()))));
        }
        return all;
    }

    /** Each measurement minus the fit, in units of its error, in the order of the abscissa. */
    double[] standardised() {
        return Rows.at(output.order(), i -> (output.values()[i] - fitted[i]) / errors[i]);
    }

    /** In the output's units. */
    double rootMeanSquare() {
        return Math.sqrt(Rows.squaredDistance(output.values(), fitted) / fitted.length);
    }

    /**
     * The autocorrelation at lag 1, times the root of n. Under independent errors that is about standard normal.
     * Residuals that are smaller than the errors count for less, so that a smooth but negligible misfit is no pattern.
     */
    double autocorrelationScore() {
        double[] residuals = standardised();
        double products = IntStream.range(1, residuals.length)
                .mapToDouble(i -> residuals[i] * residuals[i - 1])
                .sum();
        return output.curve().isEmpty()
                ? 0
                : Math.sqrt(residuals.length) * products / Math.max(residuals.length, Rows.dot(residuals, residuals));
    }
}
