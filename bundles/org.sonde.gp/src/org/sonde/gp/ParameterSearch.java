package org.sonde.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Maximises a likelihood for one kernel. The search vector holds the logarithms of the variance, the ranges and the
 * noise variance, each over a unit taken from the data; a parameter that is given has equal bounds.
 */
final class ParameterSearch {
    private static final double LOG_RANGE_BOUND = Math.log(1000);
    private static final double TOLERANCE = 1e-4;
    private static final double COARSE_TOLERANCE = 0.02;

    /** A first fit to very many runs starts from the optimum and the curvature for one in so many, which costs next to nothing. */
    private static final int THINNING = 3;

    private static final double CURVATURE_STEP = 0.02;
    private static final int MOST_RUNS = 1000;

    private final Model model;
    private final ModelForm form;
    private final Observations observations;
    private final int dimension;
    private final double[] units;
    private final double[] lower;
    private final double[] upper;

    /** Unless some noise is known, the best variance has a closed form, and the search is over the noise's share. */
    private final boolean profiled;

    private final boolean flat;

    /** The observations are on the latent scale of the form. */
    ParameterSearch(Model model, ModelForm form, Observations observations) {
        this.model = model;
        this.form = form;
        this.observations = observations;
        dimension = observations.points().dimension();
        units = new double[dimension + 2];
        lower = new double[units.length];
        upper = new double[units.length];
        double size = model.trend() == Trend.ZERO
                ? Arrays.stream(observations.values()).map(Math::abs).max().orElseThrow()
                : observations.spread();
        flat = size == 0;
        double scale = flat ? 1 : size * size;
        if (!(scale > 1e-250 && scale < 1e250)) {
            throw new CannotFitException(
                    "the output's values differ by " + size + ", which is out of reach of arithmetic");
        }
        profiled = !flat
                && model.variance().isEmpty()
                && model.noiseVariance().orElse(0.0) == 0
                && IntStream.range(0, observations.size()).allMatch(i -> observations.noiseVariance(i) == 0);
        bound(0, profiled ? Optional.of(scale) : model.variance(), scale, -20, 20);
        Frame frame = new Frame(observations.points());
        for (int j = 0; j < dimension; j++) {
            int input = j;
            bound(
                    1 + j,
                    model.ranges().map(ranges -> ranges.get(input)),
                    Likelihood.typicalRange(frame, j, dimension),
                    -LOG_RANGE_BOUND,
                    LOG_RANGE_BOUND);
        }
        bound(dimension + 1, model.noiseVariance(), scale, Math.log(Posterior.LEAST_JITTER), Math.log(1e4));
    }

    /**
     * Searches on at most {@link #MOST_RUNS} of the observations, and conditions on all of them. More runs would hardly change
     * the length scales, and each step of a search costs their cube. The variance is still estimated from all.
     *
     * @param search fits a model to the observations that it is given
     */
    static Posterior onAffordable(Model model, Observations observations, Function<Observations, Posterior> search) {
        int most =
                Math.max(MOST_RUNS, 2 * model.enoughRuns(observations.points().dimension()));
        Optional<Observations> subset =
                observations.size() > most && !model.isFixed() ? model.subset(observations, most) : Optional.empty();
        if (subset.isEmpty()) {
            return search.apply(observations);
        }
        Prior found = search.apply(subset.get()).prior();
        return new ParameterSearch(model, new ModelForm(found.kernel(), Warp.NONE, found.jump()), observations)
                .posterior(found.parameters());
    }

    private void bound(int index, Optional<Double> given, double unit, double least, double most) {
        units[index] = given.orElse(unit);
        lower[index] = given.isPresent() ? 0 : least;
        upper[index] = given.isPresent() ? 0 : most;
    }

    Posterior run(Optional<Parameters> warmStart) {
        if (flat) {
            // Equal values make a variance of 0 the likeliest, and say nothing about the ranges.
            return new Posterior(system(parameters(isotropic(lower[0], 0, lower[dimension + 1]))));
        }
        // One more run hardly moves the optimum of so many, so only the likeliest start is followed, and not far.
        boolean settled = warmStart.isPresent() && observations.size() > model.enoughRuns(dimension);
        Optional<Observations> subset = warmStart.isEmpty() ? subset() : Optional.empty();
        if (subset.isPresent()) {
            return after(subset.get(), fewer -> fewer.run(warmStart));
        }
        BoundedBfgs search = new BoundedBfgs(lower, upper, settled ? COARSE_TOLERANCE : TOLERANCE);
        Stream<double[]> starts = Stream.concat(warmStart.map(this::vector).stream(), coldStarts());
        if (settled) {
            starts = starts
                    .map(start -> Map.entry(start, likelihood(start).value()))
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .stream();
        }
        Slope best = starts.map(start -> search.minimise(this::objective, start))
                .min(Comparator.comparingDouble(Slope::value))
                .orElseThrow();
        return posterior(best.point());
    }

    private Optional<Observations> subset() {
        return observations.size() > THINNING * model.enoughRuns(dimension)
                ? model.subset(observations, observations.size() / THINNING)
                : Optional.empty();
    }

