package org.sonde.design.builtin;

import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** The ways in which the built-in criteria make their scorers. */
public final class Scorers {
    private Scorers() {}

    /** {@code several} is asked only about batches of two or more points. */
    public static Scorer of(
            boolean lowerIsBetter, Function<Points, double[]> singly, ToDoubleFunction<Points> several) {
        return new SimpleScorer(
                lowerIsBetter,
                singly,
                batch -> batch.size() == 1 ? singly.apply(batch)[0] : several.applyAsDouble(batch));
    }

    /**
     * Higher is better. A batch scores the sum of its points, each as if the earlier ones had returned their means.
     *
     * @param after scores some points, given the earlier points of their batch
     */
    public static Scorer believing(BiFunction<List<double[]>, Points, double[]> after) {
        return new SimpleScorer(
                false,
                points -> after.apply(List.of(), points),
                batch -> Rows.sum(
                        batch.size(), k -> after.apply(batch.slice(0, k).rows(), batch.select(k))[0]));
    }

    /** The sum of a criterion's scores for each of some limits or outputs. */
    public static <T> Scorer sum(Collection<T> parts, Function<T, Scorer> term) {
        List<Scorer> terms = Lists.map(parts, term);
        return new SimpleScorer(
                terms.get(0).lowerIsBetter(),
                points -> {
                    double[] sums = new double[points.size()];
                    terms.forEach(each -> Rows.addScaled(sums, 1, each.score(points)));
                    return sums;
                },
                batch -> Rows.sum(Rows.of(terms, each -> each.scoreTogether(batch))));
    }
}
