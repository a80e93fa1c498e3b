package org.sonde.criteria.optimization.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.design.Run;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.Observations;
import org.sonde.gp.Tangent;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Slope;

/** The responses over the domain: the objectives, then the constraints. */
record Landscape(Domain domain, List<Response> responses, int objectiveCount) {
    /** Of a standard deviation, for a gain's own derivatives. */
    private static final double STEP = 1e-5;

    /** Of the way from the lower quartile to the best value. */
    private static final double ROOM = 0.3;

    static Landscape of(Optimization goal, Models models) {
        List<Response> responses = new ArrayList<>();
        boolean plain = goal.robustness().isEmpty();
        for (Objective objective : goal.objectives()) {
            int output = objective.output();
            // A hypervolume or a mean is of the output's own values, and so allows no warp.
            Warped model =
                    plain && !goal.isFront() ? nearTheBest(objective, models) : Warped.plain(models.whole(output));
            PlainResponse response = new PlainResponse(model, objective.sign(), 0, models.predictiveLaw(output));
            responses.add(goal.robustness()
                    .<Response>map(robust -> new RobustResponse(response, robust, robust.statistic, robust.level))
                    .orElse(response));
        }
        for (Threshold threshold : goal.limits()) {
            int output = threshold.output();
            Limit limit = threshold.limit();
            Warped model = plain
                    ? models.near(output, limit.threshold(), limit.threshold())
                    : Warped.plain(models.whole(output));
            PlainResponse response = new PlainResponse(
                    model, limit.above() ? 1 : -1, model.warp().apply(limit.threshold()), models.predictiveLaw(output));
            responses.add(goal.robustness()
                    .<Response>map(robust -> new RobustResponse(
                            response,
                            robust,
                            Statistic.QUANTILE,
                            limit.above() ? robust.reliability : 1 - robust.reliability))
                    .orElse(response));
        }
        return new Landscape(
                new Domain(goal.variables().space(), models::isRunnable),
                responses,
                goal.objectives().size());
    }

    /**
     * The values that matter reach beyond the best run. Were a logarithm's origin allowed just beside it, the likelihood would
     * favour that, and the model would take that run for the optimum.
     */
    private static Warped nearTheBest(Objective objective, Models models) {
        Observations seen = models.known().of(objective.output()).observations();
        double[] values = seen.values();
        Rows.scale(values, objective.sign());
        double best = Arrays.stream(values).min().orElseThrow();
        double[] early = early(values, seen.points().dimension());
        double beyond = best - ROOM * (early[early.length / 4] - best);
        return objective.maximised()
                ? models.near(objective.output(), -best, -beyond)
                : models.near(objective.output(), beyond, best);
    }

    /** The values of the first runs, sorted. Later ones crowd about the optimum, and say little of the output's spread. */
    static double[] early(double[] values, int dimension) {
        return Arrays.stream(values).limit(5L * dimension + 5).sorted().toArray();
    }

    List<Response> objectives() {
        return responses.subList(0, objectiveCount);
    }

    List<Response> constraints() {
        return responses.subList(objectiveCount, responses.size());
    }

    /** The output that a response is, or is a statistic of. */
    PlainResponse output(int response) {
        return responses.get(response) instanceof RobustResponse robust
                ? robust.output()
                : (PlainResponse) responses.get(response);
    }

    boolean isRobust() {
        return responses.get(0) instanceof RobustResponse;
    }

    /** Whether a run gives the responses' very values. */
    boolean isExact() {
        return !isRobust()
                && IntStream.range(0, responses.size()).allMatch(k -> output(k).noise() == 0);
    }

    Points points(List<double[]> designs) {
        return Points.of(domain.space.dimension(), designs);
    }

    List<Marginals> at(Points designs) {
        return responses.stream().map(response -> response.at(designs)).toList();
    }

    /** The designs with their predicted values, moved so many deviations to the bad side. */
    List<Design> predicted(List<double[]> designs, double ofObjectives, double ofConstraints) {
        List<Marginals> all = at(points(designs));
        return IntStream.range(0, designs.size())
                .mapToObj(i -> new Design(
                        designs.get(i),
                        IntStream.range(0, all.size())
                                .mapToDouble(k -> all.get(k).means()[i]
                                        + (k < objectiveCount ? ofObjectives : ofConstraints)
                                                * all.get(k).sds()[i])
                                .toArray(),
                        objectiveCount,
                        Optional.<Run>empty()))
                .toList();
    }

    /** A gain and its gradient, where the landscape is not robust. */
    Slope slope(Gain gain, double[] design) {
        Tangent[] tangents = new Tangent[responses.size()];
        double[] means = new double[tangents.length];
        double[] sds = new double[tangents.length];
        for (int k = 0; k < tangents.length; k++) {
            tangents[k] = output(k).model().posterior().tangent(design);
            means[k] = output(k).mean(tangents[k].mean());
            sds[k] = output(k).deviation(tangents[k].variance());
        }
        double value = gain.of(means, sds);
        double[] gradient = new double[design.length];
        for (int k = 0; k < tangents.length; k++) {
            DoubleSupplier change = () -> gain.of(means, sds) - value;
            Rows.addScaled(
                    gradient,
                    output(k).sign() * derivative(change, means, k, STEP * sds[k]),
                    tangents[k].meanGradient());
            if (sds[k] > output(k).deviation(0)) {
                Rows.addScaled(
                        gradient,
                        derivative(change, sds, k, STEP * sds[k]) / (2 * sds[k]),
                        tangents[k].varianceGradient());
            }
        }
        return new Slope(design, value, gradient);
    }

    private static double derivative(DoubleSupplier change, double[] arguments, int index, double leastStep) {
        double held = arguments[index];
        arguments[index] += Math.max(leastStep, 1e4 * Math.ulp(held));
        double derivative = change.getAsDouble() / (arguments[index] - held);
        arguments[index] = held;
        return derivative;
    }
}
