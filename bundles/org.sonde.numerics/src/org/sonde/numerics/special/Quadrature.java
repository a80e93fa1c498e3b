package org.sonde.numerics.special;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.HermiteRuleFactory;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.analysis.integration.gauss.RuleFactory;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;

/** Rules for expectations under the uniform and the standard normal law. */
public final class Quadrature {

    private Quadrature() {}

    /** Gauss–Legendre on [0, 1]. */
    public static WeightedPoints legendre(int nodes) {
        return tensor(new LegendreRuleFactory(), nodes, x -> 0.5 * (1 + x), 1);
    }

    /** The tensor product of Gauss–Hermite rules, for independent standard normal variables. */
    public static WeightedPoints hermite(int nodes, int dimension) {
        return tensor(new HermiteRuleFactory(), nodes, x -> Math.sqrt(2) * x, dimension);
    }

    /**
     * Hipparchus's {@code GaussIntegratorFactory} would first spend a quarter of a second on its 40-digit constants.
     */
    private static WeightedPoints tensor(RuleFactory family, int nodes, DoubleUnaryOperator place, int dimension) {
        GaussIntegrator rule = new GaussIntegrator(family.getRule(nodes));
        double[] weights = new double[(int) Math.pow(nodes, dimension)];
        double[][] columns = new double[dimension][weights.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1;
            int digits = i;
            for (double[] column : columns) {
                column[i] = place.applyAsDouble(rule.getPoint(digits % nodes));
                weights[i] *= rule.getWeight(digits % nodes);
                digits /= nodes;
            }
        }
        return WeightedPoints.normalised(Points.ofColumns(columns), weights);
    }
}
