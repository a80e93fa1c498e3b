package org.sonde.design.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.HiddenRegion;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** Finds the ball with no run that has the greatest share of the inputs, under their laws and ranges. */
final class EmptyBall {
    private static final int POINTS = 1024;

    /** A ball may grow by this factor. With no limit, a check would go right beside the run that it follows up. */
    private static final double MOST_GROWTH = 6;

    /** Among many inputs, no number of runs makes the balls small. This gain pays for about ten checks. */
    private static final double MOST_GAIN = 0.2;

    private final InputSpace space;
    private final List<double[]> points;
    private final double[][] scaled;

    EmptyBall(InputSpace space, Seed seed) {
        this.space = space;
        points = space.drawLikely(POINTS, seed.stream()).rows();
        scaled = Rows.columns(Points.of(space.dimension(), Lists.map(points, space::inWidths)));
    }

    /**
     * Its checks are the centres of the balls. A run that was far from its prediction may be at the edge of something
     * hidden. So a ball counts for more if it could grow past such runs.
     */
    HiddenRegion among(List<Run> runs, List<Run> surprises, Predicate<double[]> runnable) {
        double[] shares = shares(runs);
        double[] wider = shares(Lists.filter(runs, run -> !surprises.contains(run)));
        Arrays.setAll(shares, i -> runnable.test(points.get(i)) ? shares[i] : 0);
        double[] gains = Rows.of(shares.length, i -> Math.min(wider[i], MOST_GROWTH * shares[i]));
        return new HiddenRegion(
                Rows.max(shares),
                "Share of the inputs in the largest ball with no run, where a surprise could still be hidden:",
                Math.min(MOST_GAIN, Rows.max(gains)),
                Lists.at(Ranks.falling(gains), points::get));
    }

    /** For each point, the share of all the points that are nearer to it than any of the runs. */
    private double[] shares(List<Run> runs) {
        double[][] fromRuns = Rows.matrix(runs, run -> squares(space.inWidths(run.inputs())));
        return Rows.of(points.size(), i -> {
            double reach = Arrays.stream(Rows.column(fromRuns, i, 1)).min().orElse(Double.POSITIVE_INFINITY);
            return Arrays.stream(squares(Rows.column(scaled, i, 1)))
                            .filter(square -> square < reach)
                            .count()
                    / (double) points.size();
        });
    }

    private double[] squares(double[] point) {
        double[] squares = new double[points.size()];
        Rows.addSquaredDistances(squares, point, scaled);
        return squares;
    }
}
