package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * What each run says about the pieces that did not give its value. If the greatest of several pieces is below a value,
 * each of them is. If their least is, only one of them need be, and a normal law cannot say that. So the likeliest one
 * is taken as the witness. Without it, a run could leave the output uncertain at its own point, and would be made again
 * and again.
 */
final class Witnesses {
    private final ModelForm form;
    private final Observations latent;
    private final List<Piece> pieces;
    private final int[] winners;

    /** For each piece and run: 1 if the piece is below the run's value, −1 if it is above, and 0 if that is unknown. */
    private final int[][] beaten;

    /** For each piece that ends at a jump, and each run: 1 inside that piece, −1 outside it, and 0 if that is unknown. */
    private final int[][] sides;

    private final Lazy<double[][]> guesses = new Lazy<>(this::guess);
    private final Lazy<List<double[]>> points;

    /** {@code winners} has, for each run, the index of the piece that gave its value. */
    Witnesses(ModelForm form, Observations latent, List<Piece> pieces, int[] winners) {
        this.form = form;
        this.latent = latent;
        this.pieces = pieces;
        this.winners = winners;
        points = new Lazy<>(() ->
                Points.ofColumns(new Frame(latent).inSpans(latent.points())).rows());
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
        return winners[
                        others[
                                Ranks.least(Arrays.stream(others)
                                        .mapToDouble(other -> Rows.squaredDistance(all.get(run), all.get(other)))
                                        .toArray())]]
                == piece;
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
        Observations exact = latent.withRoundingAsNoise();
        Frame frame = new Frame(exact);
        int dimension = exact.points().dimension();
        Parameters smooth = new Parameters(
                Math.pow(10 * exact.spread(), 2),
                IntStream.range(0, dimension)
                        .mapToObj(j -> 3 * Likelihood.typicalLengthScale(frame, j, dimension))
                        .toList(),
                0);
        return IntStream.range(0, pieces.size())
                .mapToObj(k -> pieces.get(k).isConstant()
                        ? DoubleStream.generate(pieces.get(k)::constant)
                                .limit(winners.length)
                                .toArray()
                        : form.prior(Trend.CONSTANT, smooth)
                                .estimatedFrom(exact.select(exact.where(run -> winners[run] == k)))
                                .means(exact.points()))
                .toArray(double[][]::new);
    }
}
