package org.sonde.gp;

/** An output at some points, in its own units. Under a warp its law is skewed, so it is described by quantiles. */
public final class OutputPrediction {
    private final Prediction latent;
    private final Warp warp;

    OutputPrediction(Prediction latent, Warp warp) {
        this.latent = latent;
        this.warp = warp;
    }

    public int size() {
        return latent.size();
    }

    /** Without a warp, this is also the mean. */
    public double median(int point) {
        return quantile(point, 0);
    }

    /** The quantile whose level is Φ(z). */
    public double quantile(int point, double z) {
        return warp.invert(latent.mean(point) + z * latent.sd(point));
    }

    /** Half the width of the central 68% interval. Without a warp, this is the standard deviation. */
    public double sd(int point) {
        return warp.isNone() ? latent.sd(point) : (quantile(point, 1) - quantile(point, -1)) / 2;
    }
}
