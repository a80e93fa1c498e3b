package org.sonde.criteria.reliability;

import org.sonde.gp.Warp;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Ranks;

/** A belief about a quantile. Its event is that the output lies beyond the current estimate. */
public interface QuantileExcursion extends Excursion {
    /** At most {@code count} points whose values may be either above or below the quantile. */
    Contenders contenders(int count);

    /**
     * Points among whose values the quantile lies.
     *
     * @param mass how much of their weight lies above the quantile
     * @param warp from the output to the latent scale
     */
    record Contenders(WeightedPoints points, double mass, Warp warp) {
        /** The quantile on a sample path, in the output's units. The path starts with these points. */
        public double quantile(double[] path) {
            return warp.invert(Ranks.upperQuantile(path, points.weights(), mass));
        }
    }
}
