package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Estimates the hyperparameters of the discrepancy between two levels by penalised REML. The fine runs are few, so the length scales share a
 * centre, and each may leave it only at a price. The search vector has the logarithms of the standard deviation, of the noise and of that centre,
 * and then of each length scale's ratio to the centre.
 */
final class DiscrepancySearch {
    /** The prior of the standard deviation: its median as a share of the fine runs' spread, and the deviation of its logarithm. */
    private static final double USUAL_SIZE = 0.1;

    private static final double SIZE_SD = 2.5;
    private static final double RATIO_SD = 1;
    private static final int MOST_OWN_LENGTH_SCALES = 12;
    private static final int FEWEST_RUNS_FOR_NOISE = 8;
    private static final double LEAST_DEVIANCE_GAIN_OF_NOISE = 4;
    private static final double STEP = 1e-4;

    private final Model model;
    private final JoinedSystem.Runs runs;
    private final int dimension;
    private final int length;
    private final double unit;
    private double ratio;

    DiscrepancySearch(Model model, JoinedSystem.Runs runs) {
        this.model = model;
        this.runs = runs;
        dimension = runs.fine().points().dimension();
        length = 3
                + (dimension > 1
                                && dimension <= MOST_OWN_LENGTH_SCALES
                                && runs.fine().size() <= Model.MANY_RUNS
                        ? dimension
                        : 0);
        unit = USUAL_SIZE * runs.fine().spread();
    }

    /** ρ is part of the covariance and of the trend, so its estimate and the search take turns. */
    JoinedSystem run() {
        boolean noisy = model.noiseVariance().isEmpty();
        double[] start = new double[length];
        start[1] = -2;
        ratio = system(start, noisy).estimatedRatio();
        Slope best = search(start, noisy);
        ratio = system(best.point(), noisy).estimatedRatio();
        best = search(best.point(), noisy);
        if (!noisy
                && model.tuning().candidates().contains(NoiseCandidate.NAME)
                && runs.fine().size() >= FEWEST_RUNS_FOR_NOISE) {
            start = best.point().clone();
            start[1] = start[0] - 1;
            Slope withNoise = search(start, true);
            if (withNoise.value() < best.value() - LEAST_DEVIANCE_GAIN_OF_NOISE) {
                return system(withNoise.point(), true);
            }
        }
        return system(best.point(), noisy);
    }

    private Slope search(double[] start, boolean noisy) {
        double[] lower = new double[length];
        double[] upper = new double[length];
        Arrays.setAll(lower, i -> i < 2 ? -12 : -6);
        Arrays.fill(upper, 6);
        return new BoundedBfgs(lower, upper, 0.01)
                .minimise(
                        vector -> {
                            double value = deviance(vector, noisy);
                            return new Slope(
                                    vector,
                                    value,
                                    new Lazy<>(() -> IntStream.range(0, length)
                                            .mapToDouble(i -> {
                                                double[] moved = vector.clone();
                                                moved[i] += STEP;
                                                return (deviance(moved, noisy) - value) / STEP;
                                            })
                                            .toArray()));
                        },
                        start);
    }

    private double deviance(double[] vector, boolean noisy) {
        return system(vector, noisy).deviance()
                + Math.pow(vector[0] / SIZE_SD, 2)
                + Math.pow(vector[2] / LengthScalePrior.SD, 2)
                + Arrays.stream(vector, 3, length)
                        .map(log -> Math.pow(log / RATIO_SD, 2))
                        .sum();
    }

    private JoinedSystem system(double[] vector, boolean noisy) {
        List<Double> ranges = IntStream.range(0, dimension)
                .mapToObj(j -> Likelihood.typicalLengthScale(runs.frame(), j, dimension)
                        * Math.exp(vector[2] + (length > 3 ? vector[3 + j] : 0)))
                .toList();
        return new JoinedSystem(
                runs,
                new Parameters(
                        Math.pow(unit * Math.exp(vector[0]), 2),
                        ranges,
                        noisy
                                ? Math.pow(unit * Math.exp(vector[1]), 2)
                                : model.noiseVariance().orElse(0.0)),
                ratio);
    }
}
