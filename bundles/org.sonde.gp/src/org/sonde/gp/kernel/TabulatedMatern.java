package org.sonde.gp.kernel;

import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.BesselK;
import org.sonde.numerics.special.ChebyshevTable;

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

    @Override
    double[] slope(double[] squaredDistances) {
        return Rows.map(squaredDistances, square -> square > 0 ? lookUp(logSlope, square) / square : 0);
    }

    private double lookUp(ChebyshevTable table, double squaredDistance) {
        double log = 0.5 * Math.log(fourNu * squaredDistance);
        return log < GREATEST_LOG ? table.applyAsDouble(log) : 0;
    }
}
