package org.sonde.criteria.reliability.internal.sur;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.parallel.Parallel;

/** Scores runs by the uncertainty that is expected to remain after them. No candidate needs a new fit. */
final class SurScorer implements Scorer {
    private final Integrand now;
    private final double[] inverseSds;
    private final ToDoubleFunction<Lookahead> remaining;

    SurScorer(Integrand now, ToDoubleFunction<Lookahead> remaining) {
        this.now = now;
        this.remaining = remaining;
        inverseSds = now.inverseSds();
    }

    @Override
    public boolean lowerIsBetter() {
        return true;
    }

    @Override
    public double[] score(Points candidates) {
        JointPrediction there = now.boundary().posterior().predictJointly(candidates);
        return Parallel.doubles(candidates.size(), candidate -> after(there, candidate));
    }

    @Override
    public double scoreTogether(Points batch) {
        return after(
                now.boundary().posterior().predictJointly(batch),
                IntStream.range(0, batch.size()).toArray());
    }

    private double after(JointPrediction candidates, int... runs) {
        return remaining.applyAsDouble(Lookahead.of(inverseSds, now.prediction().updatesFrom(candidates, runs)));
    }
}
