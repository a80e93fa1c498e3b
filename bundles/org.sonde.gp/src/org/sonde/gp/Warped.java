package org.sonde.gp;

/**
 * A model of an output after a warp. Its predictions are of the warped output.
 *
 * @deprecated use {@link OutputModel}, which answers in the output's own units
 */
@Deprecated
public record Warped(Posterior posterior, Warp warp) {
    public static Warped plain(Posterior posterior) {
        return new Warped(posterior, Warp.NONE);
    }

    /** The output, in its own units, that lies some standard deviations above the median at one point. */
    public double output(Prediction prediction, int point, double deviations) {
        return warp.invert(prediction.mean(point) + deviations * prediction.sd(point));
    }
}
