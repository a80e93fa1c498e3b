package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import org.sonde.numerics.Points;

/**
 * The model of a coarser level of fidelity, as a finer level sees it.
 *
 * @param index of that level
 * @param warp the latent scale of the finer level
 * @param scale that of the inputs, for the discrepancy
 */
record CoarseLevel(int index, OutputModel model, Warp warp, InputScale scale) {
    /** With the scales of the output and of the inputs that one of the two levels has alone. A power belongs to a floor, and is left out. */
    static CoarseLevel scaledAs(int index, OutputModel model, OutputModel example) {
        return new CoarseLevel(
                index,
                model,
                example.warp().power() == 0 ? example.warp() : Warp.NONE,
                example.latent()
                        .system()
                        .observations
                        .scale()
                        .withRidges(List.of())
                        .withTerms(List.of()));
    }

    /**
     * The coarse level at some points.
     *
     * @param latent on the coarse model's own scale
     * @param values its means on the finer level's scale
     * @param slopes of the map between the two scales, over one standard deviation on each side
     */
    record At(JointPrediction latent, double[] values, double[] slopes) {
        /** The covariance of each point here with one of {@code other}, on the finer level's scale, times a factor. */
        double[] covarianceWith(At other, int point, double factor) {
            double[] row = latent.covarianceWith(other.latent, point);
            for (int i = 0; i < row.length; i++) {
                row[i] *= factor * slopes[i] * other.slopes[point];
            }
            return row;
        }
    }

    At at(Points points) {
        JointPrediction latent = model.latent().predictJointly(points);
        double[] values = latent.means();
        double[] slopes = new double[values.length];
        Arrays.fill(slopes, 1);
        for (int i = 0; i < values.length && !warp.equals(model.warp()); i++) {
            double step = Math.max(latent.sd(i), 1e-9 * Math.abs(values[i]) + Double.MIN_NORMAL);
            slopes[i] = (onThisScale(values[i] + step) - onThisScale(values[i] - step)) / (2 * step);
            values[i] = onThisScale(values[i]);
        }
        return new At(latent, values, slopes);
    }

    private double onThisScale(double coarseLatent) {
        return warp.apply(model.toOutput(coarseLatent));
    }

    /** The box of the coarse runs. */
    Frame frame() {
        return new Frame(model.observations().points(), scale);
    }
}
