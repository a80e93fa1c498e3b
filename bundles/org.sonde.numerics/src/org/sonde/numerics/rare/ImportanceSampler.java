package org.sonde.numerics.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/**
 * Integrates the model's probability of an event over the input law, however rare the event is. Particles first find
 * where the event happens. A mixture of normal laws around them is then sampled with randomly shifted Sobol points. The
 * shifts are independent, so the variation between their results measures the sampling error.
 */
public final class ImportanceSampler {
    private static final int POINTS_A_SHIFT = 2048;
    private static final int SHIFTS_KEPT = 8;
    private static final int REFINEMENTS = 3;

    private final int dimension;
    private final UnaryOperator<Points> fromNormals;
    private final Function<Points, double[]> zScores;
    private final Function<Points, double[]> roughZScores;
    private final Seed seed;
    private final Sobol sobol;
    private final boolean opposite;
    private final NormalMixture proposal;
    private final Integral first;

    /** The result of each shift so far. */
    private double[] values;

    /**
     * Samples the first shifts. Both functions give, at each point, the z for which the event has the probability Φ(z).
     *
     * @param fromNormals maps independent standard normal variables to the points
     * @param roughZScores is used only to choose the proposal law, so its errors add no bias
     */
    public ImportanceSampler(
            int dimension,
            UnaryOperator<Points> fromNormals,
            Function<Points, double[]> zScores,
            Function<Points, double[]> roughZScores,
            Seed seed) {
        this.dimension = dimension;
        this.fromNormals = fromNormals;
        this.zScores = zScores;
        this.roughZScores = roughZScores;
        this.seed = seed;
        sobol = new Sobol(POINTS_A_SHIFT, dimension + 1);
        opposite = sample(NormalMixture.standard(dimension), false, seed.derive("pilot"))
                        .value()
                > 0.5;
        Points particles = EventParticles.of(
                dimension,
                scores -> signed(opposite, roughZScores.apply(fromNormals.apply(scores))),
                seed.derive("particles").stream());
        proposal = refined(NormalMixture.covering(particles, seed.derive("clusters")));
        List<Integral> shifts = Parallel.list(SHIFTS_KEPT, k -> sample(proposal, opposite, seed.derive(k)));
        values = shifts.stream().mapToDouble(Integral::value).toArray();
        first = new Integral(
                opposite,
                averaged(Lists.map(shifts, Integral::points)),
                shifts.stream()
                        .flatMapToDouble(shift -> Arrays.stream(shift.zScores()))
                        .toArray(),
                Moments.mean(values),
                standardError());
    }

    /** The integral from the first shifts. */
    public Integral first() {
        return first;
    }

    /** Adds shifts until the standard error is at most {@code allowed}, or until there are {@code mostShifts}. */
    public Integral within(double allowed, int mostShifts) {
        while (values.length < mostShifts && standardError() > allowed) {
            // The number of shifts doubles, so that an error estimate that is low by chance seldom ends the loop.
            int made = values.length;
            double[] more = Parallel.doubles(
                    Math.min(mostShifts - made, made),
                    k -> sample(proposal, opposite, seed.derive(made + k)).value());
            values = DoubleStream.concat(Arrays.stream(values), Arrays.stream(more))
                    .toArray();
        }
        return new Integral(opposite, first.points(), first.zScores(), Moments.mean(values), standardError());
    }

    /** It allows for being an estimate, by the ratio of Student's 97.5% quantile to the normal one, to first order. */
    private double standardError() {
        return Moments.standardError(values) * (1 + 1.21 / (values.length - 1));
    }

    /**
     * In many dimensions, the particles are too few and too alike to place the centres. Samples of the proposal move
     * them.
     */
    private NormalMixture refined(NormalMixture start) {
        NormalMixture proposal = start;
        for (int round = 0; round < REFINEMENTS && dimension > NormalMixture.FEW_DIMENSIONS; round++) {
            NormalMixture last = proposal;
            Seed own = seed.derive("refinement").derive(round);
            Points scores = Points.concat(Parallel.list(2, k -> last.transform(sobol.uniform(own.derive(k).stream()))));
            double[] there = signed(opposite, roughZScores.apply(fromNormals.apply(scores)));
            double[] weights = last.likelihoodRatios(scores);
            Arrays.setAll(weights, i -> weights[i] * Normal.cdf(there[i] / EventParticles.WIDENING));
            proposal = last.refined(scores, weights);
        }
        return proposal;
    }

    /** The points of the first shifts, as one rule. It takes no prediction. */
    public WeightedPoints points(int shifts) {
        return averaged(Parallel.list(shifts, k -> draw(proposal, seed.derive(k))));
    }

    private static WeightedPoints averaged(List<WeightedPoints> rules) {
        return new WeightedPoints(
                Points.concat(Lists.map(rules, WeightedPoints::points)),
                rules.stream()
                        .flatMapToDouble(rule -> Arrays.stream(rule.weights()))
                        .map(weight -> weight / rules.size())
                        .toArray());
    }

    private WeightedPoints draw(NormalMixture proposal, Seed shift) {
        Points scores = proposal.transform(sobol.uniform(shift.stream()));
        double[] weights = proposal.likelihoodRatios(scores);
        Rows.scale(weights, 1.0 / POINTS_A_SHIFT);
        return new WeightedPoints(fromNormals.apply(scores), weights);
    }

    private Integral sample(NormalMixture proposal, boolean opposite, Seed shift) {
        WeightedPoints drawn = draw(proposal, shift);
        return Integral.over(drawn, signed(opposite, zScores.apply(drawn.points())));
    }

    private static double[] signed(boolean opposite, double[] zScores) {
        Rows.scale(zScores, opposite ? -1 : 1);
        return zScores;
    }
}
