package org.sonde.criteria.optimization.internal.goal;

import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.options.Settings;

/** The goal {@code optimization}. */
public final class OptimizationType extends BuiltInGoal {
    /**
     * The tolerance is small because an objective is flat at its optimum: the design is close only when the value is
     * very close.
     */
    private static final double TOLERANCE = 1e-4;

    public OptimizationType() {
        super(
                OptimumBelief.class,
                "The best design, or the best trade-offs between several outputs.",
                OptimizationKeys.OPTIONS);
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        if (OptimizationKeys.objectiveCount(settings) > 1) {
            return new Defaults("ehvi");
        }
        boolean constrained = OptimizationKeys.isConstrained(settings);
        boolean robust = settings.has(RobustKeys.SCATTER)
                || variables.space().law().isPresent()
                        && variables.space().sample().isEmpty();
        if (!model.interpolates() || variables.hasStandardErrors() || robust) {
            return new Defaults(
                    constrained || robust ? "ei" : "knowledge-gradient", OptimumBelief.STATISTICAL_TOLERANCE);
        }
        return new Defaults(constrained ? "ei" : "ei-descent", TOLERANCE);
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        return OptimizationKeys.read(settings, variables);
    }
}
