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

    /** There must be at least one item. */
    public static <T> Estimate of(List<T> items, ToDoubleFunction<List<T>> figure) {
        RandomStream random = new Seed(items.size()).stream();
        double[] draws = new double[DRAWS];
        Arrays.setAll(
                draws,
                k -> figure.applyAsDouble(items.stream()
                        .map(any -> items.get(random.below(items.size())))
                        .toList()));
        return Estimate.among(figure.applyAsDouble(items), draws);
    }
}
