package org.sonde.gp.internal.pieces;

import java.util.List;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * What each run says about the pieces that did not give its value. If the greatest of several pieces is below a value,
 * each of them is. If their least is, only one of them need be, and a normal law cannot say that. So the bound is put
 * on the likeliest one. Without that, a run could leave the output uncertain at its own point, and would be made again
 * and again.
 */
final class ImpliedBounds {

    private final Dataset latent;
    private final List<Piece> pieces;
    private final int[] winners;

    /** For each piece and run: 1 if the piece is below the run's value, −1 if it is above, and 0 if that is unknown. */
    private final int[][] beaten;

    /** For each piece that ends at a jump, and each run: 1 inside it, −1 outside, and 0 if unknown. */
    private final int[][] sides;

    private final Lazy<double[][]> guesses = new Lazy<>(this::guess);
    private final Lazy<List<double[]>> points;

    /** {@code winners} has, for each run, the index of the piece that gave its value. */
    ImpliedBounds(Dataset latent, List<Piece> pieces, int[] winners) {

        this.latent = latent;
        this.pieces = pieces;
        this.winners = winners;
        points = new Lazy<>(() -> Points.ofColumns(new Frame(latent.points()).inSpans(latent.points()))
                .rows());
        beaten = new int[pieces.size()][winners.length];
        sides = new int[pieces.size()][winners.length];
        for (int run = 0; run < winners.length; run++) {
            for (int k = 0; k <= winners[run]; k++) {
                Join join = pieces.get(k).join();
                if (join == Join.JUMP) {
                    sides[k][run] = k == winners[run] ? 1 : -1;
                } else if (k < winners[run]) {
                    beaten[k][run] = join.sign();
                } else {
                    beatFrom(k + 1, run, join.sign());
                }
            }
        }
    }

    int beaten(int piece, int run) {
        return beaten[piece][run];
    }

    int side(int piece, int run) {
        return sides[piece][run];
    }

    /**
     * Records that the pieces from one on, joined, are below the run's value if the sign is 1, and above it if the sign
     * is −1.
     */
    private void beatFrom(int first, int run, int sign) {
        for (int k = first; k < pieces.size(); k++) {
            Join join = pieces.get(k).join();
            if (k == pieces.size() - 1 || join != Join.JUMP && join.sign() == sign) {
                beaten[k][run] = sign;
            } else if (join == Join.JUMP
                    ? isNearest(k, run)
                    : sign * guesses.get()[k][run] < sign * joinedGuess(k + 1, run)) {
                beaten[k][run] = sign;
                sides[k][run] = 1;
                return;
            } else {
                sides[k][run] = -1;
            }
        }
    }

    /** Whether a piece has the nearest run, among those of that piece and of the later ones. */
    private boolean isNearest(int piece, int run) {
        int[] others = latent.where(other -> winners[other] >= piece);
        List<double[]> all = points.get();
        int nearest = Ranks.least(Rows.of(others.length, k -> Rows.squaredDistance(all.get(run), all.get(others[k]))));
        return winners[others[nearest]] == piece;
    }

    private double joinedGuess(int first, int run) {
        double own = guesses.get()[first][run];
        Join join = pieces.get(first).join();
        if (first == pieces.size() - 1 || join == Join.JUMP && isNearest(first, run)) {
            return own;
        }
        double rest = joinedGuess(first + 1, run);
        return join == Join.JUMP ? rest : join.sign() * Math.max(join.sign() * own, join.sign() * rest);
    }

    /** Each piece at every run, from its own runs alone. Long length scales make it nearly a plane far from them. */
    private double[][] guess() {
        Dataset exact = latent.withRoundingAsNoise();
        Hyperparameters smooth = new Hyperparameters(
                Math.pow(10 * exact.spread(), 2), new Frame(exact.points()).typicalLengthScales(3), 0);
        return Rows.matrix(
                pieces.size(),
                k -> pieces.get(k).isConstant()
                        ? Rows.of(winners.length, run -> pieces.get(k).constant())
                        : new GaussianProcess(Kernels.matern(4.5), Monomials.CONSTANT)
                                .given(smooth, exact.select(exact.where(run -> winners[run] == k)))
                                .means(exact.points()));
    }
}
