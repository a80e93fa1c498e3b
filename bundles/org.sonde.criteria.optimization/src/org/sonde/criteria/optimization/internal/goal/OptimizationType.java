package org.sonde.criteria.optimization.internal.goal;

import java.util.List;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.options.Option;
import org.sonde.options.Settings;

/** The goal {@code optimization}. */
public final class OptimizationType implements GoalType {
    /**
     * The tolerance is small because an objective is flat at its optimum: the design is close only when the value is very close.
     */
    private static final double TOLERANCE = 1e-4;

    @Override
    public String summary() {
        return "The best design, or the best trade-offs between several outputs.";
    }

    @Override
    public List<Option<?>> options() {
        return OptimizationKeys.OPTIONS;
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
    public Class<? extends Belief> beliefType() {
        return OptimumBelief.class;
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        return OptimizationKeys.read(settings, variables);
    }
}
