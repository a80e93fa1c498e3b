package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.function.DoubleFunction;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.options.code.Term;

/** The law of an output on its latent scale, given its runs: one Gaussian process, or several that are joined. */
public interface LatentProcess {
    /** The equations of the only process, or of the first. Its hyperparameters are the ones that are shown. */
    KrigingSystem system();

    Dataset runs();

    /** The Gaussian processes that it is made of, in their own coordinates. */
    List<KrigedProcess> parts();

    int degreesOfFreedom();

    JointNormal jointly(Points points);

    /** Its normal law at the point of an exported model. */
    WrittenLaw write(List<Term> point);

    /** Its {@link #quantiles} there, for each z. */
    default DoubleFunction<Term> writeQuantiles(List<Term> point) {
        return write(point).quantiles();
    }

    /** The prediction of each run from all the other runs. */
    Marginals leaveOneOut();

    double[] standardisedResiduals();

    LatentProcess with(double[] point, double value);

    /** The process as if a run at the point had returned its median. */
    default LatentProcess believing(double[] point) {
        return with(point, medians(Points.of(point))[0]);
    }

    default LatentProcess believing(List<double[]> points) {
        LatentProcess believer = this;
        for (double[] point : points) {
            believer = believer.believing(point);
        }
        return believer;
    }

    default double[] means(Points points) {
        return predict(points).means();
    }

    default double[] medians(Points points) {
        return means(points);
    }

    default Marginals.Quantiles quantiles(Points points) {
        return predict(points).quantiles();
    }

    default Marginals.Quantiles leftOutQuantiles() {
        return leaveOneOut().quantiles();
    }

    /** If its own law is not normal: the normal law that has the same probability of passing a limit. */
    default LatentProcess near(double limit, boolean above) {
        return this;
    }

    default Derivatives derivatives(double[] point) {
        return Derivatives.byDifferences(this, point);
    }

    default double[] trendAt(Points points) {
        return system().trendAt(points);
    }

    /** The first process with its hyperparameters, given only some of the runs. */
    default LatentProcess thinnedTo(int count) {
        return system().prior.given(system().parameters, runs().thinnedTo(count));
    }

    /** Means and variances, in memory that grows with the number of points alone. */
    default Marginals predict(Points points) {
        // Enough points to fill the vector loops, and few enough for a block's rows to stay in cache. With its array
        // header, a row of this length fills whole cache lines, so rows that are allocated in turn are aligned alike.
        int size = 502;
        Marginals all = new Marginals(new double[points.size()], new double[points.size()]);
        Parallel.forEach((all.size() + size - 1) / size, index -> {
            int from = index * size;
            Marginals block = jointly(points.slice(from, Math.min(all.size(), from + size)))
                    .marginals();
            System.arraycopy(block.means(), 0, all.means(), from, block.size());
            System.arraycopy(block.variances(), 0, all.variances(), from, block.size());
        });
        return all;
    }
}
