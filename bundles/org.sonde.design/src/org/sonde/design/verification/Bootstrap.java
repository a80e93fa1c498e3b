package org.sonde.design.verification;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

/** The percentile interval of a figure of some runs, from resampling them (Efron, 1979). */
public final class Bootstrap {
    private static final int DRAWS = 1000;

    private Bootstrap() {}

    /** There must be at least one forecast. */
    public static Estimate of(List<Forecast> forecasts, ToDoubleFunction<List<Forecast>> figure) {
        RandomStream random = new Seed(forecasts.size()).stream();
        double[] draws = new double[DRAWS];
        Arrays.setAll(
                draws,
                k -> figure.applyAsDouble(forecasts.stream()
                        .map(any -> forecasts.get(random.below(forecasts.size())))
                        .toList()));
        return Estimate.among(figure.applyAsDouble(forecasts), draws);
    }
}
