package org.sonde.criteria.optimization.internal.goal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** An optimisation in whole sentences. */
record ProblemWords(Problem problem) {
    private static final int MOST_NAMED = 8;

    List<String> sentences() {
        InputSpace space = problem.variables().space();
        String aims = problem.objectives().stream()
                .map(each -> (each.maximised() ? "the greatest " : "the least ") + problem.label(each))
                .collect(Collectors.joining(" and "));
        List<String> free =
                space.inputs().stream().filter(Input::isFree).map(Input::name).toList();
        String chosen = space.sample()
                .map(listed -> "of the " + listed.size() + " listed designs")
                .orElseGet(() -> "values of "
                        + (free.size() > MOST_NAMED
                                ? "the " + free.size() + " inputs to choose"
                                : String.join(", ", free)));
        List<String> sentences = new ArrayList<>(List.of(
                "Which " + chosen + " give " + (problem.isFront() ? "the best trade-offs between " : "") + aims + "?"));
        problem.limits().stream().map(this::constraint).forEach(sentences::add);
        problem.objectives()
                .forEach(each -> each.reference()
                        .ifPresent(worst -> sentences.add("Designs whose " + problem.describe(each) + " is "
                                + (each.maximised() ? "below " : "above ") + amount(worst, each.output())
                                + " are of no interest.")));
        return sentences;
    }

    private String constraint(DesignLimit limit) {
        if (limit.isSystem()) {
            return "Constraint: the design fails if "
                    + limit.event().describe(problem.variables().outputs())
                    + ". That may have a probability of at most "
                    + new Acceptance(Normal.cdf(-limit.index())).describe() + ".";
        }
        return "Constraint: " + problem.name(limit.output()) + " must be at " + (limit.isUpper() ? "most " : "least ")
                + limit.threshold()
                        .formula()
                        .map(Threshold.Formula::text)
                        .orElseGet(() -> amount(limit.threshold().limit().threshold(), limit.output()))
                + (problem.isReliabilityBased()
                        ? ", and may break this limit with a probability of at most "
                                + new Acceptance(Normal.cdf(-limit.index())).describe()
                        : "")
                + ".";
    }

    private String amount(double value, int output) {
        return (Decimals.exact(value) + " "
                        + problem.variables().outputs().get(output).unit())
                .strip();
    }
}
