package org.sonde.gp.kernel;

import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.BesselK;
import org.sonde.numerics.special.ChebyshevTable;
import org.sonde.options.code.Term;

/** The Matérn kernel for any ν. It is tabulated against log t, in which it is analytic even at the origin. */
final class TabulatedMatern extends RadialKernel {
    private static final double LEAST_LOG = -20;
    private static final double GREATEST_LOG = 6;
    private static final int PIECES = 104;

    private final double fourNu;
    private final ChebyshevTable correlation;
    private final ChebyshevTable logSlope;

    TabulatedMatern(double nu) {
        fourNu = 4 * nu;
        correlation = new ChebyshevTable(log -> BesselK.matern(nu, Math.exp(log)), LEAST_LOG, GREATEST_LOG, PIECES);
        logSlope =
                new ChebyshevTable(log -> BesselK.maternLogSlope(nu, Math.exp(log)), LEAST_LOG, GREATEST_LOG, PIECES);
    }

    @Override
    double[] profile(double[] squaredDistances) {
        return Rows.map(squaredDistances, square -> lookUp(correlation, square));
    }

    /** Below the table, 1 − r falls as a power of t. */
    @Override
    Term fall(Term squaredDistances) {
        Term log = squaredDistances.times(fourNu).apply("log").times(0.5).named("log_distances");
        Term position = log.plus(-LEAST_LOG)
                .over((GREATEST_LOG - LEAST_LOG) / PIECES)
                .atLeast(0)
                .atMost(PIECES)
                .named("position");
        Term piece = position.apply("floor").atMost(PIECES - 1).named("piece");
        Term local = position.minus(piece).times(2).plus(-1).named("local");
        Term next = Term.of(0);
        Term afterNext = next;
        double[][] terms = correlation.terms();
        terms[0] = Rows.map(terms[0], constant -> constant - 1);
        for (int term = terms.length - 1; term >= 0; term--) {
            Term current = piece.indexing(Term.table("chebyshev", terms[term]))
                    .plus(local.times(term > 0 ? 2 : 1).times(next))
                    .minus(afterNext);
            afterNext = next;
            next = current;
        }
        Term near = log.plus(-LEAST_LOG)
                .times(Math.min(2, fourNu / 2))
                .apply("exp")
                .times(correlation.applyAsDouble(LEAST_LOG) - 1);
        return log.is("<", LEAST_LOG).choose(near, log.is("<", GREATEST_LOG).choose(next, Term.of(-1)));
    }

    @Override
    double[] slope(double[] squaredDistances) {
        return Rows.map(squaredDistances, square -> square > 0 ? lookUp(logSlope, square) / square : 0);
    }

    private double lookUp(ChebyshevTable table, double squaredDistance) {
        double log = 0.5 * Math.log(fourNu * squaredDistance);
        return log < GREATEST_LOG ? table.applyAsDouble(log) : 0;
    }
}
