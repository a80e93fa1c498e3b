package org.sonde.criteria.reliability.internal.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.design.Input;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * Looks for failure regions that the model cannot predict, because no run is near them. In normal scores, a half-space
 * whose probability is a tenth of the estimate would matter if it failed. If it contains no run, a run just inside it
 * checks it.
 */
final class EmptyHalfSpaces {
    private static final String LABEL =
            "Probability of the likeliest half-space with no run, where a surprise could still be hidden:";

    private static final double SHARE_THAT_MATTERS = 0.1;

    /**
     * How far inside the half-space a check is placed, in normal scores, so that it also lies in the neighbouring
     * half-spaces.
     */
    private static final double DEPTH = 0.3;

    /** Among many inputs the half-spaces never run out. This gain pays for a few checks. */
    private static final double GAIN = 0.09;
    /** A check with more derivatives than this tests the model so many times that it counts as two. */
    private static final int FEW_DERIVATIVES = 4;

    private static final int OBLIQUE_DIRECTIONS = 128;

    /**
     * Added to the priority of the axes. With many inputs there are too many directions to check, and a solver tends to
     * switch its behaviour along one input.
     */
    private static final double AXIS_BONUS = 2;

    private EmptyHalfSpaces() {}

    /** The likeliest half-space with no run. The checks start where the runs fall shortest of a half-space. */
    static HiddenRegion find(List<Input> inputs, JointLaw law, EventModel model, Integral integral, Seed seed) {
        int dimension = law.dimension();
        double distance =
                -Normal.quantile(SHARE_THAT_MATTERS * Math.max(integral.value(), EventProbability.RESOLUTION));

        List<double[]> directions = directions(
                inputs, Rows.map(model.directions(), each -> integral.opposite() ? -each : each), seed.stream());
        List<double[]> runs = law.toStandardNormal(model.runs()).rows();
        double[] shortfalls =
                Rows.of(directions, direction -> distance - Rows.max(Rows.of(runs, run -> Rows.dot(direction, run))));
        directions.forEach(direction -> Rows.scale(direction, distance + DEPTH));
        Points checks = law.fromStandardNormal(Points.of(dimension, directions));
        double[] zScores = model.zScores(checks);
        Points reached = law.toStandardNormal(checks);
        int[] safe = Ranks.where(
                checks.size(),
                k -> isReached(directions.get(k), reached.row(k)) && zScores[k] < 0 != integral.opposite());
        double size = Rows.max(Rows.append(Rows.at(safe, k -> Normal.cdf(shortfalls[k] - distance)), 0));
        int[] open = Arrays.stream(safe).filter(k -> shortfalls[k] > 0).toArray();
        int[] order = Ranks.falling(Rows.at(open, k -> shortfalls[k] + (k < 2 * dimension ? AXIS_BONUS : 0)));
        return new HiddenRegion(
                size,
                LABEL,
                model.derivatives() > FEW_DERIVATIVES ? GAIN / 2 : GAIN,
                Lists.at(order, rank -> checks.row(open[rank])));
    }

    /** A discrete law may have no value so far out. */
    private static boolean isReached(double[] wanted, double[] scores) {
        return Rows.dot(wanted, scores) > 0.5 * Rows.dot(wanted, wanted);
    }

    /**
     * Unit vectors: both ways along each axis, then at random. An input with no effect has 0 in all. A failure on the
     * safe side of a monotone input implies a likelier one on its other side, so only the axis goes there, as a test of
     * the claim.
     */
    private static List<double[]> directions(List<Input> inputs, double[] unsafe, RandomStream random) {
        int dimension = inputs.size();
        List<double[]> directions = new ArrayList<>();
        for (int k = 0; k < 2 * dimension; k++) {
            directions.add(new double[dimension]);
            directions.get(k)[k / 2] = !inputs.get(k / 2).reachesOutputs() ? 0 : k % 2 == 0 ? 1 : -1;
        }
        for (int k = 0; k < OBLIQUE_DIRECTIONS; k++) {
            double[] direction = random.normals(dimension);
            Arrays.setAll(
                    direction, j -> inputs.get(j).reachesOutputs() && direction[j] * unsafe[j] >= 0 ? direction[j] : 0);
            if (Rows.length(direction) > 0) {
                Rows.scale(direction, 1 / Rows.length(direction));
                directions.add(direction);
            }
        }
        return directions;
    }
}
