package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Slope;

/**
 * Estimates the weights of {@linkplain InputScale#ridges ridges} together with the other hyperparameters. The search
 * vector is that of a {@link ParameterSearch}, followed by each weight times its input's extent.
 */
final class RidgeSearch {
    /**
     * The prior standard deviation of a weight in the search vector. At this size, the output turns a few times along
     * the ridge.
     */
    private static final double WEIGHT_SD = 2;

    private static final double TOLERANCE = 0.05;

    private final Model model;
    private final ModelForm form;
    private final Observations runs;
    private final Frame frame;
    private final int dimension;

    /** Ridges, with the hyperparameters that suit them. */
    record Found(List<List<Double>> ridges, Parameters parameters) {}

    /** The runs are on the latent scale of the form, and none is an interval. */
    RidgeSearch(Model model, ModelForm form, Observations runs) {
        this.model = model;
        this.form = form;
        this.runs = runs;
        frame = new Frame(runs);
        dimension = frame.dimension();
    }

    /** The likeliest ridges and hyperparameters near a start. */
    Found refine(Found start) {
        ParameterSearch plain = with(start.ridges);
        double[] from = DoubleStream.concat(
                        Arrays.stream(plain.vector(start.parameters)),
                        start.ridges.stream()
                                .flatMapToDouble(ridge ->
                                        IntStream.range(0, dimension).mapToDouble(j -> ridge.get(j) * frame.span(j))))
                .toArray();
        double[] best = plain.minimiser(from.length, TOLERANCE)
                .minimise(this::objective, from)
                .point();
        return new Found(
                ridges(best), with(ridges(best)).posterior(own(best)).prior().parameters());
    }

    /**
     * The start with one more ridge. A ridge of weight 0 has no gradient, so it starts along the direction in which a
     * shorter length scale would raise the likelihood most.
     */
    Found withAnother(Found start) {
        ParameterSearch search = with(start.ridges);
        KrigedProcess process = search.posterior(start.parameters).process().main();
        double[][] byMetric = new double[dimension][dimension];
        process.likelihood(model.estimation(), false).gradient(addingTo(byMetric, 0, process.system));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(dimension, true, true);
        if (!eigen.decompose(new DMatrixRMaj(byMetric))) {
            return start;
        }
        DMatrixRMaj direction = eigen.getEigenVector(Ranks.least(IntStream.range(0, dimension)
                .mapToDouble(k -> -eigen.getEigenvalue(k).real)
                .toArray()));
        List<Double> ridge = IntStream.range(0, dimension)
                .mapToObj(j -> direction.get(j) / start.parameters.ranges().get(j))
                .toList();
        return new Found(Stream.concat(start.ridges.stream(), Stream.of(ridge)).toList(), start.parameters);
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
                Arrays.setAll(weighted, i -> weighted[i] * weights[i]);
                double total = Arrays.stream(weighted).sum();
                for (int j = 0; j < sums[k].length; j++) {
                    sums[k][j] += total * system.scaledRuns[run][j] - Rows.dot(weighted, system.scaled[j]);
                }
            }
        };
    }

    private Slope objective(double[] vector) {
        List<List<Double>> ridges = ridges(vector);
        Likelihood likelihood = with(ridges).likelihood(own(vector));
        int first = dimension + 2;
        double value = -likelihood.value()
                + 0.5
                        * Arrays.stream(vector, first, vector.length)
                                .map(weight -> Math.pow(weight / WEIGHT_SD, 2))
                                .sum();
        return new Slope(vector, Double.isFinite(value) ? value : Double.POSITIVE_INFINITY, new Lazy<>(() -> {
            KrigingSystem system = likelihood.system();
            double[][] byShear = new double[ridges.size()][dimension];
            double[] gradient = Arrays.copyOf(likelihood.gradient(addingTo(byShear, dimension, system)), vector.length);
            for (int i = first; i < vector.length; i++) {
                int j = (i - first) % dimension;
                gradient[i] = byShear[(i - first) / dimension][j]
                                * system.prior.parameters().ranges().get(j)
                                / frame.span(j)
                        - vector[i] / (WEIGHT_SD * WEIGHT_SD);
            }
            Rows.scale(gradient, -1);
            return gradient;
        }));
    }

    private ParameterSearch with(List<List<Double>> ridges) {
        return new ParameterSearch(model, form, runs.on(runs.scale().withRidges(ridges)));
    }

    private double[] own(double[] vector) {
        return Arrays.copyOf(vector, dimension + 2);
    }

    private List<List<Double>> ridges(double[] vector) {
        return IntStream.range(0, (vector.length - 2) / dimension - 1)
                .mapToObj(k -> IntStream.range(0, dimension)
                        .mapToObj(j -> vector[2 + (k + 1) * dimension + j] / frame.span(j))
                        .toList())
                .toList();
    }
}
