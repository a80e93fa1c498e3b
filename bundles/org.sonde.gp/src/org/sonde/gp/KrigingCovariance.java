package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Rows;

/** The covariance of one process at some points. It stores one number for each pair of a point and a run. */
final class KrigingCovariance implements Covariance {
    private final KrigingSystem system;
    private final double[][] scaled;

    /** v = L⁻¹ r(x), one row per run. The covariance is σ² (r − v·v′ + w·w′). */
    private final double[][] explained;

    /** w = R⁻ᵀ f(x) − Qᵀ v, one row per coefficient of the trend. */
    private final double[][] trendError;

    /** √γ f(x). {@link KrigingSystem#lift} adds its products to the covariance, so they are subtracted here. Empty if γ is 0. */
    private final double[][] lifted;

    private final StructureAtPoints structure;

    private KrigingCovariance(
            KrigingSystem system,
            double[][] scaled,
            double[][] explained,
            double[][] trendError,
            double[][] lifted,
            StructureAtPoints structure) {
        this.system = system;
        this.scaled = scaled;
        this.explained = explained;
        this.trendError = trendError;
        this.lifted = lifted;
        this.structure = structure;
    }

    static JointPrediction predict(KrigingSystem system, Points points) {
        Prior prior = system.prior;
        double[][] scaled =
                system.frame.inLengthScales(points, prior.parameters().ranges());
        double[][] explained = new double[system.observations.size()][];
        Arrays.setAll(explained, i -> prior.kernel().correlations(system.scaledRuns[i], scaled, points.size()));
        StructureAtPoints structure = prior.structure().at(points, system, explained);
        system.factor.solveLowerInPlace(explained);
        double[][] trendError = system.basis(points);
        system.trend.solveTransposedInPlace(trendError);

        double[] means = new double[points.size()];
        Rows.addCombination(means, system.residual, explained);
        Rows.addCombination(means, system.trendCoordinates, trendError);
        Arrays.setAll(means, i -> means[i] + system.offset);

        double[] variances = new double[points.size()];
        Arrays.fill(variances, prior.atZero());
        structure.adjustVariances(variances);
        double[][] lifted = system.lift > 0 ? system.basis(points) : new double[0][];
        for (double[] row : lifted) {
            Rows.scale(row, Math.sqrt(system.lift));
            Rows.addSquares(variances, -1, row);
        }
        for (double[] row : explained) {
            Rows.addSquares(variances, -1, row);
        }
        for (int k = 0; k < trendError.length; k++) {
            double[] negated = system.trend.direction(k).clone();
            Rows.scale(negated, -1);
            Rows.addCombination(trendError[k], negated, explained);
            Rows.addSquares(variances, 1, trendError[k]);
        }
        Rows.scale(variances, prior.parameters().variance());
        return new JointPrediction(
                means, variances, new KrigingCovariance(system, scaled, explained, trendError, lifted, structure));
    }

    /** The rows of v and then of w, not copied. For any values y, the mean is their combination with L⁻¹y and then Qᵀ L⁻¹y. */
    double[][] weights() {
        return Stream.concat(Stream.of(explained), Stream.of(trendError)).toArray(double[][]::new);
    }

    @Override
    public double[] with(Covariance there, int point) {
        if (!(there instanceof KrigingCovariance other) || other.system != system) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] row =
                system.prior.kernel().correlations(Rows.column(other.scaled, point, 1), scaled, scaled[0].length);
        structure.adjustCovariances(row, other.structure, point);
        Rows.addCombination(row, Rows.column(other.explained, point, -1), explained);
        Rows.addCombination(row, Rows.column(other.trendError, point, 1), trendError);
        Rows.addCombination(row, Rows.column(other.lifted, point, -1), lifted);
        Rows.scale(row, system.prior.parameters().variance());
        return row;
    }

    @Override
    public Innovations innovations() {
        Parameters parameters = system.prior.parameters();
        return new Innovations(
                parameters.noiseVariance() + system.observations.nextNoise() + system.nugget * parameters.variance(),
                Posterior.ROUNDING * Math.max(1, system.lift) * parameters.variance());
    }
}
