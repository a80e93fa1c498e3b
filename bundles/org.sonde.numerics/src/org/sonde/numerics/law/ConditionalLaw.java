package org.sonde.numerics.law;

import java.util.List;
import java.util.function.Function;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * The law of an input, given the values of some earlier inputs.
 *
 * @param parents the names of those inputs
 * @param law for their values, in that order. It throws {@link IllegalArgumentException} if they allow no law
 */
public record ConditionalLaw(List<String> parents, Function<double[], Law> law) {
    public ConditionalLaw {
        parents = List.copyOf(parents);
    }

    /**
     * The law of the input alone, as an average over some values of the parents. It is approximate in its far tails.
     */
    public Law marginal(WeightedPoints given) {
        List<Law> laws = Lists.map(given.points().rows(), law::apply);
        double[] weights = given.weights();
        Rows.scale(weights, 1 / Rows.sum(weights));
        double lower = laws.get(0).lower();
        double upper = laws.get(0).upper();
        // Each law gets another of its quantiles, so that together they are a sample of the average.
        double[] values = Rows.of(laws.size(), i -> laws.get(i).quantile((i * 7 % 19 + 0.5) / 19));
        return ScoreTable.law(
                laws.stream().allMatch(each -> each.lower() == lower) ? lower : Double.NEGATIVE_INFINITY,
                laws.stream().allMatch(each -> each.upper() == upper) ? upper : Double.POSITIVE_INFINITY,
                q -> Ranks.upperQuantile(values, weights.clone(), q),
                (x, above) -> Rows.dot(weights, Rows.of(laws, each -> above ? each.survival(x) : each.cdf(x))));
    }
}
