package org.sonde.criteria.reliability.internal;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;

/** Scores runs by the uncertainty that is expected to remain after them. No candidate needs a new fit. */
final class SurScorer implements Scorer {
    private final Posterior posterior;
    private final WeightedPoints points;
    private final JointPrediction prediction;
    private final double[] margins;
    private final double[] inverseSds;
    private final ToDoubleFunction<Lookahead> remaining;

    SurScorer(Excursion excursion, WeightedPoints points, ToDoubleFunction<Lookahead> remaining) {
        this.points = points;
        this.remaining = remaining;
        posterior = excursion.posterior();
        prediction = posterior.predictJointly(points.points());
        margins = excursion.limit().margins(prediction);
        inverseSds = IntStream.range(0, points.size())
                .mapToDouble(prediction::sd)
                .map(sd -> sd > 0 ? 1 / sd : 0)
                .toArray();
    }

    @Override
    public boolean lowerIsBetter() {
        return true;
    }

    @Override
    public double[] score(Points candidates) {
        JointPrediction there = posterior.predictJointly(candidates);
        return IntStream.range(0, candidates.size())
                .mapToDouble(candidate -> after(there, candidate))
                .toArray();
    }

    @Override
    public double scoreTogether(Points batch) {
        return after(
                posterior.predictJointly(batch),
                IntStream.range(0, batch.size()).toArray());
    }

    private double after(JointPrediction candidates, int... runs) {
        return remaining.applyAsDouble(
                Lookahead.of(points, margins, inverseSds, prediction.updatesFrom(candidates, runs)));
    }
}
