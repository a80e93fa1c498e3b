package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.PivotedCholesky;
import org.sonde.numerics.dense.Rows;

/** The joint posterior at some points. It stores one number for each pair of a point and a run. */
public final class JointPrediction extends Prediction {
    private final KrigingSystem system;
    private final double[][] scaled;

    /** v = L⁻¹ r(x), one row per run. The covariance is σ² (r − v·v′ + w·w′). */
    private final double[][] explained;

    /** w = R⁻ᵀ f(x) − Qᵀ v, one row per coefficient of the trend. */
    private final double[][] trendError;

    /** √γ f(x). {@link KrigingSystem#lift} adds its products to the covariance, so they are subtracted here. Empty if γ is 0. */
    private final double[][] lifted;

    private final StructureAtPoints structure;

    private JointPrediction(
            KrigingSystem system,
            double[][] scaled,
            double[][] explained,
            double[][] trendError,
            double[][] lifted,
            StructureAtPoints structure,
            double[] means,
            double[] variances) {
        super(means, variances);
        this.system = system;
        this.scaled = scaled;
        this.explained = explained;
        this.trendError = trendError;
        this.lifted = lifted;
        this.structure = structure;
    }

    static JointPrediction of(KrigingSystem system, Points points) {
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
        return new JointPrediction(system, scaled, explained, trendError, lifted, structure, means, variances);
    }

    /** The covariance of each point here with one point of {@code other}, which comes from the same posterior. */
    public double[] covarianceWith(JointPrediction other, int point) {
        if (other.system != system) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] row = system.prior.kernel().correlations(Rows.column(other.scaled, point, 1), scaled, size());
        structure.adjustCovariances(row, other.structure, point);
        Rows.addCombination(row, Rows.column(other.explained, point, -1), explained);
        Rows.addCombination(row, Rows.column(other.trendError, point, 1), trendError);
        Rows.addCombination(row, Rows.column(other.lifted, point, -1), lifted);
        Rows.scale(row, system.prior.parameters().variance());
        return row;
    }

    /** The whole matrix, in new arrays. */
    public double[][] covariance() {
        double[][] covariance = new double[size()][];
        for (int i = 0; i < size(); i++) {
            covariance[i] = covarianceWith(this, i);
            covariance[i][i] = variance(i);
        }
        return covariance;
    }

    /** Draws from the posterior at these points: one row per path. The points may repeat, and may include runs. */
    public double[][] samplePaths(int count, RandomStream random) {
        double[] means = means();
        double[] variances = variances();
        double[][] root = PivotedCholesky.factor(variances, i -> covarianceWith(this, i), negligibleVariance());
        double[][] paths = new double[count][];
        double[][] normals = new double[count][];
        Arrays.setAll(paths, path -> means.clone());
        Arrays.setAll(normals, path -> random.normals(root.length));
        Rows.addCombinations(paths, normals, root);
        return paths;
    }

    /**
     * Sample paths minus the means, one row per path, for more points than {@link #samplePaths} can handle. They are exact at the
     * pivots, which are chosen among the first points. Elsewhere, the part that the pivots do not explain is drawn independently
     * for each point.
     *
     * @param pivots how many of the first points may be pivots
     * @param leftOver the share of the greatest variance among those points that may stay unexplained
     */
    public double[][] departures(int count, int pivots, double leftOver, RandomStream random) {
        double[] left = variances();
        double negligible = Math.max(
                negligibleVariance(),
                leftOver * Arrays.stream(left, 0, pivots).max().orElse(0));
        double[][] root = PivotedCholesky.factor(left, i -> covarianceWith(this, i), negligible, pivots);
        Stream.of(root).forEach(row -> Rows.addSquares(left, -1, row));
        Arrays.setAll(left, i -> Math.sqrt(Math.max(0, left[i])));
        double[][] paths = new double[count][size()];
        double[][] normals = new double[count][];
        for (int path = 0; path < count; path++) {
            normals[path] = random.normals(root.length);
            Arrays.setAll(paths[path], i -> left[i] * random.normal());
        }
        Rows.addCombinations(paths, normals, root);
        return paths;
    }

    /**
     * How the means here will change when some of the {@code candidates} are run: mean′ = mean + Σ zₖ rowₖ with independent
     * standard normal zₖ, and variance′ = variance − Σ rowₖ². A run that gives no information has a row of zeros.
     */
    public double[][] updatesFrom(JointPrediction candidates, int... runs) {
        double noise = system.prior.parameters().noiseVariance()
                + system.nugget * system.prior.parameters().variance();
        return new Innovations(noise, negligibleVariance())
                .of(
                        runs,
                        candidates::variance,
                        run -> candidates.covarianceWith(candidates, run),
                        run -> covarianceWith(candidates, run));
    }

    private double negligibleVariance() {
        return Posterior.ROUNDING
                * Math.max(1, system.lift)
                * system.prior.parameters().variance();
    }
}
