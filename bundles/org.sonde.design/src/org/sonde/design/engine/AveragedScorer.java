package org.sonde.design.engine;

import java.util.List;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** A criterion averaged over the particles of a model's hyperparameters (Vazquez, 2015, eq. 1.22). */
record AveragedScorer(List<Scorer> parts) implements Scorer {
    static Scorer of(List<Scorer> parts) {
        return parts.size() == 1 ? parts.get(0) : new AveragedScorer(parts);
    }

    @Override
    public boolean lowerIsBetter() {
        return parts.get(0).lowerIsBetter();
    }

    @Override
    public boolean isLogarithmic() {
        return parts.get(0).isLogarithmic();
    }

    @Override
    public double[] score(Points candidates) {
        double[][] scores = Rows.matrix(parts, part -> part.score(candidates));
        return Rows.of(candidates.size(), i -> mean(Rows.column(scores, i, 1)));
    }

    @Override
    public double scoreTogether(Points batch) {
        return mean(Rows.of(parts, part -> part.scoreTogether(batch)));
    }

    private double mean(double[] scores) {
        double most = Rows.max(scores);
        return isLogarithmic() && Double.isFinite(most)
                ? most + Math.log(Rows.sum(Rows.map(scores, score -> Math.exp(score - most))) / scores.length)
                : Rows.sum(scores) / scores.length;
    }
}
