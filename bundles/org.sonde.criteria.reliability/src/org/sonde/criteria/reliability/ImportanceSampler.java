package org.sonde.criteria.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Sobol;

/**
 * Integrates the model's probability of an event over the input law, however rare the event is. Particles find where
 * it happens; a mixture of normal laws about them is then sampled with shifted Sobol points. The shifts are
 * independent, so the scatter between them measures the sampling error.
 */
final class ImportanceSampler {
    private static final int POINTS_A_SHIFT = 2048;
    private static final int SHIFTS_KEPT = 12;
    private static final int MOST_SHIFTS = 256;

    /** The sampling error is brought below this share of the tolerance, or of the model's error if that is more. */
    private static final double SAMPLING_SHARE = 0.15;

    private final JointLaw law;
    private final Posterior posterior;
    private final Seed seed;
    private final Sobol sobol;

    ImportanceSampler(JointLaw law, Posterior posterior, Seed seed) {
        this.law = law;
        this.posterior = posterior;
        this.seed = seed;
        sobol = new Sobol(POINTS_A_SHIFT, law.dimension() + 1);
    }

    Integral integrate(Limit limit, double tolerance) {
        NormalMixture plain = NormalMixture.standard(law.dimension());
        Limit event = sample(plain, limit, seed.derive("pilot")).value() <= 0.5 ? limit : limit.opposite();
        Points particles = new TemperedParticles(
                        law.dimension(),
                        scores -> margins(event, law.fromStandardNormal(scores)),
                        seed.derive("particles"))
                .settle();
        NormalMixture proposal = NormalMixture.covering(particles, seed.derive("clusters"));

        List<Integral> shifts = IntStream.range(0, SHIFTS_KEPT)
                .mapToObj(k -> sample(proposal, event, seed.derive(k)))
                .toList();
        List<Double> values =
                new ArrayList<>(shifts.stream().map(Integral::value).toList());
        double modelError =
                shifts.stream().mapToDouble(Integral::misclassified).average().orElseThrow();
        while (values.size() < MOST_SHIFTS
                && standardError(values) > SAMPLING_SHARE * Math.max(tolerance * mean(values), modelError)) {
            // Doubling, rather than one shift at a time, gives a lucky low error few chances to end the loop.
            for (int k = values.size(), end = Math.min(MOST_SHIFTS, 2 * k); k < end; k++) {
                values.add(sample(proposal, event, seed.derive(k)).value());
            }
        }
        Points points = Points.concat(
                shifts.stream().map(shift -> shift.points().points()).toList());
        double[] weights = shifts.stream()
                .flatMapToDouble(shift -> IntStream.range(0, POINTS_A_SHIFT)
                        .mapToDouble(i -> shift.points().weight(i) / SHIFTS_KEPT))
                .toArray();
        double[] margins = shifts.stream()
                .flatMapToDouble(shift -> Arrays.stream(shift.margins()))
                .toArray();
        return new Integral(event, new WeightedPoints(points, weights), margins, mean(values), standardError(values));
    }

    private Integral sample(NormalMixture proposal, Limit event, Seed shift) {
        Points scores = proposal.transform(sobol.uniform(shift.stream()));
        double[] weights = proposal.likelihoodRatios(scores);
        Rows.scale(weights, 1.0 / POINTS_A_SHIFT);
        Points inputs = law.fromStandardNormal(scores);
        return Integral.over(new WeightedPoints(inputs, weights), event, margins(event, inputs));
    }

    private double[] margins(Limit event, Points inputs) {
        return event.margins(posterior.predict(inputs));
    }

    private static double mean(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private static double standardError(List<Double> values) {
        double mean = mean(values);
        double squares = values.stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (values.size() - 1) / values.size());
    }
}
