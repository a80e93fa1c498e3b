package org.sonde.criteria.calibration.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Derived;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.design.question.DesignGoal;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Seed;
import org.sonde.options.Located;
import org.sonde.options.text.Decimals;

/**
 * A calibration by relative regret, after the chapter "Adaptative design enrichment for calibration using Gaussian
 * Processes".
 *
 * @param index of the cost among the models
 * @param written the cost as the study gives it
 */
record Calibration(Variables variables, int index, Derived cost, Located<String> written, Question question)
        implements DesignGoal {
    @Override
    public String quantity() {
        return question.quantity(cost.name());
    }

    @Override
    public List<String> statement() {
        String parameters = variables.space().inputs().stream()
                .filter(Input::isFree)
                .map(Input::name)
                .collect(Collectors.joining(", "));
        return List.of(
                "Which values of " + parameters + " keep the cost low, whatever the uncertain inputs are? The cost is "
                        + written.value() + ".",
                "For each value of the uncertain inputs, the cost is compared with the least that any values of "
                        + parameters + " could give. "
                        + (question instanceof Question.AtFactor asked
                                ? "The ratio must stay within " + Decimals.exact(asked.alpha())
                                        + " with the greatest possible probability."
                                : "The ratio must stay within the least possible factor, with a probability of "
                                        + Decimals.percent(((Question.AtLevel) question).level()) + "."));
    }

    @Override
    public Optional<String> yardstick() {
        return question instanceof Question.AtFactor ? Optional.of("certainty") : Optional.empty();
    }

    @Override
    public List<Derived> derived() {
        return index < variables.outputs().size() ? List.of() : List.of(cost);
    }

    @Override
    public void admit(Run run) {
        double value = cost.value().applyAsDouble(run);
        if (!(value > 0 && Double.isFinite(value))) {
            throw written.place()
                    .refuse(
                            "The cost of run " + run.number() + " is " + Decimals.exact(value)
                                    + ", and must be positive: regret is a ratio of two costs, which means nothing unless both are above 0.",
                            Double.isFinite(value)
                                    ? "Add a constant large enough to keep the cost above 0: give the goal 'cost: "
                                            + written.value() + " + " + Decimals.atMost(value < 0 ? -2 * value : 1, 2)
                                            + "' or more" + (derived().isEmpty() ? " in place of 'output'" : "")
                                            + ". A larger shift brings every ratio nearer to 1. The runs are kept."
                                    : "Correct the formula. The runs are kept.");
        }
    }

    /** A ratio of two costs needs all their values. So the latent scale of the model is the cost's own. */
    @Override
    public List<Interest> interests(Seed seed) {
        return List.of(Interest.in(index, ValueRange.ALL));
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new CalibrationBelief(this, models, tolerance, seed);
    }
}
