package org.sonde.numerics.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/**
 * Sequential Monte Carlo with tempering (Del Moral, Doucet and Jasra, 2006). The particles follow a density that
 * changes as a temperature goes from 0 to 1. Not for use by two threads.
 */
public final class TemperedSampler {
    private static final int MOST_STAGES = 60;

    /** Each stage goes as far as it can while the effective particles are this share of those that it keeps. */
    private static final double EFFECTIVE_SHARE = 0.4;

    /** A cluster is much narrower than all the particles. So the widest must reach over ten of its deviations. */
    private static final double[] WIDTHS = {1, 2, 4};

    /** A weight below this share of the greatest changes no probability that can be resolved. */
    private static final double NEGLIGIBLE = 1e-16;

    private final Function<Points, DoubleFunction<double[]>> density;
    private final List<Move> moves;
    private final RandomStream random;

    /**
     * A sampler.
     *
     * @param density gives, for some points, the logarithm of their density at any temperature, up to a constant
     * @param moves those that follow each resampling
     */
    public TemperedSampler(Function<Points, DoubleFunction<double[]>> density, List<Move> moves, RandomStream random) {
        this.density = density;
        this.moves = moves;
        this.random = random;
    }

    /** The geometric path from one log density to another. */
    public static DoubleFunction<double[]> between(double[] from, double[] to) {
        return share -> Rows.of(
                from.length,
                i -> share == 0
                        ? from[i]
                        : to[i] == Double.NEGATIVE_INFINITY ? to[i] : from[i] + share * (to[i] - from[i]));
    }

    /**
     * {@code count} points that follow the density at the temperature 1. Any part of them is a sample too.
     *
     * @param start points that follow it at 0. At some of them it must be above 0 at the temperature 1
     */
    public Points settle(Points start, int count) {
        Points particles = start;
        double temperature = 0;
        for (int stage = 1; temperature < 1; stage++) {
            DoubleFunction<double[]> here = density.apply(particles);
            double[] before = here.apply(temperature);
            DoubleFunction<double[]> weights = next -> {
                double[] ratios = here.apply(next);
                Rows.addScaled(ratios, -1, before);
                return Resampling.weights(ratios, 1);
            };
            double least = EFFECTIVE_SHARE
                    * Math.min(
                            count,
                            Arrays.stream(here.apply(1))
                                    .filter(Double::isFinite)
                                    .count());
            temperature = stage < MOST_STAGES
                    ? next(temperature, next -> Resampling.effectiveSize(weights.apply(next)) >= least)
                    : 1;
            int[] chosen = Resampling.systematic(weights.apply(temperature), count, random);
            particles = moved(particles.select(chosen), Rows.select(here.apply(temperature), chosen), temperature);
        }
        return particles.select(Ranks.rising(random.normals(count)));
    }

    /** Points that follow the density at the temperature 1, after one more round of moves. */
    public Points moved(Points particles) {
        return moved(particles, density.apply(particles).apply(1), 1);
    }

    /**
     * An importance sample of the density at the temperature 1, which reaches far into its tails.
     *
     * @param particles points that follow that density
     */
    public WeightedPoints deepened(Points particles, int count) {
        ClusterMixture proposal = new ClusterMixture(particles, random, WIDTHS);
        Points points = proposal.evenly(count, random);
        double[] ratios = density.apply(points).apply(1);
        Rows.addScaled(ratios, -1, proposal.logDensities(points));
        double[] weights = Resampling.weights(ratios, 1);
        int[] kept = Ranks.where(weights.length, i -> weights[i] > NEGLIGIBLE);
        return WeightedPoints.normalised(points.select(kept), Rows.select(weights, kept));
    }

    /** By bisection on the logarithm of the rise, since a sharp density makes the first rises tiny. */
    private static double next(double temperature, DoublePredicate allowed) {
        if (allowed.test(1)) {
            return 1;
        }
        double most = 1 - temperature;
        double least = Math.max(1e-30, 1e-3 * temperature) * most;
        while (most > 1.2 * least) {
            double middle = Math.sqrt(least * most);
            if (allowed.test(temperature + middle)) {
                least = middle;
            } else {
                most = middle;
            }
        }
        return temperature + least;
    }

    /** Metropolis–Hastings. {@code values} are the particles' log densities, and are overwritten. */
    private Points moved(Points start, double[] values, double temperature) {
        Points particles = start;
        for (int k = 0; k < moves.size(); k += moves.get(k).repeats() ? 0 : 1) {
            Move move = moves.get(k);
            Move.Proposed proposed = move.propose(particles, temperature, random);
            double[] there = density.apply(proposed.points()).apply(temperature);
            int[] kept = new int[values.length];
            int accepted = 0;
            for (int i = 0; i < values.length; i++) {
                boolean accepts = Math.log(random.uniform()) < proposed.logCorrections()[i] + there[i] - values[i];
                kept[i] = accepts ? values.length + i : i;
                values[i] = accepts ? there[i] : values[i];
                accepted += accepts ? 1 : 0;
            }
            move.adapt((double) accepted / values.length);
            particles = Points.concat(List.of(particles, proposed.points())).select(kept);
        }
        return particles;
    }
}
