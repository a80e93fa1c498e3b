package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Finds the correlation function of a {@link VectorModel}. It maximises the mean of the profiled likelihoods of some numbers, since those are far from
 * independent. The search vector has the logarithms of the length scales, of the noise that all runs share, and of that of the remotest run.
 */
final class SharedSearch {
    private static final double TOLERANCE = 0.02;
    private static final double LEAST_LOG_NOISE = Math.log(Posterior.LEAST_JITTER);
    private static final double LOG_LENGTH_SCALE_BOUND = Math.log(1000);

    private final Model family;
    private final Points points;
    private final double[][] numbers;
    private final double[] remoteness;
    private final int dimension;
    /** The runs that the search uses: the least remote. */
    private final int[] nearest;

    private record Trial(Kernel kernel, InputScale scale, boolean noisy, double[] vector, double value) {}

    SharedSearch(Model family, Points points, double[][] numbers, double[] remoteness) {
        this.family = family;
        this.points = points;
        this.numbers = numbers;
        this.remoteness = remoteness;
        dimension = points.dimension();
        nearest = Arrays.stream(Ranks.rising(remoteness))
                .limit(family.enoughRuns(dimension))
                .sorted()
                .toArray();
    }

    /** The system of all the runs, with a prior variance of 1. */
    KrigingSystem run() {
        Set<String> allowed = family.tuning().candidates();
        List<Kernel> kernels = Stream.concat(
                        family.tuning().kernels().stream().limit(allowed.contains(KernelCandidate.NAME) ? 1 : 0),
                        family.kernels().stream())
                .toList();
        boolean noisy = !family.interpolates();
        double[] start = new double[dimension + 2];
        start[dimension] = -10;
        start[dimension + 1] = -8;
        Trial best = search(kernels.get(0), InputScale.LINEAR, noisy, start);
        Optional<InputScale> logarithms =
                ScaleCandidate.logarithmic(points).filter(any -> allowed.contains(ScaleCandidate.NAME));
        if (logarithms.isPresent()) {
            best = better(best, search(best.kernel, logarithms.get(), noisy, start), 0);
        }
        for (Kernel kernel : kernels.subList(1, kernels.size())) {
            best = better(best, search(kernel, best.scale, noisy, best.vector), Selection.LEAST_GAIN);
        }
        if (!noisy && allowed.contains(NoiseCandidate.NAME)) {
            // A slight noise hardly moves the length scales. A large one has made them short, so its search starts
            // afresh.
            double[] slight = best.vector.clone();
            slight[dimension] = -14;
            start[dimension] = -6;
            best = better(
                    best,
                    better(
                            search(best.kernel, best.scale, true, slight),
                            search(best.kernel, best.scale, true, start),
                            0),
                    Selection.LEAST_GAIN);
        }
        return system(best, IntStream.range(0, points.size()).toArray());
    }

    private static Trial better(Trial best, Trial other, double leastGain) {
        return other.value < best.value - leastGain ? other : best;
    }

    private Trial search(Kernel kernel, InputScale scale, boolean noisy, double[] start) {
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        Arrays.setAll(lower, i -> i < dimension ? -LOG_LENGTH_SCALE_BOUND : LEAST_LOG_NOISE);
        Arrays.setAll(
                upper, i -> i < dimension ? LOG_LENGTH_SCALE_BOUND : i == dimension && !noisy ? LEAST_LOG_NOISE : 0);
        Slope found = new BoundedBfgs(lower, upper, TOLERANCE)
                .minimise(vector -> objective(new Trial(kernel, scale, noisy, vector, 0)), start);
        return new Trial(kernel, scale, noisy, found.point(), found.value());
    }

    private Slope objective(Trial trial) {
        KrigingSystem shared = system(trial, nearest);
        List<Likelihood> each = Stream.of(numbers)
                .map(values -> new Likelihood(
                        shared.withValues(Arrays.stream(nearest)
                                .mapToDouble(run -> values[run])
                                .toArray()),
                        Estimation.PENALISED_REML,
                        true,
                        0))
                .toList();
        double value = -each.stream().mapToDouble(Likelihood::value).average().orElse(0);
        return new Slope(trial.vector, Double.isFinite(value) ? value : Double.POSITIVE_INFINITY, new Lazy<>(() -> {
            double[] sum = new double[dimension + 2];
            each.forEach(likelihood -> Rows.addScaled(sum, -1.0 / each.size(), likelihood.gradient()));
            // With a profiled variance, its entry is minus the derivative by the logarithm of all the noise together.
            double[] gradient = Arrays.copyOfRange(sum, 1, dimension + 3);
            gradient[dimension + 1] = -sum[0] - sum[dimension + 1];
            return gradient;
        }));
    }

    /** A smooth output leaves its tangent as the square of the distance, and the standard deviation of a remote run's noise grows alike. */
    private KrigingSystem system(Trial trial, int[] runs) {
        Frame frame = new Frame(points, trial.scale);
        List<Double> ranges = IntStream.range(0, dimension)
                .mapToObj(j -> Likelihood.typicalLengthScale(frame, j, dimension) * Math.exp(trial.vector[j]))
                .toList();
        double[] noise = Arrays.stream(runs)
                .mapToDouble(run -> Math.exp(trial.vector[dimension + 1]) * Math.pow(remoteness[run], 4))
                .toArray();
        return KrigingSystem.of(
                new Prior(
                        trial.kernel,
                        family.trend(),
                        new Parameters(1, ranges, trial.noisy ? Math.exp(trial.vector[dimension]) : 0)),
                new Observations(points.select(runs), new double[runs.length], noise).on(trial.scale),
                Posterior.LEAST_JITTER);
    }
}
