package org.sonde.gp.internal.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.ExpectationPropagation;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.Likelihood;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Maximises the likelihood of one process. The search vector has the logarithms of the variance, of the length scales
 * and of the noise variance, each divided by a unit from the runs. One that is given has equal bounds. A search with
 * runs that are intervals is not for use by two threads.
 */
public final class HyperparameterSearch {
    static final double LOG_LENGTH_SCALE_BOUND = Math.log(1000);

    /**
     * Signs near a boundary look like those of a process that turns between the runs. A monotone one cannot do that.
     */
    private static final double LEAST_MONOTONE = Math.log(0.2);
    /** It is enough to compare models. */
    static final double COARSE_TOLERANCE = 0.02;

    private static final double TOLERANCE = 1e-4;

    /** A search on very many runs starts from the optimum and the Hessian of one on this many times fewer. */
    private static final int THINNING = 3;

    private static final double CURVATURE_STEP = 0.02;

    /** More runs would hardly change the length scales. The variance is still estimated from all. */
    private static final int MOST_RUNS = 1000;

    final double[] lower;
    final double[] upper;
    private final double[] units;
    private final Estimator estimator;
    private final GaussianProcess prior;
    private final Dataset runs;
    private final int dimension;
    private final int enoughRuns;

    /** Whether the best variance has a closed form. The search is then over the ratio of the noise variance to it. */
    private final boolean profiled;

    private final boolean flat;

    /** It keeps its sites from one evaluation to the next. */
    private final ExpectationPropagation propagation;

    public HyperparameterSearch(Estimator estimator, GaussianProcess prior, Dataset runs) {
        this.estimator = estimator;
        this.prior = prior;
        this.runs = runs;
        propagation = new ExpectationPropagation(runs);
        dimension = runs.dimension();
        enoughRuns = Estimator.enoughRuns(prior, dimension);
        units = new double[dimension + 2];
        lower = new double[units.length];
        upper = new double[units.length];
        double size = prior.trend().degree() < 0
                ? Arrays.stream(runs.values()).map(Math::abs).max().orElseThrow()
                : runs.spread();
        flat = size == 0;
        double scale = flat ? 1 : size * size;
        if (!(scale > 1e-250 && scale < 1e250)) {
            throw new UnderdeterminedException(
                    "the output's values differ by " + size + ", which is too large or too small to compute with");
        }
        profiled = !flat
                && estimator.variance().isEmpty()
                && estimator.noiseVariance().orElse(0.0) == 0
                && !runs.hasKnownNoise()
                && !runs.hasIntervals()
                && prior.base().isEmpty();
        bound(0, profiled ? Optional.of(scale) : estimator.variance(), scale, -20, 20);
        List<Double> typical = new Frame(runs.points()).typicalLengthScales(1);
        IntStream.range(0, dimension)
                .forEach(j -> bound(
                        1 + j,
                        estimator.lengthScales().map(given -> given.get(j)),
                        typical.get(j),
                        estimator == Estimator.OF_BOUNDARY && runs.claims().direction(j) != 0
                                ? LEAST_MONOTONE
                                : -LOG_LENGTH_SCALE_BOUND,
                        LOG_LENGTH_SCALE_BOUND));
        bound(dimension + 1, estimator.noiseVariance(), scale, Math.log(KrigingSystem.LEAST_NUGGET), Math.log(1e4));
    }

    private void bound(int index, Optional<Double> given, double unit, double least, double most) {
        units[index] = given.orElse(unit);
        lower[index] = given.isPresent() ? 0 : least;
        upper[index] = given.isPresent() ? 0 : most;
    }

