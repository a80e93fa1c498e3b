package org.sonde.gp.internal.pieces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.kriging.WrittenLaw;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.special.Normal;
import org.sonde.options.code.Term;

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

    /** The same at a written point. */
    WrittenLaw write(List<WrittenLaw> parts) {
        Term zero = Term.of(0);
        Term mean = zero;
        Term variance = zero;
        List<Term> weights = new ArrayList<>(Collections.nCopies(parts.size(), zero));
        for (int k = pieces.size() - 1; k >= 0; k--) {
            Piece piece = pieces.get(k);
            Term own = piece.isConstant()
                    ? Term.of(piece.constant())
                    : parts.get(piece.process()).mean();
            Term ownVariance =
                    piece.isConstant() ? zero : parts.get(piece.process()).variance();
            Term gap = own.minus(mean);
            Term chance = Term.of(1);
            if (k == pieces.size() - 1) {
                mean = own;
                variance = ownVariance;
            } else if (piece.join() == Join.JUMP) {
                Term sd = parts.get(piece.boundary()).sd().atLeast(1e-100);
                chance = cdf(parts.get(piece.boundary()).mean().over(sd));
                Term other = Term.of(1).minus(chance);
                weights.set(
                        piece.boundary(),
                        chance.over(other.atLeast(1e-17))
                                .apply("sqrt")
                                .times(gap)
                                .over(sd));
                mean = mean.plus(chance.times(gap));
                variance = chance.times(ownVariance)
                        .plus(other.times(variance.plus(chance.times(gap).times(gap))));
            } else {
                Term sd = variance.plus(ownVariance).apply("sqrt").atLeast(1e-100);
                Term z = gap.times(piece.join().sign()).over(sd).atMost(9).atLeast(-9);
                chance = cdf(z);
                Term other = cdf(z.times(-1));
                Term density = z.squared().times(-0.5).apply("exp").times(Normal.density(0));
                mean = z.apply("fabs")
                        .is("==", 9)
                        .choose(
                                z.is(">", 0).choose(own, mean),
                                mean.plus(chance.times(gap))
                                        .plus(sd.times(piece.join().sign()).times(density)));
                Term spread = z.squared()
                        .times(chance)
                        .times(other)
                        .plus(z.times(density).times(other.minus(chance)))
                        .minus(density.squared());
                variance = chance.times(ownVariance)
                        .plus(other.times(variance))
                        .plus(sd.squared().times(spread))
                        .atLeast(0);
            }
            Term rest = unlessNegligible(Term.of(1).minus(chance));
            weights.replaceAll(weight -> weight == zero ? zero : weight.times(rest));
            if (!piece.isConstant()) {
                weights.set(piece.process(), unlessNegligible(chance));
            }
        }
        Term explained = Term.total(Lists.of(
                parts.size(), k -> weights.get(k).squared().times(parts.get(k).variance())));
        Term factor = explained.is(">", 0).choose(variance.over(explained).apply("sqrt"), zero);
        return new WrittenLaw(
                mean,
                explained.is(">", 0).choose(variance, zero),
                there -> ((PiecewiseJoint) there).covariances(parts, Lists.map(weights, factor::times)));
    }

    private static Term cdf(Term z) {
        return z.times(-Math.sqrt(0.5)).apply("erfc").times(0.5).named("chance");
    }

    private static Term unlessNegligible(Term share) {
        return share.is("<", NEGLIGIBLE).choose(Term.of(0), share);
    }
}
