package org.sonde.design.verification;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** The percentile interval of a figure of some runs, from resampling them (Efron, 1979). */
public final class Bootstrap {
    private static final int DRAWS = 1000;

    private Bootstrap() {}

    /** There must be at least one item. */
    public static <T> Estimate of(List<T> items, ToDoubleFunction<List<T>> figure) {
        RandomStream random = new Seed(items.size()).stream();
        double[] draws = Rows.of(
                DRAWS, k -> figure.applyAsDouble(Lists.map(items, any -> items.get(random.below(items.size())))));
        return Estimate.among(figure.applyAsDouble(items), draws);
    }
}
