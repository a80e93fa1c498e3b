package org.sonde.criteria.optimization.internal.goal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.criteria.optimization.internal.belief.Tolerance;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.design.question.DesignGoal;
import org.sonde.gp.Observations;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.text.Decimals;

/** The goal of finding the best designs. */
public record Optimization(Problem problem) implements DesignGoal {
    /** The values that matter reach beyond the best run by this share of its distance from the quartile. */
    private static final double BEYOND_BEST = 0.3;

    @Override
    public String quantity() {
        if (problem.isFront()) {
            return "Hypervolume of the front of "
                    + problem.objectives().stream().map(problem::describe).collect(Collectors.joining(" and "));
        }
        Objective only = problem.objectives().get(0);
        return (only.maximised() ? "Greatest " : "Least ")
                + problem.label(only)
                + (problem.limits().isEmpty() ? "" : " within the limits");
    }

    @Override
    public List<String> statement() {
        return new ProblemWords(problem).sentences();
    }

    @Override
    public Optional<String> yardstick() {
        return problem.isFront()
                ? Optional.empty()
                : Optional.of("the spread of "
                        + problem.variables()
                                .outputNames()
                                .get(problem.objectives().get(0).output()));
    }

    @Override
    public String accuracy(double tolerance) {
        return problem.isFront()
                ? DesignGoal.super.accuracy(tolerance)
                : Decimals.percent(Tolerance.ofValue(tolerance)) + ", and " + DesignGoal.super.accuracy(tolerance);
    }

    /** A statistic over scenarios needs all of an output's values. */
    @Override
    public List<Interest> interests(Seed seed) {
        boolean robust = problem.robustness().isPresent();
        return Lists.concat(
                Lists.map(
                        problem.objectives(),
                        objective -> robust
                                ? Interest.in(objective.output(), ValueRange.ALL)
                                : new Interest(
                                        objective.output(),
                                        firstFit -> nearTheBest(objective, firstFit.observations()))),
                Lists.map(
                        problem.thresholds(),
                        each -> Interest.in(
                                each.output(), ValueRange.at(each.limit().threshold()))));
    }

    /**
     * The values that matter extend beyond the best run. Otherwise a logarithmic warp could have its origin right next
     * to that run. The likelihood would favour such a warp, and the model would treat that run as the optimum.
     */
    private static ValueRange nearTheBest(Objective objective, Observations seen) {
        double[] values = seen.values();
        Rows.scale(values, objective.sign());
        double best = Rows.min(values);
        double[] early = Objective.earlyValues(values, seen.points().dimension());
        double beyond = best - BEYOND_BEST * (early[early.length / 4] - best);

        return objective.maximised() ? new ValueRange(-best, -beyond) : new ValueRange(beyond, best);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new OptimumBelief(problem, models, tolerance, seed);
    }

    @Override
    public boolean hasOneDesign() {
        return !problem.isFront();
    }

    @Override
    public double[] scatter(double[] design) {
        return problem.robustness().map(robust -> robust.scatter(design)).orElse(new double[design.length]);
    }
}
