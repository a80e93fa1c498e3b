package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Rows;

/**
 * The covariance of a {@link JoinedProcess} at some points. Its rows are those of {@link KrigingCovariance}, in the output's units.
 *
 * @param scaled the points in the discrepancy's length scales
 */
record JoinedCovariance(
        JoinedSystem system, CoarseLevel.At coarse, double[][] scaled, double[][] explained, double[][] trendError)
        implements Covariance {
    static JointPrediction predict(JoinedSystem system, Points points) {
        JoinedSystem.Runs runs = system.runs;
        CoarseLevel.At coarse = runs.coarse().at(points);
        double[][] scaled = runs.frame().inLengthScales(points, system.parameters.ranges());
        double[][] explained = new double[runs.fine().size()][];
        Arrays.setAll(explained, i -> prior(system, coarse, scaled, runs.there(), system.scaled, i));
        system.factor.solveLowerInPlace(explained);
        double[][] trendError = runs.basis(coarse);
        system.trend.solveTransposedInPlace(trendError);
        double[] means = new double[points.size()];
        Rows.addCombination(means, system.residual, explained);
        Rows.addCombination(means, system.trendCoordinates, trendError);
        Arrays.setAll(means, i -> means[i] + runs.fine().value(0));
        double[] variances = new double[means.length];
        Arrays.setAll(
                variances,
                i -> system.parameters.variance()
                        + Math.pow(system.ratio * coarse.slopes()[i], 2)
                                * coarse.latent().variance(i));
        Stream.of(explained).forEach(row -> Rows.addSquares(variances, -1, row));
        for (int k = 0; k < trendError.length; k++) {
            Rows.addCombination(
                    trendError[k],
                    Arrays.stream(system.trend.direction(k))
                            .map(entry -> -entry)
                            .toArray(),
                    explained);
            Rows.addSquares(variances, 1, trendError[k]);
        }
        return new JointPrediction(
                means, variances, new JoinedCovariance(system, coarse, scaled, explained, trendError));
    }

    /** The covariance, before any fine run, of some points with one of some others. */
    private static double[] prior(
            JoinedSystem system,
            CoarseLevel.At here,
            double[][] scaled,
            CoarseLevel.At there,
            double[][] thereScaled,
            int point) {
        double[] row = here.covarianceWith(there, point, system.ratio * system.ratio);
        Rows.addScaled(
                row,
                system.parameters.variance(),
                JoinedSystem.KERNEL.correlations(Rows.column(thereScaled, point, 1), scaled, row.length));
        return row;
    }

    @Override
    public double[] with(Covariance there, int point) {
        if (!(there instanceof JoinedCovariance other) || other.system != system) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] row = prior(system, coarse, scaled, other.coarse, other.scaled, point);
        Rows.addCombination(row, Rows.column(other.explained, point, -1), explained);
        Rows.addCombination(row, Rows.column(other.trendError, point, 1), trendError);
        return row;
    }

    @Override
    public Innovations innovations() {
        return new Innovations(
                system.parameters.noiseVariance() + system.runs.fine().nextNoise() + system.nugget,
                Posterior.ROUNDING
                        * (system.parameters.variance()
                                + system.ratio
                                        * system.ratio
                                        * system.runs
                                                .coarse()
                                                .model()
                                                .latent()
                                                .prior()
                                                .parameters()
                                                .variance()));
    }

    /** What a coarser run tells about these points, given what it tells about the coarse level here and then at the fine runs. */
    RunEffect of(RunEffect below) {
        int size = coarse.values().length;
        double[] atRuns = new double[explained.length];
        Arrays.setAll(atRuns, i -> -system.ratio * system.runs.there().slopes()[i] * below.covariances()[size + i]);
        double[] solved = system.factor.solveLower(atRuns);
        double[] alongTrend = IntStream.range(0, trendError.length)
                .mapToDouble(k -> Rows.dot(system.trend.direction(k), solved))
                .toArray();
        double[] covariances = new double[size];
        Arrays.setAll(covariances, i -> system.ratio * coarse.slopes()[i] * below.covariances()[i]);
        Rows.addCombination(covariances, solved, explained);
        Rows.addCombination(covariances, alongTrend, trendError);
        return new RunEffect(
                covariances, below.variance() - Rows.dot(solved, solved) + Rows.dot(alongTrend, alongTrend));
    }
}
