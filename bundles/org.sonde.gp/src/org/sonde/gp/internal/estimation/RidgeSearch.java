package org.sonde.gp.internal.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Estimates the weights of ridges together with the other hyperparameters. The search vector is that of a {@link
 * HyperparameterSearch}, followed by each weight times its input's extent.
 */
public final class RidgeSearch {
    /** The prior deviation of a weight in the search vector. At this size, the output turns a few times on a ridge. */
    private static final double WEIGHT_SD = 2;

    private final HyperparameterSearch plain;
    private final GaussianProcess prior;
    private final Frame frame;
    private final int dimension;

    /** None of the runs is an interval. */
    public RidgeSearch(Estimator estimator, GaussianProcess prior, Dataset runs) {
        this.prior = prior;
        plain = new HyperparameterSearch(estimator, prior, runs);
        frame = new Frame(runs.points());
        dimension = runs.dimension();
    }

    /** The likeliest ridges and hyperparameters near a start. */
    public KrigingSystem refine(List<List<Double>> ridges, Hyperparameters start) {
        int first = dimension + 2;
        int length = first + ridges.size() * dimension;
        double[] own = plain.vector(start);
        double[] best = new BoundedBfgs(
                        Rows.of(length, i -> i < first ? plain.lower[i] : Double.NEGATIVE_INFINITY),
                        Rows.of(length, i -> i < first ? plain.upper[i] : Double.POSITIVE_INFINITY),
                        2 * HyperparameterSearch.COARSE_TOLERANCE)
                .minimise(
                        this::objective,
                        Rows.of(
                                length,
                                i -> i < first
                                        ? own[i]
                                        : ridges.get((i - first) / dimension).get((i - first) % dimension)
                                                * frame.span((i - first) % dimension)))
                .point();
        return plain.posterior(shape(best), best).system();
    }

    /**
     * The same with one more ridge. A ridge of weight 0 has no gradient. So it starts along the direction in which a
     * shorter length scale would raise the likelihood most.
     */
    public KrigingSystem withAnother(KrigingSystem start) {
        double[][] byMetric = new double[dimension][dimension];
        plain.objective(new KrigedProcess(start), new double[0], addingTo(byMetric, 0, start))
                .gradient();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(dimension, true, true);
        List<List<Double>> ridges = new ArrayList<>(start.prior.ridges());
        if (!eigen.decompose(new DMatrixRMaj(byMetric))) {
            return start;
        }
        DMatrixRMaj direction =
                eigen.getEigenVector(Ranks.least(Rows.of(dimension, k -> -eigen.getEigenvalue(k).real)));
        ridges.add(Rows.boxed(Rows.of(
                dimension,
                j -> direction.get(j) / start.parameters.lengthScales().get(j))));
        return refine(ridges, start.parameters);
    }

    /**
     * Sums the derivatives of the likelihood by a shear of the kernel's coordinates. Entry (k, j) is for adding a
     * multiple of coordinate j to coordinate {@code first} + k.
     */
    private static ObjIntConsumer<double[]> addingTo(double[][] sums, int first, KrigingSystem system) {
        return (weights, run) -> {
            double[][] slopes = system.prior.kernel().pointGradients(system.scaledRuns[run], system.scaled, run);
            for (int k = 0; k < sums.length; k++) {
                double[] weighted = slopes[first + k];
                Rows.multiply(weighted, weights);
                double total = Rows.sum(weighted);
                for (int j = 0; j < sums[k].length; j++) {
                    sums[k][j] += total * system.scaledRuns[run][j] - Rows.dot(weighted, system.scaled[j]);
                }
            }
        };
    }

    private Slope objective(double[] vector) {
        int first = dimension + 2;
        KrigedProcess process = plain.process(shape(vector), vector);
        double[][] byShear = new double[(vector.length - first) / dimension][dimension];
        Slope own = plain.objective(process, vector, addingTo(byShear, dimension, process.system()));
        double[] weights = Arrays.copyOfRange(vector, first, vector.length);
        return new Slope(
                vector, own.value() + 0.5 * Rows.dot(weights, weights) / (WEIGHT_SD * WEIGHT_SD), new Lazy<>(() -> {
                    double[] gradient = Arrays.copyOf(own.gradient(), vector.length);
                    for (int i = 0; i < weights.length; i++) {
                        int j = i % dimension;
                        double stretch = process.parameters().lengthScales().get(j) / frame.span(j);
                        gradient[first + i] =
                                weights[i] / (WEIGHT_SD * WEIGHT_SD) - byShear[i / dimension][j] * stretch;
                    }
                    return gradient;
                }));
    }

    private GaussianProcess shape(double[] vector) {
        return prior.withRidges(IntStream.range(1, (vector.length - 2) / dimension)
                .mapToObj(k -> Rows.boxed(Rows.of(dimension, j -> vector[2 + k * dimension + j] / frame.span(j))))
                .toList());
    }
}
