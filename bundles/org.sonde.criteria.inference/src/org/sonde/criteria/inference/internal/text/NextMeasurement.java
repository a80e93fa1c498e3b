package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/**
 * The readings that would tell most about a parameter that is not determined. They are sought in every test, along the
 * solver's whole curve.
 *
 * @param stretch the part of the abscissa; empty for an output that is a number
 * @param gain the share of the parameter's variance that they would remove, by a linear estimate
 */
record NextMeasurement(int input, Measured output, int test, Optional<double[]> stretch, double gain) {
    private static final int READINGS = 10;
    private static final int STRETCHES = 8;
    private static final int DRAWS = 500;

    /** A smaller gain may come from the sampling alone. */
    private static final double LEAST_GAIN = 0.1;

    /** One for each of some inputs, if there are readings that would help. */
    static List<NextMeasurement> of(InputPosterior posterior, List<Integer> inputs) {
        List<NextMeasurement> all = new ArrayList<>();
        for (Residuals fit : inputs.isEmpty() ? List.<Residuals>of() : Residuals.of(posterior)) {
            IntStream.range(0, posterior.tests().size())
                    .forEach(test -> all.addAll(inTest(posterior, inputs, fit, test)));
        }
        return inputs.stream()
                .flatMap(j -> all.stream()
                        .filter(each -> each.input == j && each.gain > LEAST_GAIN)
                        .max(Comparator.comparingDouble(NextMeasurement::gain))
                        .stream())
                .toList();
    }

    private static List<NextMeasurement> inTest(
            InputPosterior posterior, List<Integer> inputs, Residuals fit, int test) {
        Measured output = fit.output();
        FittedCurve curve = FittedCurve.whole(posterior, output, test, 2 * STRETCHES + 1);
        double[] x = curve.track().x();
        Points draws = posterior.inputs().slice(0, DRAWS);
        VectorModel.Means drawn = curve.at(draws);
        List<NextMeasurement> found = new ArrayList<>();
        for (int k = Math.min(1, x.length - 1); k < x.length; k += 2) {
            double[] values = drawn.rows()[k];
            double error =
                    output.error().isShare() ? fit.share() * Moments.mean(values) : fit.rootMeanSquare(fit::error);
            double spread = Math.pow(Moments.deviation(values), 2);
            double seen =
                    spread / (spread + error * error / READINGS + curve.variance(k) * Moments.mean(drawn.variances()));
            Optional<double[]> stretch = output.curve().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new double[] {x[Math.max(0, k - 1)], x[Math.min(x.length - 1, k + 1)]});
            inputs.forEach(j -> found.add(new NextMeasurement(
                    j, output, test, stretch, seen * Math.pow(Moments.correlation(draws.column(j), values), 2))));
        }
        return found;
    }

    String advice(InputPosterior posterior) {
        return "To learn most about '" + posterior.space().names().get(input) + "', measure '" + output.name() + "'"
                + (posterior.tests().inputs().isEmpty()
                        ? ""
                        : " at " + posterior.tests().describe(test, posterior.space()) + ",")
                + stretch.map(ends -> " where " + output.curve().orElseThrow().along() + " goes from "
                                + Decimals.atMost(ends[0], 3) + " to " + Decimals.atMost(ends[1], 3))
                        .orElse(" more often")
                + ".";
    }

    static Detail table(InputPosterior posterior, List<NextMeasurement> all) {
        return DetailBuilder.of(all)
                .text("input", "To learn", each -> posterior.space().names().get(each.input))
                .text("output", "Measure", each -> each.output.name())
                .inputs(
                        posterior.space().inputs(),
                        posterior.tests().inputs().stream().mapToInt(j -> j).toArray(),
                        Detail.Kind.SETTING,
                        each -> posterior.tests().at(posterior.best(), each.test))
                .number("from", "From", each -> each.end(0))
                .number("to", "To", each -> each.end(1))
                .share("gain", "Variance removed", NextMeasurement::gain)
                .build(
                        "next-measurements",
                        "What to measure next",
                        "For each parameter that is not determined: the test and the part of the curve where "
                                + READINGS + " more readings would tell most.");
    }

    private Object end(int which) {
        return stretch.<Object>map(ends -> ends[which]).orElse(OptionalDouble.empty());
    }
}
