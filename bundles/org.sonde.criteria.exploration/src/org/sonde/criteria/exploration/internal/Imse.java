package org.sonde.criteria.exploration.internal;

import java.util.Optional;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/** The integrated mean square error (Sacks, Schiller and Welch, 1989): Σ w s′². Lower is better. */
public final class Imse extends ExploringCriterion {
    private static final int PRUNED_POINTS = 1024;
    private static final int POINTS = 8192;

    public Imse() {
        super("Runs the point that lowers the model's variance most, on average over the inputs.");
    }

    @Override
    Scorer scorer(Scope scope, boolean pruned) {
        WeightedPoints rule = scope.space()
                .sample()
                .filter(any -> !pruned)
                .orElseGet(() -> likely(scope, pruned ? PRUNED_POINTS : POINTS, "integration"));
        return Scorers.sum(scope.models().values(), model -> {
            double[] weights = rule.weights();
            Rows.scale(weights, unit(scope, model));
            Contrasts sum = new Contrasts(model, new WeightedPoints(rule.points(), weights), Optional.empty(), 0);
            return new SimpleScorer(true, sum::varianceAfterEach, sum::varianceAfterAll);
        });
    }
}
