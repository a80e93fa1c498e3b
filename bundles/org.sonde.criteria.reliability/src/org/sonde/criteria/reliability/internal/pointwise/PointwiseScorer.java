package org.sonde.criteria.reliability.internal.pointwise;

import java.util.Arrays;
import java.util.List;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.criteria.reliability.internal.SummedScorer;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;

/**
 * Scores a run by one limit's model at that point alone. Higher is better. A batch scores the sum of its points, each
 * as if the earlier ones had been run and had returned their means, so a repeated point adds nothing.
 */
public record PointwiseScorer(Boundary boundary, Formula formula) implements Scorer {
    /** A score from the z-score t and the standard deviation s. */
    public interface Formula {
        double of(double z, double sd);
    }

    public static Scorer summed(Excursion excursion, Formula formula) {
        return new SummedScorer(excursion.boundaries().stream()
                .<Scorer>map(boundary -> new PointwiseScorer(boundary, formula))
                .toList());
    }

    @Override
    public boolean lowerIsBetter() {
        return false;
    }

    @Override
    public double[] score(Points candidates) {
        return score(boundary.posterior(), candidates);
    }

    @Override
    public double scoreTogether(Points batch) {
        Posterior believer = boundary.posterior();
        double sum = 0;
        for (int k = 0; k < batch.size(); k++) {
            sum += score(believer, batch.select(k))[0];
            believer = believer.believing(List.of(batch.row(k)));
        }
        return sum;
    }

    private double[] score(Posterior posterior, Points points) {
        Prediction prediction = posterior.predict(points);
        double[] zScores = boundary.limit().zScores(prediction);
        double[] scores = boundary.relevance().apply(points);
        Arrays.setAll(scores, i -> scores[i] * formula.of(zScores[i], prediction.sd(i) / boundary.unit()));
        return scores;
    }
}
