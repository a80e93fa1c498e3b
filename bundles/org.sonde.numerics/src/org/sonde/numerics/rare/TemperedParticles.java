package org.sonde.numerics.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * Finds where an event happens, by sequential Monte Carlo on the model (Del Moral, Doucet and Jasra, 2006). The particles are
 * normal scores. They start from a normal law so wide that rare events are common under it, and are tempered towards input
 * density × probability of the event. A method that raises the output level by level could instead follow a gentle slope, and
 * lead all the particles to a region of minor probability.
 */
final class TemperedParticles {
    private static final int STARTING_PARTICLES = 4096;
    private static final int PARTICLES = 1024;
    private static final double STARTING_VARIANCE = 9;
    private static final int MOVES_A_STAGE = 3;
    private static final int MOST_STAGES = 24;

    /** Each stage raises the temperature as far as it can while the effective sample size stays at least this. */
    private static final double EFFECTIVE_PARTICLES = 0.3 * PARTICLES;

    /** Multiplies the model's standard deviations, so that regions where the event is merely possible get particles too. */
    static final double INFLATION = 2;

    private final int dimension;

    /** In many dimensions a little more variance reaches as far, and more would take many stages to undo. */
    private final double startingVariance;

    private final Function<Points, double[]> zScores;
    private final RandomStream random;
    private List<Particle> particles = List.of();
    private double temperature;
    private double stride = 0.5;

    private record Particle(double[] scores, double logProbability) {
        /** log(target density / starting density), up to a constant. */
        double logRatio(double startingVariance) {
            return logProbability - 0.5 * Rows.dot(scores, scores) * (1 - 1 / startingVariance);
        }
    }

    /** {@code zScores} gives the event's z-score at each point. */
    TemperedParticles(int dimension, Function<Points, double[]> zScores, Seed seed) {
        this.dimension = dimension;
        startingVariance = 1 + (STARTING_VARIANCE - 1) * Math.min(1, (double) NormalMixture.FEW_DIMENSIONS / dimension);
        this.zScores = zScores;
        random = seed.stream();
    }

    Points settle() {
        particles = evaluate(Stream.generate(() -> blend(new double[dimension], 0, Math.sqrt(startingVariance)))
                .limit(STARTING_PARTICLES)
                .toList());
        for (int stage = 1; temperature < 1; stage++) {
            double[] logRatios = particles.stream()
                    .mapToDouble(each -> each.logRatio(startingVariance))
                    .toArray();
            double rise = stage < MOST_STAGES ? largestRise(logRatios) : 1 - temperature;
            temperature = rise < 1 - temperature ? temperature + rise : 1;
            particles = Arrays.stream(Resampling.systematic(Resampling.weights(logRatios, rise), PARTICLES, random))
                    .mapToObj(particles::get)
                    .toList();
            for (int move = 0; move < MOVES_A_STAGE; move++) {
                move();
            }
        }
        return Points.of(dimension, particles.stream().map(Particle::scores).toList());
    }

    /**
     * The largest allowed rise in temperature. The bisection is on its logarithm, since a precise model makes early
     * rises tiny.
     */
    private double largestRise(double[] logRatios) {
        double most = 1 - temperature;
        if (Resampling.effectiveSize(Resampling.weights(logRatios, most)) >= EFFECTIVE_PARTICLES) {
            return most;
        }
        double least = 1e-30;
        while (most > 1.05 * least) {
            double middle = Math.sqrt(least * most);
            if (Resampling.effectiveSize(Resampling.weights(logRatios, middle)) >= EFFECTIVE_PARTICLES) {
                least = middle;
            } else {
                most = middle;
            }
        }
        return least;
    }

    /** A Metropolis move that leaves the normal factor of the tempered law invariant (Cotter et al., 2013). */
    private void move() {
        double sd = 1 / Math.sqrt(temperature + (1 - temperature) / startingVariance);
        double memory = Math.sqrt(1 - stride * stride);
        List<Particle> proposals = evaluate(particles.stream()
                .map(each -> blend(each.scores(), memory, stride * sd))
                .toList());
        List<Particle> moved = new ArrayList<>(particles);
        int accepted = 0;
        for (int i = 0; i < moved.size(); i++) {
            double logRatio = temperature
                    * (proposals.get(i).logProbability() - moved.get(i).logProbability());
            if (Math.log(random.uniform()) < logRatio) {
                moved.set(i, proposals.get(i));
                accepted++;
            }
        }
        particles = moved;
        stride = Math.min(1, stride * Math.exp(2 * ((double) accepted / moved.size() - 0.35)));
    }

    private double[] blend(double[] scores, double memory, double sd) {
        double[] blended = new double[dimension];
        for (int j = 0; j < dimension; j++) {
            blended[j] = memory * scores[j] + sd * random.normal();
        }
        return blended;
    }

    private List<Particle> evaluate(List<double[]> scores) {
        double[] found = zScores.apply(Points.of(dimension, scores));
        return IntStream.range(0, found.length)
                .mapToObj(i -> new Particle(scores.get(i), Normal.logCdf(found[i] / INFLATION)))
                .toList();
    }
}
