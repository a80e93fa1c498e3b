package org.sonde.design.interval;

import java.util.ArrayList;
import java.util.List;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Warp;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * The 95% credible interval of a quantity that a goal computes from an output, such as a probability or a quantile. The
 * goal computes it on each of some {@link #paths}, and gives the results to {@link #interval}.
 *
 * @param count of the paths
 * @param mostPivots how many of the first points are drawn jointly; what they leave is drawn for each point alone
 * @param unexplained the share of the greatest variance that the joint draw may leave
 */
public record PathInterval(int count, int mostPivots, double unexplained) {
    /** A prediction is taken as sure within this many standard deviations. */
    public static final double SURE = 3;

    /** Paths that are all but exact, for up to a few hundred points. */
    public static final PathInterval EXACT = new PathInterval(1000, Integer.MAX_VALUE, 1e-6);

    /**
     * The inflation is learnt where runs were made, and the errors elsewhere may be much greater or much less. So each
     * path has a factor of its own, which gives it Student's law with so many degrees of freedom.
     */
    private static final int FREEDOM = 4;

    /** Fewer, approximate paths, for thousands of points. */
    public static PathInterval lowRank(int mostPivots) {
        return new PathInterval(200, mostPivots, 0.002);
    }

    /**
     * Sample paths on the model's latent scale, one in each row. Each is followed by its mirror image, which is
     * equally likely. The model and its rivals each give an equal share.
     *
     * @param inflation multiplies each path's difference from its mean, as Student's factor does
     */
    public double[][] paths(OutputModel model, double inflation, Points points, RandomStream random) {
        List<OutputModel> models = Lists.concat(List.of(model), model.rivals());
        List<double[]> paths = new ArrayList<>();
        for (OutputModel each : models) {
            JointPrediction joint = each.latent().predictJointly(points);
            int pairs = (count / 2 + models.size() - 1) / models.size();
            Warp from = each.warp();
            for (double[] departure :
                    joint.departures(pairs, Math.min(mostPivots, points.size()), unexplained, random)) {
                double factor = inflation
                        * studentFactor(Math.min(FREEDOM, each.latent().degreesOfFreedom()), random);
                for (int sign = -1; sign <= 1; sign += 2) {
                    double[] path = joint.means();
                    Rows.addScaled(path, sign * factor, departure);
                    paths.add(
                            from.equals(model.warp())
                                    ? path
                                    : Rows.map(path, value -> model.toLatent(from.invert(value))));
                }
            }
        }
        return paths.subList(0, count).toArray(double[][]::new);
    }

    /** √(ν / χ²): the variance is estimated, which turns the normal posterior into Student's. */
    private static double studentFactor(int degreesOfFreedom, RandomStream random) {
        double[] normals = random.normals(Math.max(1, degreesOfFreedom));
        return Math.sqrt(normals.length / Rows.dot(normals, normals));
    }

    /**
     * A value, with the central 95% of the paths' results as its interval.
     *
     * @param samplingError the standard deviation of the error from sampling the inputs. It is added to each result
     */
    public static Estimate interval(double value, double[] onEachPath, double samplingError, RandomStream random) {
        return Estimate.among(value, Rows.map(onEachPath, result -> result + samplingError * random.normal()));
    }
}
