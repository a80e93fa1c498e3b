package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;

/** The integrated mean square error (Sacks, Schiller and Welch, 1989): Σ w s′². Lower is better. */
public final class Imse extends ExploringCriterion {
    private static final int PRUNED_POINTS = 1024;
    private static final int POINTS = 8192;

    @Override
    public String summary() {
        return "Runs the point that lowers the model's variance most, on average over the inputs.";
    }

    @Override
    Scorer scorer(Scope scope, boolean pruned) {
        RandomStream random = scope.seed().derive("integration").stream();
        WeightedPoints rule = scope.space()
                .sample()
                .map(sample -> pruned ? Resampling.thin(sample, sample.weights(), PRUNED_POINTS, random) : sample)
                .orElseGet(() -> WeightedPoints.equal(scope.space().draw(pruned ? PRUNED_POINTS : POINTS, random)));
        List<Contrasts> parts = scope.models().values().stream()
                .map(model -> new Contrasts(
                        model,
                        new WeightedPoints(
                                rule.points(),
                                Arrays.stream(rule.weights())
                                        .map(weight -> weight * unit(scope, model))
                                        .toArray()),
                        Optional.empty(),
                        0))
                .toList();
        return new SimpleScorer(
                true,
                candidates -> {
                    double[] sums = new double[candidates.size()];
                    parts.forEach(part -> Rows.addScaled(sums, 1, part.varianceAfterEach(candidates)));
                    return sums;
                },
                batch -> parts.stream()
                        .mapToDouble(part -> part.varianceAfterAll(batch))
                        .sum());
    }
}
