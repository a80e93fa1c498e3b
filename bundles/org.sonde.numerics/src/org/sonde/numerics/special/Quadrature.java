package org.sonde.numerics.special;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;

/** Rules for expectations under the uniform and the standard normal law. */
public final class Quadrature {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private Quadrature() {}

    /** Gauss–Legendre on [0, 1]. */
    public static WeightedPoints legendre(int nodes) {
        return tensor(RULES.legendre(nodes, 0, 1), 1, 1);
    }

    /** The tensor product of Gauss–Hermite rules, for independent standard normal variables. */
    public static WeightedPoints hermite(int nodes, int dimension) {
        return tensor(RULES.hermite(nodes), Math.sqrt(2), dimension);
    }

    private static WeightedPoints tensor(GaussIntegrator rule, double stretch, int dimension) {
        int nodes = rule.getNumberOfPoints();
        double[] weights = new double[(int) Math.pow(nodes, dimension)];
        double[][] columns = new double[dimension][weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1;
            int digits = i;
            for (double[] column : columns) {
                column[i] = stretch * rule.getPoint(digits % nodes);
                weights[i] *= rule.getWeight(digits % nodes);
                digits /= nodes;
            }
        }
        return WeightedPoints.normalised(Points.ofColumns(columns), weights);
    }
}
