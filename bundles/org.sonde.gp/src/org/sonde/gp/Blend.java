package org.sonde.gp;

import java.util.List;
import org.sonde.numerics.Points;

/** A normal law that stands for joined pieces at each point: a mean, plus a weighted sum of the processes' errors. */
interface Blend {
    /**
     * Returns the mean at a point.
     *
     * @param parts the prediction of each process
     * @param weights one row for each process, with zeros. The point's entries are filled in
     */
    double at(List<? extends Prediction> parts, int point, double[][] weights);

    /** The share of the variance at a point that a run there is expected to remove. */
    default double revealed(List<? extends Prediction> parts, int point) {
        return 1;
    }

    /** A process's prediction as this blend should see it, which may have a smaller variance. */
    default Prediction seen(int index, KrigedProcess process, Prediction predicted, Points points) {
        return predicted;
    }
}
