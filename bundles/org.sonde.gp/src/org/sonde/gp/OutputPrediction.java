package org.sonde.gp;

import java.util.Optional;

/** An output at some points, in its own units. Its law may be skewed or bounded, so it is described by quantiles. */
public final class OutputPrediction {
    private final int size;
    private final Quantiles quantiles;

    /** Present if the law is normal. */
    private final Optional<Prediction> normal;

    OutputPrediction(Prediction latent, Warp warp) {
        size = latent.size();
        quantiles = (point, z) -> warp.invert(latent.mean(point) + z * latent.sd(point));
        normal = warp.isNone() ? Optional.of(latent) : Optional.empty();
    }

    OutputPrediction(int size, Quantiles quantiles) {
        this.size = size;
        this.quantiles = quantiles;
        normal = Optional.empty();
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
        return quantiles.at(point, z);
    }

    /** Half the width of the central 68% interval. For a smooth output with no warp, this is the standard deviation. */
    public double sd(int point) {
        return normal.isPresent() ? normal.get().sd(point) : (quantile(point, 1) - quantile(point, -1)) / 2;
    }
}
