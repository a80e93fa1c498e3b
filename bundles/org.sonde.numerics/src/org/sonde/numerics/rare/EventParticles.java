package org.sonde.numerics.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.TemperedSampler;
import org.sonde.numerics.special.Normal;

/**
 * Finds where an event happens. The particles are normal scores. They start from a normal law so wide that rare events
 * are common under it, and are tempered towards input density × probability of the event. A method that raises the
 * output level by level could instead follow a gentle slope, and lead all the particles to a region of minor
 * probability.
 */
final class EventParticles implements Move {
    /** Multiplies the model's standard deviations, so that regions where the event is just possible get particles. */
    static final double WIDENING = 2;

    private static final int PARTICLES = 1024;
    private static final double STARTING_VARIANCE = 9;

    /** In many dimensions a little more variance reaches as far, and more would take many stages to undo. */
    private final double startingVariance;

    private double stride = 0.5;

    private EventParticles(int dimension) {
        startingVariance = 1 + (STARTING_VARIANCE - 1) * Math.min(1, (double) NormalMixture.FEW_DIMENSIONS / dimension);
    }

    /** {@code zScores} gives the event's z-score at each point. */
    static Points of(int dimension, Function<Points, double[]> zScores, RandomStream random) {
        EventParticles move = new EventParticles(dimension);
        double[][] start = new double[dimension][];
        Arrays.setAll(start, j -> Rows.map(random.normals(4 * PARTICLES), z -> z * Math.sqrt(move.startingVariance)));
        Function<Points, DoubleFunction<double[]>> density = scores -> {
            double[] squares = squares(scores);
            double[] found = zScores.apply(scores);
            return TemperedSampler.between(
                    Rows.map(squares, square -> -0.5 * square / move.startingVariance),
                    Rows.of(found.length, i -> Normal.logCdf(found[i] / WIDENING) - 0.5 * squares[i]));
        };
        return new TemperedSampler(density, List.of(move, move, move), random)
                .settle(Points.ofColumns(start), PARTICLES);
    }

    private static double[] squares(Points scores) {
        double[] squares = new double[scores.size()];
        Rows.addSquaredDistances(squares, new double[scores.dimension()], Rows.columns(scores));
        return squares;
    }

    /** A step that leaves the normal factor of the tempered law invariant (Cotter et al., 2013). */
    @Override
    public Proposed propose(Points particles, double temperature, RandomStream random) {
        double precision = temperature + (1 - temperature) / startingVariance;
        double[][] moved = Rows.columns(particles);
        for (double[] column : moved) {
            Rows.scale(column, Math.sqrt(1 - stride * stride));
            Rows.addScaled(column, stride / Math.sqrt(precision), random.normals(column.length));
        }
        double[] corrections = squares(Points.ofColumns(moved));
        Rows.addScaled(corrections, -1, squares(particles));
        Rows.scale(corrections, 0.5 * precision);
        return new Proposed(Points.ofColumns(moved), corrections);
    }

    @Override
    public void adapt(double accepted) {
        stride = Math.min(1, stride * Math.exp(2 * (accepted - 0.35)));
    }
}