    /** A careful search, from equal length scales and from an earlier estimate. */
    public KrigedProcess search(Optional<Hyperparameters> warmStart) {
        if (flat) {
            // Equal values make a variance of 0 the likeliest, and say nothing about the length scales.
            return process(prior, isotropic(lower[0], 0, lower[dimension + 1]));
        }
        return bySubset(warmStart.isEmpty(), fewer -> fewer.search(warmStart)).orElseGet(() -> {
            // With unknown noise, there is one start for a low noise and one for a high.
            Stream<double[]> cold = (isFree(dimension + 1) ? Stream.of(-12, -3) : Stream.of(0))
                    .map(noise ->
                            likeliest(Stream.of(-2.5, -1.25, 0.0, 1.25).map(scale -> isotropic(0, scale, noise))));
            Stream<double[]> starts = Stream.concat(warmStart.map(this::vector).stream(), cold);
            // With many runs, one more hardly moves the optimum.
            return warmStart.isPresent() && runs.size() > enoughRuns
                    ? posterior(descend(likeliest(starts), COARSE_TOLERANCE).point())
                    : posterior(starts.map(start -> descend(start, TOLERANCE))
                            .min(Comparator.comparingDouble(Slope::value))
                            .orElseThrow()
                            .point());
        });
    }

    /**
     * A coarse search from the likeliest of some starts, and of starts with equal length scales if asked. The search is
     * over the logarithm of the noise, so a start that has none is tried with several.
     */
    public KrigedProcess refine(List<Hyperparameters> starts, boolean alsoEqualLengthScales) {
        return bySubset(true, fewer -> fewer.refine(starts, alsoEqualLengthScales))
                .orElseGet(() -> {
                    boolean noiseless =
                            isFree(dimension + 1) && starts.stream().allMatch(start -> start.noiseVariance() == 0);
                    Stream<double[]> vectors = Stream.concat(
                            starts.stream().map(this::vector),
                            Stream.of(-1.0, 0.5, 2.0)
                                    .filter(any -> alsoEqualLengthScales || noiseless || starts.isEmpty())
                                    .map(scale -> isotropic(0, scale, -12)));
                    Stream<double[]> all = !noiseless
                            ? vectors
                            : vectors.flatMap(vector -> Stream.of(-14, -7).map(noise -> {
                                double[] noisy = vector.clone();
                                noisy[dimension + 1] = noise + vector[0];
                                return noisy;
                            }));
                    return posterior(descend(likeliest(all.map(this::withLikelyVariance)), COARSE_TOLERANCE)
                            .point());
                });
    }

    private Slope descend(double[] start, double tolerance) {
        return new BoundedBfgs(lower, upper, tolerance).minimise(this::objective, start);
    }

    /** The result of a search that is made on some of the runs, or that starts there. Empty if they are not so many. */
    private Optional<KrigedProcess> bySubset(
            boolean mayStartThere, Function<HyperparameterSearch, KrigedProcess> search) {
        Function<Dataset, HyperparameterSearch> on = some -> new HyperparameterSearch(estimator, prior, some);
        return Estimator.subset(prior, runs, Math.max(MOST_RUNS, 2 * enoughRuns))
                .map(on)
                .map(fewer -> posterior(vector(search.apply(fewer).parameters())))
                .or(() -> Optional.of(runs.size() / THINNING)
                        .filter(count -> mayStartThere && count > enoughRuns)
                        .flatMap(count -> Estimator.subset(prior, runs, count))
                        .map(on)
                        .map(fewer -> {
                            Hyperparameters start = search.apply(fewer).parameters();
                            return posterior(new BoundedBfgs(lower, upper, COARSE_TOLERANCE)
                                    .minimise(this::objective, vector(start), fewer.curvature(start))
                                    .point());
                        }));
    }

    /** {@link #THINNING} times the objective's Hessian, with its eigenvalues made positive for a search. */
    private DMatrixRMaj curvature(Hyperparameters at) {
        double[] centre = vector(at);
        double[] there = objective(centre).gradient();
        DMatrixRMaj differences = new DMatrixRMaj(centre.length, centre.length);
        IntStream.range(0, centre.length).filter(this::isFree).forEach(i -> {
            double[] moved = centre.clone();
            moved[i] -= CURVATURE_STEP;
            double[] gradient = objective(moved).gradient();
            IntStream.range(0, centre.length).filter(this::isFree).forEach(j -> {
                differences.add(i, j, 0.5 * (there[j] - gradient[j]) / CURVATURE_STEP);
                differences.add(j, i, 0.5 * (there[j] - gradient[j]) / CURVATURE_STEP);
            });
        });
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(centre.length, true, true);
        DMatrixRMaj hessian = CommonOps_DDRM.identity(centre.length);
        boolean decomposed = eigen.decompose(differences);
        for (int k = 0; decomposed && k < centre.length; k++) {
            DMatrixRMaj axis = eigen.getEigenVector(k);
            CommonOps_DDRM.multAddTransB(Math.abs(eigen.getEigenvalue(k).real), axis, axis, hessian);
        }
        CommonOps_DDRM.scale(THINNING, hessian);
        return hessian;
    }

