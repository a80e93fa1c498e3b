package org.sonde.gp.internal.pieces;

import java.util.List;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.numerics.special.Normal;

/** The normal law with the mean and variance of the joined pieces. For the greater of two, those are Clark's (1961). */
record MomentBlend(List<Piece> pieces) implements Blend {
    /** A process with less than this share of the weight is left out, which saves computing its covariances. */
    private static final double NEGLIGIBLE = 1e-9;

    @Override
    public double at(List<Marginals> parts, int point, double[][] weights) {
        double mean = 0;
        double variance = 0;
        for (int k = pieces.size() - 1; k >= 0; k--) {
            Piece piece = pieces.get(k);
            double own = piece.isConstant()
                    ? piece.constant()
                    : parts.get(piece.process()).mean(point);
            double ownVariance =
                    piece.isConstant() ? 0 : parts.get(piece.process()).variance(point);
            double gap = own - mean;
            double chance = 1;
            if (k == pieces.size() - 1) {
                mean = own;
                variance = ownVariance;
            } else if (piece.join() == Join.JUMP) {
                Marginals boundary = parts.get(piece.boundary());
                double sd = Math.max(boundary.sd(point), 1e-100);
                chance = Normal.cdf(boundary.mean(point) / sd);
                weights[piece.boundary()][point] = Math.sqrt(chance / Math.max(1 - chance, 1e-17)) * gap / sd;
                mean += chance * gap;
                variance = chance * ownVariance + (1 - chance) * (variance + chance * gap * gap);
            } else {
                double sd = Math.max(Math.sqrt(variance + ownVariance), 1e-100);
                double z = Math.max(-9, Math.min(9, piece.join().sign() * gap / sd));
                chance = Normal.cdf(z);
                double other = Normal.cdf(-z);
                double density = Normal.density(z);
                mean = Math.abs(z) == 9
                        ? z > 0 ? own : mean
                        : mean + chance * gap + piece.join().sign() * sd * density;
                variance = Math.max(
                        0,
                        chance * ownVariance
                                + other * variance
                                + sd
                                        * sd
                                        * (z * z * chance * other
                                                + z * density * (other - chance)
                                                - density * density));
            }
            for (double[] row : weights) {
                row[point] *= 1 - chance < NEGLIGIBLE ? 0 : 1 - chance;
            }
            if (!piece.isConstant()) {
                weights[piece.process()][point] = chance < NEGLIGIBLE ? 0 : chance;
            }
        }
        scaleTo(variance, parts, point, weights);
        return mean;
    }

    /** The weights are the mean's slopes, and explain only a part of the variance. This makes them explain all. */
    private static void scaleTo(double variance, List<Marginals> parts, int point, double[][] weights) {
        double explained = 0;
        for (int k = 0; k < weights.length; k++) {
            explained += weights[k][point] * weights[k][point] * parts.get(k).variance(point);
        }
        double factor = explained > 0 ? Math.sqrt(variance / explained) : 0;
        for (double[] row : weights) {
            row[point] *= factor;
        }
    }
}
