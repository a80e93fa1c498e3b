package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.gp.internal.kriging.JointNormal;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/** The joint posterior at some points. It stores one number for each pair of a point and a run. */
public final class JointPrediction extends Prediction {
    private final JointNormal joint;

    JointPrediction(JointNormal joint) {
        super(joint.marginals());
        this.joint = joint;
    }

    /** The covariance of each point here with one point of {@code other}, which comes from the same posterior. */
    public double[] covarianceWith(JointPrediction other, int point) {
        return joint.covariances(other.joint, point);
    }

    /** The whole matrix, in new arrays. */
    public double[][] covariance() {
        double[][] matrix = new double[size()][];
        for (int i = 0; i < size(); i++) {
            matrix[i] = covarianceWith(this, i);
            matrix[i][i] = variance(i);
        }
        return matrix;
    }

    /** Draws from the posterior at these points: one row per path. The points may repeat, and may include runs. */
    public double[][] samplePaths(int count, RandomStream random) {
        double[] means = means();
        double[][] root = joint.root(variances(), size(), 0);
        double[][] paths = new double[count][];
        double[][] normals = new double[count][];
        Arrays.setAll(paths, path -> means.clone());
        Arrays.setAll(normals, path -> random.normals(root.length));
        Rows.addCombinations(paths, normals, root);
        return paths;
    }

    /**
     * Sample paths minus the means, one row per path, for more points than {@link #samplePaths} can handle. They are
     * exact at the pivots, which are chosen among the first points. Elsewhere, the part that the pivots do not explain
     * is drawn independently for each point.
     *
     * @param pivots how many of the first points may be pivots
     * @param leftOver the share of the greatest variance among those points that may stay unexplained
     */
    public double[][] departures(int count, int pivots, double leftOver, RandomStream random) {
        double[] left = variances();
        double[][] root = joint.root(left, pivots, leftOver);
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
     * How the means here will change when some of the {@code candidates} are run: mean′ = mean + Σ zₖ rowₖ with
     * independent standard normal zₖ, and variance′ = variance − Σ rowₖ². A run that gives no information has a row of
     * zeros.
     */
    public double[][] updatesFrom(JointPrediction candidates, int... runs) {
        return joint.innovations()
                .of(
                        runs,
                        candidates.joint::dilutedVariance,
                        run -> candidates.covarianceWith(candidates, run),
                        run -> covarianceWith(candidates, run));
    }

    /**
     * Further rows like those of {@link #updatesFrom}, for the derivatives that one run will bring with its value.
     * There are none if the runs so far have no derivatives.
     */
    public double[][] updatesFromDerivatives(JointPrediction candidates, int run) {
        return joint.updatesFromDerivatives(candidates.joint, run);
    }
}
