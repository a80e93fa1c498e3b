package org.sonde.gp.internal.pieces;

import java.util.List;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.numerics.Points;

/** A normal law that stands for joined pieces at each point: a mean, plus a weighted sum of the processes' errors. */
interface Blend {
    /**
     * Returns the mean at a point.
     *
     * @param parts the prediction of each process
     * @param weights one row for each process, with zeros. The point's entries are filled in
     */
    double at(List<Marginals> parts, int point, double[][] weights);

    /** The same at every point, with the variances. */
    default Marginals of(List<Marginals> parts, double[][] weights) {
        Marginals all = new Marginals(new double[weights[0].length], new double[weights[0].length]);
        for (int i = 0; i < all.size(); i++) {
            all.means()[i] = at(parts, i, weights);
            for (int k = 0; k < weights.length; k++) {
                all.variances()[i] +=
                        weights[k][i] * weights[k][i] * parts.get(k).variance(i);
            }
        }
        return all;
    }

    /** The share of the variance at a point that a run there is expected to remove. */
    default double revealed(List<Marginals> parts, int point) {
        return 1;
    }

    /** A process's prediction as this blend should see it, which may have a smaller variance. */
    default Marginals seen(int index, KrigedProcess process, Marginals predicted, Points points) {
        return predicted;
    }
}
