package org.sonde.gp;

import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.selection.Specification;

/** An output at some points, in its own units. Its law may be skewed or bounded, so it is described by quantiles. */
public final class OutputPrediction {
    private final int size;
    private final Specification specification;
    private final Marginals.Quantiles latent;

    OutputPrediction(int size, Specification specification, Marginals.Quantiles latent) {
        this.size = size;
        this.specification = specification;
        this.latent = latent;
    }

    public int size() {
        return size;
    }

    /** For a smooth output with no warp, this is also the mean. */
    public double median(int point) {
        return quantile(point, 0);
    }

    /** The quantile whose level is Φ(z). */
    public double quantile(int point, double z) {
        return specification.toOutput(latent.at(point, z));
    }

    /** Half the width of the central 68% interval. For a smooth output with no warp, this is the standard deviation. */
    public double sd(int point) {
        return (quantile(point, 1) - quantile(point, -1)) / 2;
    }
}
