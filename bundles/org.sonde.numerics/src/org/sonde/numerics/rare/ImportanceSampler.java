package org.sonde.numerics.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/**
 * Integrates the model's probability of an event over the input law, however rare the event is. Particles first find where the
 * event happens. A mixture of normal laws around them is then sampled with randomly shifted Sobol points. The shifts are
 * independent, so the variation between their results measures the sampling error.
 */
public final class ImportanceSampler {
    private static final int POINTS_A_SHIFT = 2048;
    private static final int SHIFTS_KEPT = 12;
    private static final int FEWEST_SHIFTS = 6;
    private static final int REFINEMENTS = 3;

    /** The sampling error is brought below this share of the tolerance, or of the model's error if that is more. */
    private static final double SAMPLING_SHARE = 0.15;

    private final JointLaw law;
    private final Function<Points, double[]> zScores;
    private final Function<Points, double[]> roughZScores;
    private final Seed seed;
    private final Sobol sobol;

    /**
     * Both functions give, at each point, the z for which the event has the probability Φ(z).
     *
     * @param roughZScores is used only to choose the proposal law, so its errors add no bias
     */
    public ImportanceSampler(
            JointLaw law, Function<Points, double[]> zScores, Function<Points, double[]> roughZScores, Seed seed) {
        this.law = law;
        this.zScores = zScores;
        this.roughZScores = roughZScores;
        this.seed = seed;
        sobol = new Sobol(POINTS_A_SHIFT, law.dimension() + 1);
    }

    /**
     * Adds shifts until the sampling error is small compared with the relative tolerance, or until there are {@code mostShifts}.
     */
    public Integral integrate(double tolerance, int mostShifts) {
        NormalMixture plain = NormalMixture.standard(law.dimension());
        boolean opposite = sample(plain, false, seed.derive("pilot")).value() > 0.5;
        Points particles = new TemperedParticles(
                        law.dimension(),
                        scores -> signed(opposite, roughZScores.apply(law.fromStandardNormal(scores))),
                        seed.derive("particles"))
                .settle();
        NormalMixture proposal = refined(NormalMixture.covering(particles, seed.derive("clusters")), opposite);

        List<Integral> shifts = Parallel.list(
                Math.max(FEWEST_SHIFTS, Math.min(SHIFTS_KEPT, mostShifts / 2)),
                k -> sample(proposal, opposite, seed.derive(k)));
        double[] values = shifts.stream().mapToDouble(Integral::value).toArray();
        double modelError =
                shifts.stream().mapToDouble(Integral::misclassified).average().orElseThrow();
        while (values.length < mostShifts
                && Moments.standardError(values)
                        > SAMPLING_SHARE * Math.max(tolerance * Moments.mean(values), modelError)) {
            // The number of shifts doubles, so that an error estimate that is low by chance has few opportunities to
            // end the loop.
            int made = values.length;
            double[] more = Parallel.doubles(
                    Math.min(mostShifts - made, made),
                    k -> sample(proposal, opposite, seed.derive(made + k)).value());
            values = DoubleStream.concat(Arrays.stream(values), Arrays.stream(more))
                    .toArray();
        }
        Points points = Points.concat(
                shifts.stream().map(shift -> shift.points().points()).toList());
        double[] weights = shifts.stream()
                .flatMapToDouble(shift -> IntStream.range(0, POINTS_A_SHIFT)
                        .mapToDouble(i -> shift.points().weight(i) / shifts.size()))
                .toArray();
        double[] kept = shifts.stream()
                .flatMapToDouble(shift -> Arrays.stream(shift.zScores()))
                .toArray();
        return new Integral(
                opposite,
                new WeightedPoints(points, weights),
                kept,
                Moments.mean(values),
                Moments.standardError(values) * studentFactor(values.length - 1));
    }

    /** In many dimensions, the particles are too few and too alike to place the centres. Samples of the proposal itself move them. */
    private NormalMixture refined(NormalMixture first, boolean opposite) {
        NormalMixture proposal = first;
        for (int round = 0; round < REFINEMENTS && law.dimension() > NormalMixture.FEW_DIMENSIONS; round++) {
            NormalMixture last = proposal;
            Seed own = seed.derive("refinement").derive(round);
            Points scores = Points.concat(Parallel.list(2, k -> last.transform(sobol.uniform(own.derive(k).stream()))));
            double[] there = signed(opposite, roughZScores.apply(law.fromStandardNormal(scores)));
            double[] weights = last.likelihoodRatios(scores);
            Arrays.setAll(weights, i -> weights[i] * Normal.cdf(there[i] / TemperedParticles.INFLATION));
            proposal = last.refined(scores, weights);
        }
        return proposal;
    }

    /** Allows for the standard error being an estimate: Student's 97.5% quantile divided by the normal one, to first order. */
    private static double studentFactor(int degreesOfFreedom) {
        return 1 + 1.21 / degreesOfFreedom;
    }

    private Integral sample(NormalMixture proposal, boolean opposite, Seed shift) {
        Points scores = proposal.transform(sobol.uniform(shift.stream()));
        double[] weights = proposal.likelihoodRatios(scores);
        Rows.scale(weights, 1.0 / POINTS_A_SHIFT);
        Points inputs = law.fromStandardNormal(scores);
        return Integral.over(new WeightedPoints(inputs, weights), signed(opposite, zScores.apply(inputs)));
    }

    private static double[] signed(boolean opposite, double[] zScores) {
        Rows.scale(zScores, opposite ? -1 : 1);
        return zScores;
    }
}
