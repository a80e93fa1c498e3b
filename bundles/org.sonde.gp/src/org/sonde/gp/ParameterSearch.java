package org.sonde.gp;

import java.util.ArrayList;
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
 * Maximises a likelihood for one kernel. The search vector holds the logarithms of the variance, the length scales and the noise
 * variance, each divided by a unit taken from the data; a parameter that is given has equal bounds.
 */
final class ParameterSearch {
    private static final double LOG_LENGTH_SCALE_BOUND = Math.log(1000);
    private static final double TOLERANCE = 1e-4;
    private static final double COARSE_TOLERANCE = 0.02;

    /** A first fit to very many runs starts from the optimum and the Hessian of a cheap fit, to one in this many of the runs. */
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

    /**
     * Whether the variance is profiled out. If no noise variance is given, the best variance has a closed form, and the search is
     * over the ratio of the noise variance to it.
     */
    private final boolean profiled;

    private final boolean flat;

    /** Keeps its sites between evaluations, so a search with runs that are intervals is for one thread. */
    private final ExpectationPropagation propagation;

    /** The observations are on the latent scale of the form. */
    ParameterSearch(Model model, ModelForm form, Observations observations) {
        this.model = model;
        this.form = form;
        this.observations = observations;
        propagation = new ExpectationPropagation(observations);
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
                    "the output's values differ by " + size + ", which is too large or too small to compute with");
        }
        profiled = !flat
                && model.variance().isEmpty()
                && model.noiseVariance().orElse(0.0) == 0
                && !observations.hasKnownNoise()
                && !observations.hasIntervals();
        bound(0, profiled ? Optional.of(scale) : model.variance(), scale, -20, 20);
        Frame frame = new Frame(observations);
        for (int j = 0; j < dimension; j++) {
            int input = j;
            bound(
                    1 + j,
                    model.ranges().map(given -> given.get(input)),
                    Likelihood.typicalLengthScale(frame, j, dimension),
                    -LOG_LENGTH_SCALE_BOUND,
                    LOG_LENGTH_SCALE_BOUND);
        }
        bound(dimension + 1, model.noiseVariance(), scale, Math.log(Posterior.LEAST_JITTER), Math.log(1e4));
    }

    /**
     * Searches on at most {@link #MOST_RUNS} of the observations, and conditions on all of them. More runs would hardly change
     * the length scales, and each step of a search costs the cube of their number. The variance is still estimated from all.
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
        ModelForm form = ModelForm.of(found.kernel());
        return new ParameterSearch(model, found.jump().map(form::with).orElse(form), observations)
                .posterior(found.parameters());
    }

    private void bound(int index, Optional<Double> given, double unit, double least, double most) {
        units[index] = given.orElse(unit);
        lower[index] = given.isPresent() ? 0 : least;
        upper[index] = given.isPresent() ? 0 : most;
    }

    Posterior run(Optional<Parameters> warmStart) {
        if (flat) {
            // Equal values make a variance of 0 the likeliest, and say nothing about the length scales.
            return new Posterior(process(parameters(isotropic(lower[0], 0, lower[dimension + 1]))));
        }
        // With many runs, one more hardly moves the optimum. So only the likeliest start is used, with a coarse
        // tolerance.
        boolean settled = warmStart.isPresent() && observations.size() > model.enoughRuns(dimension);
        Optional<Observations> subset = warmStart.isEmpty() ? subset() : Optional.empty();
        if (subset.isPresent()) {
            return after(subset.get(), fewer -> fewer.run(warmStart));
        }
        BoundedBfgs search = new BoundedBfgs(lower, upper, settled ? COARSE_TOLERANCE : TOLERANCE);
        Stream<double[]> starts = Stream.concat(warmStart.map(this::vector).stream(), coldStarts());
        if (settled) {
            starts = Stream.of(likeliest(starts));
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

    /** Searches on the subset first, and then on all the runs, starting from the subset's optimum and Hessian. */
    private Posterior after(Observations subset, Function<ParameterSearch, Posterior> search) {
        ParameterSearch fewer = new ParameterSearch(model, form, subset);
        Parameters start = search.apply(fewer).prior().parameters();
        DMatrixRMaj hessian = fewer.curvature(start);
        CommonOps_DDRM.scale(THINNING, hessian);
        return posterior(new BoundedBfgs(lower, upper, COARSE_TOLERANCE)
                .minimise(this::objective, vector(start), hessian)
                .point());
    }

    /**
     * The objective's Hessian, from differences of its gradient. Its eigenvalues are made positive, so that a search
     * may start from it.
     */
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

    /**
     * Searches from one start that is assumed to be near the optimum, with a coarse tolerance that is enough to compare
     * models.
     */
    Posterior refine(Parameters start) {
        Optional<Observations> subset = subset();
        if (subset.isPresent()) {
            return after(subset.get(), fewer -> fewer.refine(start));
        }
        return posterior(new BoundedBfgs(lower, upper, COARSE_TOLERANCE)
                .minimise(this::objective, vector(start))
                .point());
    }

    /**
     * Refines the likeliest of some starts, and of starts with equal length scales if asked. A start with no noise
     * could never gain any, since the search is over its logarithm. So if the noise is estimated, such a start is tried
     * with several.
     */
    Posterior refine(List<Parameters> starts, boolean alsoEqualLengthScales) {
        List<double[]> vectors =
                new ArrayList<>(starts.stream().map(this::vector).toList());
        boolean noiseless = isFree(dimension + 1) && starts.stream().allMatch(start -> start.noiseVariance() == 0);
        if (alsoEqualLengthScales || noiseless) {
            DoubleStream.of(-1, 0.5, 2).forEach(logLengthScale -> vectors.add(isotropic(0, logLengthScale, -12)));
        }
        Stream<double[]> all = !noiseless
                ? vectors.stream()
                : vectors.stream()
                        .flatMap(vector -> DoubleStream.of(-14, -7).mapToObj(logNoise -> {
                            double[] noisy = vector.clone();
                            noisy[dimension + 1] = logNoise + (profiled ? 0 : vector[0]);
                            return noisy;
                        }));
        List<double[]> tried = all.map(this::withLikelyVariance).toList();
        return refine(
                tried.size() == 1 && profiled && !starts.isEmpty()
                        ? starts.get(0)
                        : parameters(tried.size() == 1 ? tried.get(0) : likeliest(tried.stream())));
    }

    /** With a known noise the best variance has no closed form, but the formula for no noise comes near to it. */
    private double[] withLikelyVariance(double[] vector) {
        if (profiled || !isFree(0) || observations.hasIntervals()) {
            return vector;
        }
        double[] moved = vector.clone();
        double likely =
                process(parameters(vector)).likelihood(model.estimation(), true).variance();
        moved[0] = Math.max(lower[0], Math.min(upper[0], Math.log(likely / units[0])));
        return moved;
    }

    private double[] likeliest(Stream<double[]> vectors) {
        return vectors.map(vector -> Map.entry(vector, -objective(vector).value()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** The law of a standardised prediction: Student's if the variance is integrated out, and not drawn. */
    Student predictiveLaw() {
        return profiled ? new Student(observations.size() - model.trend().size(dimension)) : Student.NORMAL;
    }

    /** A minimiser for a longer vector, whose further entries have no bounds. */
    BoundedBfgs minimiser(int length, double tolerance) {
        double[] least = Arrays.copyOf(lower, length);
        double[] most = Arrays.copyOf(upper, length);
        Arrays.fill(least, lower.length, length, Double.NEGATIVE_INFINITY);
        Arrays.fill(most, upper.length, length, Double.POSITIVE_INFINITY);
        return new BoundedBfgs(least, most, tolerance);
    }

    boolean isFree(int index) {
        return lower[index] < upper[index];
    }

    /** The log prior density: normal for the log length scales, and uniform for the other logarithms, all within their bounds. */
    double logPrior(double[] vector) {
        return IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] < lower[i] || vector[i] > upper[i]
                        ? Double.NEGATIVE_INFINITY
                        : isLengthScale(i) ? -0.5 * Math.pow(vector[i] / LengthScalePrior.SD, 2) : 0)
                .sum();
    }

    double[] drawFromPrior(RandomStream random) {
        return IntStream.range(0, units.length)
                .mapToDouble(i -> isLengthScale(i)
                        ? Math.max(lower[i], Math.min(upper[i], LengthScalePrior.SD * random.normal()))
                        : lower[i] + random.uniform() * (upper[i] - lower[i]))
                .toArray();
    }

    private boolean isLengthScale(int index) {
        return index >= 1 && index <= dimension;
    }

    Posterior posterior(double[] vector) {
        return posterior(parameters(vector));
    }

    Posterior posterior(Parameters found) {
        if (!profiled) {
            return new Posterior(process(found));
        }
        double variance = process(found).likelihood(model.estimation(), true).variance();
        // A trend that fits exactly leaves a variance of 0.
        double rescale = Math.max(variance / found.variance(), 1e-30);
        return new Posterior(
                process(new Parameters(found.variance() * rescale, found.ranges(), found.noiseVariance() * rescale)));
    }

    /**
     * The best of a few starts with equal length scales. With unknown noise, there is one start for low noise and one
     * for high.
     */
    private Stream<double[]> coldStarts() {
        List<Double> logNoises = model.noiseVariance().isPresent() ? List.of(0.0) : List.of(-12.0, -3.0);
        return logNoises.stream()
                .map(logNoise -> likeliest(DoubleStream.of(-2.5, -1.25, 0, 1.25)
                        .mapToObj(logLengthScale -> isotropic(0, logLengthScale, logNoise))));
    }

    private double[] isotropic(double logVariance, double logLengthScale, double logNoise) {
        double[] vector = new double[units.length];
        Arrays.setAll(
                vector,
                i -> Math.max(
                        lower[i],
                        Math.min(upper[i], i == 0 ? logVariance : i <= dimension ? logLengthScale : logNoise)));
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
        return process(parameters(vector)).likelihood(model.estimation(), profiled);
    }

    /** The least nugget is always added: switching it on and off would make the objective discontinuous. */
    private KrigedProcess process(Parameters parameters) {
        return propagation.condition(form.prior(model.trend(), parameters), Posterior.LEAST_JITTER);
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
