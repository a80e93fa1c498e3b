package org.sonde.gp.uncertainty;

import java.util.Arrays;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;

/** How far a posterior's word is discounted. */
public final class Doubt {
    /**
     * Sample paths' departures from the mean are stretched by this. Parameters that are fitted and then taken as known
     * make a posterior too narrow, and more so when it has chosen its own runs.
     */
    public static final double STRETCH = 2;

    private Doubt() {}

    /** Sample paths, one a row, stretched by {@link #STRETCH} and by Student's factor. */
    public static double[][] paths(Posterior posterior, Points points, int count, RandomStream random) {
        JointPrediction prediction = posterior.predictJointly(points);
        double[][] drawn = prediction.samplePaths((count + 1) / 2, random);
        double[][] paths = new double[count][points.size()];
        for (int k = 0; k < count; k++) {
            // A path's mirror image is as likely, and costs nothing.
            double stretch = (k % 2 == 0 ? STRETCH : -STRETCH) * studentFactor(posterior.degreesOfFreedom(), random);
            double[] path = drawn[k / 2];
            Arrays.setAll(paths[k], i -> prediction.mean(i) + stretch * (path[i] - prediction.mean(i)));
        }
        return paths;
    }

    /** √(ν / χ²): the variance is estimated, which turns the normal posterior into Student's. */
    private static double studentFactor(int degreesOfFreedom, RandomStream random) {
        double[] normals = random.normals(Math.max(1, degreesOfFreedom));
        return Math.sqrt(normals.length / Rows.dot(normals, normals));
    }
}
