package org.sonde.criteria.reliability.internal;

import java.util.List;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** The sum of one criterion's scores for each limit of an event. */
public record SummedScorer(List<Scorer> terms) implements Scorer {
    @Override
    public boolean lowerIsBetter() {
        return terms.get(0).lowerIsBetter();
    }

    @Override
    public double[] score(Points candidates) {
        double[] sums = new double[candidates.size()];
        for (Scorer term : terms) {
            Rows.addScaled(sums, 1, term.score(candidates));
        }
        return sums;
    }

    @Override
    public double scoreTogether(Points batch) {
        return Rows.sum(Rows.of(terms, term -> term.scoreTogether(batch)));
    }
}
