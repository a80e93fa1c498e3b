package org.sonde.criteria.inference.internal.sampling;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * Sequential Monte Carlo with tempering (Del Moral, Doucet and Jasra, 2006). The particles are normal scores. They follow the standard normal law times a likelihood, which changes as a temperature goes from 0 to 1. Not for use by two threads.
 */
public final class Particles {
    private static final int MOST_STAGES = 60;
    /** Each stage goes as far as it can while this share of the particles stays effective. */
    private static final double EFFECTIVE_SHARE = 0.4;

    private final Function<Points, DoubleFunction<double[]>> likelihood;
    private final RandomStream random;
    private double[][] columns;
    private double[] values = new double[0];
    private double temperature;

    /**
     * @param start points that follow the law at the temperature 0
     * @param likelihood gives for some points the logarithm of their likelihood at any temperature
     */
    public Particles(Points start, Function<Points, DoubleFunction<double[]>> likelihood, RandomStream random) {
        this.likelihood = likelihood;
        this.random = random;
        columns = IntStream.range(0, start.dimension()).mapToObj(start::column).toArray(double[][]::new);
    }

    /**
     * Points that follow the law at the temperature 1.
     *
     * @param finalSweeps how many further rounds of moves they get there
     * @throws CannotFitException if the likelihood is 0 at every particle
     */
    public Points settle(int count, int finalSweeps) {
        for (int stage = 1; temperature < 1; stage++) {
            DoubleFunction<double[]> here = likelihood.apply(Points.ofColumns(columns));
            double[] before = here.apply(temperature);
            DoubleFunction<double[]> weights = next -> {
                double[] ratios = here.apply(next);
                Rows.addScaled(ratios, -1, before);
                return Resampling.weights(ratios, 1);
            };
            long possible =
                    Arrays.stream(here.apply(1)).filter(Double::isFinite).count();
            if (possible == 0) {
                throw new CannotFitException("the conditions and the crashes leave none of the inputs' values");
            }
            temperature = stage < MOST_STAGES
                    ? nextTemperature(
                            next -> Resampling.effectiveSize(weights.apply(next)) >= EFFECTIVE_SHARE * possible)
                    : 1;
            int[] chosen = Resampling.systematic(weights.apply(temperature), count, random);
            UnaryOperator<double[]> resampled =
                    row -> Arrays.stream(chosen).mapToDouble(i -> row[i]).toArray();
            columns = Stream.of(columns).map(resampled).toArray(double[][]::new);
            values = resampled.apply(here.apply(temperature));
            sweep();
        }
        IntStream.range(0, finalSweeps).forEach(any -> sweep());
        // In a random order, so that any part of them is a sample too.
        return Points.ofColumns(columns).select(Ranks.rising(random.normals(size())));
    }

    private int size() {
        return columns[0].length;
    }

    /** By bisection on the logarithm of the rise, since precise measurements make the first rises tiny. */
    private double nextTemperature(DoublePredicate allowed) {
        if (allowed.test(1)) {
            return 1;
        }
        double most = 1 - temperature;
        double least = Math.max(1e-20, 1e-3 * temperature) * most;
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

    /** Two independent moves, with one of differential evolution (ter Braak, 2006) between them. */
    private void sweep() {
        Proposal proposal = new Proposal(Points.ofColumns(columns), random);
        jump(proposal);
        double[][] moved = new double[columns.length][size()];
        for (int i = 0; i < size(); i++) {
            int first = random.below(size());
            int second = random.below(size());
            double stride = 1.7 / Math.sqrt(columns.length) * Math.pow(10, -2 * Math.pow(random.uniform(), 2));
            for (int j = 0; j < columns.length; j++) {
                moved[j][i] = columns[j][i] + stride * (columns[j][first] - columns[j][second]);
            }
        }
        move(Points.ofColumns(moved), new double[size()]);
        jump(proposal);
    }

    private void jump(Proposal proposal) {
        Points drawn = proposal.draw(size(), random);
        double[] correction = proposal.logDensities(Points.ofColumns(columns));
        Rows.addScaled(correction, -1, proposal.logDensities(drawn));
        move(drawn, correction);
    }

    /** {@code logOdds} starts as the logarithm of Hastings's correction, and is overwritten. */
    private void move(Points proposed, double[] logOdds) {
        double[] there = likelihood.apply(proposed).apply(temperature);
        for (int j = 0; j < columns.length; j++) {
            Rows.addSquares(logOdds, 0.5, columns[j]);
            Rows.addSquares(logOdds, -0.5, proposed.column(j));
        }
        for (int i = 0; i < logOdds.length; i++) {
            if (Math.log(random.uniform()) < logOdds[i] + there[i] - values[i]) {
                for (int j = 0; j < columns.length; j++) {
                    columns[j][i] = proposed.get(i, j);
                }
                values[i] = there[i];
            }
        }
    }
}