    /** Searches from where a search on fewer runs ends, and with the curvature there. */
    private Posterior after(Observations subset, Function<ParameterSearch, Posterior> search) {
        ParameterSearch fewer = new ParameterSearch(model, form, subset);
        Parameters start = search.apply(fewer).prior().parameters();
        DMatrixRMaj hessian = fewer.curvature(start);
        CommonOps_DDRM.scale(THINNING, hessian);
        return posterior(new BoundedBfgs(lower, upper, COARSE_TOLERANCE)
                .minimise(this::objective, vector(start), hessian)
                .point());
    }

    /** The objective's Hessian, from differences of its gradient. Its eigenvalues are made positive, so that a search may start from it. */
    private DMatrixRMaj curvature(Parameters at) {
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
            CommonOps_DDRM.multAddTransB(
                    Math.abs(eigen.getEigenvalue(k).real), eigen.getEigenVector(k), eigen.getEigenVector(k), hessian);
        }
        return hessian;
    }

    /** Searches from one start, which is taken to be near the end, and only as far as comparing models needs. */
    Posterior refine(Parameters start) {
        Optional<Observations> subset = subset();
        if (subset.isPresent()) {
            return after(subset.get(), fewer -> fewer.refine(start));
        }
        return posterior(new BoundedBfgs(lower, upper, COARSE_TOLERANCE)
                .minimise(this::objective, vector(start))
                .point());
    }

    /** The law of a standardised prediction: Student's if the variance is integrated out, and not drawn. */
    Student predictiveLaw() {
        return profiled ? new Student(observations.size() - model.trend().size(dimension)) : Student.NORMAL;
    }

    boolean isFree(int index) {
        return lower[index] < upper[index];
    }

    /** Log ranges are normal, and the other logarithms uniform, all within their bounds. */
    double logPrior(double[] vector) {
        return IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] < lower[i] || vector[i] > upper[i]
                        ? Double.NEGATIVE_INFINITY
                        : isRange(i) ? -0.5 * Math.pow(vector[i] / Likelihood.LOG_RANGE_SD, 2) : 0)
                .sum();
    }

    double[] drawFromPrior(RandomStream random) {
        return IntStream.range(0, units.length)
                .mapToDouble(i -> isRange(i)
                        ? Math.max(lower[i], Math.min(upper[i], Likelihood.LOG_RANGE_SD * random.normal()))
                        : lower[i] + random.uniform() * (upper[i] - lower[i]))
                .toArray();
    }

    private boolean isRange(int index) {
        return index >= 1 && index <= dimension;
    }

    Posterior posterior(double[] vector) {
        return posterior(parameters(vector));
    }

    Posterior posterior(Parameters found) {
        double variance = new Likelihood(system(found), model.estimation(), profiled).variance();
        // A trend that fits exactly leaves a variance of 0.
        double rescale = profiled ? Math.max(variance / found.variance(), 1e-30) : 1;
        return new Posterior(
                system(new Parameters(found.variance() * rescale, found.ranges(), found.noiseVariance() * rescale)));
    }

    /** The best of a few equal ranges; with unknown noise, once for little noise and once for much. */
    private Stream<double[]> coldStarts() {
        List<Double> logNoises = model.noiseVariance().isPresent() ? List.of(0.0) : List.of(-12.0, -3.0);
        return logNoises.stream()
                .map(logNoise -> DoubleStream.of(-2.5, -1.25, 0, 1.25)
                        .mapToObj(logRange -> isotropic(0, logRange, logNoise))
                        .map(start -> Map.entry(start, likelihood(start).value()))
                        .max(Map.Entry.comparingByValue())
                        .orElseThrow()
                        .getKey());
    }

    private double[] isotropic(double logVariance, double logRange, double logNoise) {
        double[] vector = new double[units.length];
        Arrays.setAll(
                vector,
                i -> Math.max(
                        lower[i], Math.min(upper[i], i == 0 ? logVariance : i <= dimension ? logRange : logNoise)));
        return vector;
    }

    private Slope objective(double[] vector) {
        Likelihood likelihood = likelihood(vector);
        double value = -likelihood.value();
        return new Slope(vector, Double.isFinite(value) ? value : Double.POSITIVE_INFINITY, new Lazy<>(() -> {
            double[] gradient = likelihood.gradient();
            Rows.scale(gradient, -1);
            return gradient;
        }));
    }

    Likelihood likelihood(double[] vector) {
        return new Likelihood(system(parameters(vector)), model.estimation(), profiled);
    }

    /** The least jitter is always there: switching it on and off would put steps in the objective. */
    private KrigingSystem system(Parameters parameters) {
        return form.prior(model.trend(), parameters).estimatedFrom(observations).system();
    }

    Parameters parameters(double[] vector) {
        List<Double> values = IntStream.range(0, units.length)
                .mapToObj(i -> units[i] * Math.exp(vector[i]))
                .toList();
        return new Parameters(values.get(0), values.subList(1, dimension + 1), values.get(dimension + 1));
    }

    double[] vector(Parameters parameters) {
        double rescale = profiled ? units[0] / parameters.variance() : 1;
        double[] vector = new double[units.length];
        for (int i = 0; i < vector.length; i++) {
            double value = i == 0
                    ? parameters.variance()
                    : i <= dimension ? parameters.ranges().get(i - 1) : parameters.noiseVariance() * rescale;
            vector[i] = lower[i] == upper[i] ? 0 : Math.max(lower[i], Math.log(value / units[i]));
        }
        return vector;
    }
}
