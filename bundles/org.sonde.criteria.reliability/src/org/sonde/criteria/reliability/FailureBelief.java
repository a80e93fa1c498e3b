package org.sonde.criteria.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;

/** What one model says about a failure probability. */
final class FailureBelief implements Excursion {
    private final FailureProbability goal;
    private final Posterior posterior;
    private final double tolerance;
    private final Seed seed;
    private final Integral integral;

    FailureBelief(FailureProbability goal, Posterior posterior, double tolerance, Seed seed) {
        this.goal = goal;
        this.posterior = posterior;
        this.tolerance = tolerance;
        this.seed = seed;
        InputSpace space = goal.variables().space();
        integral = space.sample()
                .map(sample -> Integral.over(sample, posterior, goal.limit()))
                .orElseGet(() -> new ImportanceSampler(space.law().orElseThrow(), posterior, seed.derive("integral"))
                        .integrate(goal.limit(), tolerance));
    }

    @Override
    public Posterior posterior() {
        return posterior;
    }

    @Override
    public Limit limit() {
        return goal.limit();
    }

    @Override
    public WeightedPoints integrationPoints() {
        return integral.points();
    }

    @Override
    public WeightedPoints mostUncertain(int count) {
        return integral.mostUncertain(posterior.observations().isFlat() ? 0 : count, 1, seed.derive("pruning"));
    }

    @Override
    public Findings findings() {
        double[] values = posterior.observations().values();
        long failing =
                Arrays.stream(values).filter(value -> limit().excess(value) > 0).count();
        if (posterior.observations().isFlat()) {

            return new Findings(new Estimate(failing > 0 ? 1 : 0, 0, 1), false, List.of(), List.of());
        }
        Estimate rarer = CredibleInterval.of(integral, posterior, seed.derive("interval"));
        Estimate estimate = integral.event().equals(limit())
                ? rarer
                : new Estimate(1 - rarer.value(), 1 - rarer.upper(), 1 - rarer.lower());
        // Until runs lie on both sides of the limit, its place is only the model's word.
        boolean bracketed = failing > 0 && failing < values.length;
        boolean precise = bracketed && rarer.value() > 0 && rarer.margin() <= tolerance * rarer.value();
        List<String> warnings = new ArrayList<>();
        if (!bracketed) {
            warnings.add((failing == 0 ? "No" : "Every") + " run has had " + goal.event()
                    + ", so the answer is an extrapolation.");
        }
        if (estimate.value() > 0.5) {
            warnings.add(
                    "Failure is more likely than not. Check the inequality: failure is set as " + goal.event() + ".");
        }
        List<Figure> figures = estimate.value() > 1e-15 && estimate.value() < 0.1
                ? List.of(new Figure("one-in", "That is about 1 in", 1 / estimate.value()))
                : List.of();
        return new Findings(estimate, precise, figures, warnings);
    }
}
