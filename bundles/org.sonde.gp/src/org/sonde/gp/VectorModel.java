package org.sonde.gp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/**
 * A model of many numbers that share one correlation function, such as the points of a curve (Conti and O'Hagan, 2010). One factorisation serves them
 * all. The covariance of two numbers' errors at a point is the {@link #shape}'s variance there, times the dot product of their {@link #contrasts}.
 * Immutable.
 */
public final class VectorModel {
    private final KrigingSystem system;
    private final View view;

    private VectorModel(KrigingSystem system, View view) {
        this.system = system;
        this.view = view;
    }

    /** The means of some numbers, one row for each; and the {@link #shape}'s variances. */
    public record Means(double[][] rows, double[] variances) {}

    /**
     * Estimates the correlation function.
     *
     * @param leading a few of the numbers, or combinations of them, each with a value for every run. They must vary
     * @param remoteness for each run, from 0 to 1, how far its results are from those that matter. Remote runs may be given a noise, so that they do
     *     not spoil the model where it matters
     * @throws CannotFitException if the runs do not determine a model
     */
    public static VectorModel fit(
            Model family, Features features, Points runs, double[][] leading, double[] remoteness) {
        int fewest = Math.max(
                family.fewestRuns(features.all().size()),
                family.trend().size(features.all().size()) + 2);
        if (runs.size() < fewest) {
            throw new CannotFitException(
                    "it takes at least " + fewest + " runs with a result, and the study has " + runs.size());
        }
        return new VectorModel(
                new SharedSearch(family, features.of(runs), leading, remoteness).run(),
                new View(features, runs, Optional.empty()));
    }

    /** A process with a prior variance of 1, whose covariance all the numbers share. Its means are of no use. */
    public Posterior shape() {
        return new Posterior(new ViewedProcess(new KrigedProcess(system), view));
    }

    /** What the trend and the correlation leave of a number's values, scaled so that their sum of squares is the REML estimate of its variance. */
    public double[] contrasts(double[] values) {
        double[] residual = system.factor.solveLower(values);
        system.trend.removeSpan(residual);
        Rows.scale(residual, 1 / Math.sqrt(values.length - system.trend.size()));
        return residual;
    }

    /** The predictor of some numbers, each of which has a value for every run. It may be shared between threads. */
    public Function<Points, Means> predictor(double[][] numbers) {
        double[][] factors = Stream.of(numbers)
                .map(values -> {
                    double[] solved = system.factor.solveLower(values);
                    return DoubleStream.concat(
                                    Arrays.stream(solved), Arrays.stream(system.trend.removeSpan(solved.clone())))
                            .toArray();
                })
                .toArray(double[][]::new);
        return points -> {
            JointPrediction joint =
                    KrigingCovariance.predict(system, view.features().of(points));
            double[][] means = new double[numbers.length][points.size()];
            Rows.addCombinations(means, factors, ((KrigingCovariance) joint.covariance).weights());
            return new Means(means, joint.variances());
        };
    }
}
