package org.sonde.design.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
        double[][] scores = parts.stream().map(part -> part.score(candidates)).toArray(double[][]::new);
        return IntStream.range(0, candidates.size())
                .mapToDouble(i -> mean(Rows.column(scores, i, 1)))
                .toArray();
    }

    @Override
    public double scoreTogether(Points batch) {
        return mean(
                parts.stream().mapToDouble(part -> part.scoreTogether(batch)).toArray());
    }

    private double mean(double[] scores) {
        double most = Arrays.stream(scores).max().orElseThrow();
        return isLogarithmic() && Double.isFinite(most)
                ? most
                        + Math.log(Arrays.stream(scores)
                                        .map(score -> Math.exp(score - most))
                                        .sum()
                                / scores.length)
                : Arrays.stream(scores).sum() / scores.length;
    }
}