    /** With a known noise the best variance has no closed form, but the formula for no noise comes near to it. */
    private double[] withLikelyVariance(double[] vector) {
        if (isFree(0) && !runs.hasIntervals()) {
            double likely = process(prior, vector)
                    .likelihood(estimator.restricted(), true)
                    .variance();
            vector[0] = Math.max(lower[0], Math.min(upper[0], Math.log(likely / units[0])));
        }
        return vector;
    }

    private double[] likeliest(Stream<double[]> vectors) {
        List<double[]> all = vectors.toList();
        return all.get(
                all.size() == 1
                        ? 0
                        : Ranks.least(
                                Rows.of(all.size(), k -> objective(all.get(k)).value())));
    }

    private double[] isotropic(double logVariance, double logLengthScale, double logNoise) {
        return Rows.of(
                units.length,
                i -> Math.max(
                        lower[i],
                        Math.min(upper[i], i == 0 ? logVariance : i <= dimension ? logLengthScale : logNoise)));
    }

    /** The law of a standardised prediction: Student's if the variance is integrated out, and not drawn. */
    public Student predictiveLaw() {
        return profiled ? new Student(runs.rows() - prior.trend().at(new double[dimension][0]).length) : Student.NORMAL;
    }

    boolean isFree(int index) {
        return lower[index] < upper[index];
    }

    /** The process at a vector, with its best variance if that has a closed form. */
    public KrigedProcess posterior(double[] vector) {
        return posterior(prior, vector);
    }

    KrigedProcess posterior(GaussianProcess shape, double[] vector) {
        KrigedProcess process = process(shape, vector);
        if (!profiled) {
            return process;
        }
        // A trend that fits exactly leaves a variance of 0.
        double factor =
                Math.max(process.likelihood(estimator.restricted(), true).variance() / units[0], 1e-30);
        return shape.given(process.parameters().times(factor), runs);
    }

    /** Minus the log density of the hyperparameters. */
    public Slope objective(double[] vector) {
        return objective(process(prior, vector), vector, (weights, run) -> {});
    }

    Slope objective(KrigedProcess process, double[] vector, ObjIntConsumer<double[]> pairs) {
        Likelihood likelihood = process.likelihood(estimator.restricted(), profiled);
        Hyperprior penalty = estimator.hyperprior(process.system());
        double value = -likelihood.value() - penalty.logDensity();
        return new Slope(vector, Double.isFinite(value) ? value : Double.POSITIVE_INFINITY, new Lazy<>(() -> {
            double[] gradient = likelihood.gradient(pairs);
            return Rows.of(gradient.length, i -> -gradient[i] - penalty.gradient()[i]);
        }));
    }

    /** The least nugget is always added: switching it on and off would make the objective discontinuous. */
    KrigedProcess process(GaussianProcess shape, double[] vector) {
        return propagation.condition(shape, parameters(vector), KrigingSystem.LEAST_NUGGET);
    }

    public Hyperparameters parameters(double[] vector) {
        List<Double> values = Rows.boxed(Rows.of(units.length, i -> units[i] * Math.exp(vector[i])));
        return new Hyperparameters(values.get(0), values.subList(1, dimension + 1), values.get(dimension + 1));
    }

    public double[] vector(Hyperparameters parameters) {
        Hyperparameters own = profiled ? parameters.times(units[0] / parameters.variance()) : parameters;
        return Rows.of(units.length, i -> {
            double value = i == 0
                    ? own.variance()
                    : i <= dimension ? own.lengthScales().get(i - 1) : own.noiseVariance();
            return isFree(i) ? Math.max(lower[i], Math.log(value / units[i])) : 0;
        });
    }
}
