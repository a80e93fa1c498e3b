package org.sonde.criteria.reliability;

import org.sonde.gp.Warp;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Ranks;

/** A belief about a quantile. Its event is that the output passes the present estimate. */
public interface QuantileExcursion extends Excursion {
    /** At most {@code count} points that can change rank with the quantile. */
    Contenders contenders(int count);

    /**
     * Points among whose values the quantile lies.
     *
     * @param mass how much of their weight lies above the quantile
     * @param warp from the output to its model
     */
    record Contenders(WeightedPoints points, double mass, Warp warp) {
        /** The quantile, in the output's units, if the model's values at the points are the first of these. */
        public double quantile(double[] path) {
            return warp.invert(Ranks.upperQuantile(path, points.weights(), mass));
        }
    }
}
