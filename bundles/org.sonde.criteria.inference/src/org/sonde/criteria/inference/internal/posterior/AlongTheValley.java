package org.sonde.criteria.inference.internal.posterior;

import java.util.Arrays;
import java.util.List;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * Makes a move in coordinates in which the particles' valley is straight. Precise measurements can leave a curved
 * valley that is 100,000 times as long as it is wide, and a straight step would always leave it.
 */
final class AlongTheValley implements Move {
    /** It is repeated until the accepted shares add up to this, or this often. */
    private static final double ENOUGH = 0.3;

    private static final int MOST_REPEATS = 4;

    private final Move move;
    private final boolean[] ranged;
    private double moved;
    private int repeats;

    /**
     * A move.
     *
     * @param ranged for each parameter, whether its prior has bounds. Its score is then taken back to a share of the
     *     prior, since scores bend every valley near the bounds
     */
    AlongTheValley(Move move, boolean[] ranged) {
        this.move = move;
        this.ranged = ranged;
    }

    @Override
    public void adapt(double accepted) {
        moved = (repeats == 0 ? 0 : moved) + accepted;
        repeats = moved < ENOUGH && repeats + 1 < MOST_REPEATS ? repeats + 1 : 0;
    }

    @Override
    public boolean repeats() {
        return repeats > 0;
    }

    @Override
    public Proposed propose(Points particles, double temperature, RandomStream random) {
        double[][] scores = Rows.columns(particles);
        double[][] straight =
                Rows.matrix(scores.length, j -> isRanged(j) ? Rows.map(scores[j], Normal::cdf) : scores[j].clone());
        List<Shear> steps = Shear.straighten(Arrays.copyOf(straight, ranged.length));
        Proposed proposed = move.propose(Points.ofColumns(straight), temperature, random);
        double[][] bent = Rows.columns(proposed.points());
        for (int k = steps.size() - 1; k >= 0; k--) {
            steps.get(k).apply(Arrays.copyOf(bent, ranged.length), 1);
        }
        double[] corrections = proposed.logCorrections();
        for (int j : Ranks.where(ranged.length, this::isRanged)) {
            for (int i = 0; i < corrections.length; i++) {
                boolean inside = bent[j][i] > 0 && bent[j][i] < 1;
                bent[j][i] = inside ? Normal.quantile(bent[j][i]) : 0;
                corrections[i] += inside
                        ? 0.5 * (bent[j][i] * bent[j][i] - scores[j][i] * scores[j][i])
                        : Double.NEGATIVE_INFINITY;
            }
        }
        return new Proposed(Points.ofColumns(bent), corrections);
    }

    private boolean isRanged(int score) {
        return score < ranged.length && ranged[score];
    }
}
