package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.numerics.dense.Rows;

/** The distance to the nearest run, in the inputs' widths. A batch scores its least. Higher is better. */
public final class Maximin extends ExploringCriterion {
    public Maximin() {
        super("Runs the point that is farthest from every run, whatever the model says.");
    }

    @Override
    Scorer scorer(Scope scope, boolean pruned) {
        List<double[]> runs = scope.models()
                .values()
                .iterator()
                .next()
                .observations()
                .points()
                .rows();
        return new SimpleScorer(
                false,
                candidates -> Rows.of(candidates.rows(), point -> scope.space().gap(point, runs)),
                batch -> IntStream.range(0, batch.size())
                        .mapToDouble(k -> Math.min(
                                scope.space().gap(batch.row(k), runs),
                                scope.space()
                                        .gap(batch.row(k), batch.slice(0, k).rows())))
                        .min()
                        .orElse(0));
    }
}
