package org.sonde.design.goal;

import java.util.Arrays;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** Candidates for the next run, and how to rank them. With none, the engine fills the space. */
public record Shortlist(Points candidates, Scorer scorer) {

    /** At most {@code count} candidates, the best first. */
    public Points best(int count) {
        double[] scores = scorer.score(candidates);
        Rows.scale(scores, scorer.lowerIsBetter() ? 1 : -1);
        return candidates.select(
                Arrays.stream(Ranks.rising(scores)).limit(count).toArray());
    }
}
