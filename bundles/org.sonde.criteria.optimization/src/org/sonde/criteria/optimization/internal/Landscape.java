package org.sonde.criteria.optimization.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.design.Run;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Tangent;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Slope;

/**
 * The responses over the domain: the objectives, then the constraints.
 *
 * @param outputs the index of each response's output
 */
record Landscape(Domain domain, List<Response> responses, List<Integer> outputs, int objectiveCount) {
    /** Of a standard deviation, for a gain's own derivatives. */
    private static final double STEP = 1e-5;

    static Landscape of(Problem problem, Models models) {
        List<Response> responses = new ArrayList<>();

        for (Objective objective : problem.objectives()) {
            PlainResponse response = new PlainResponse(models.model(objective.output()), objective.sign(), 0);
            responses.add(problem.robustness()
                    .<Response>map(robust -> new RobustResponse(response, robust, robust.statistic, robust.level))
                    .orElse(response));
        }
        for (Threshold threshold : problem.limits()) {
            Limit limit = threshold.limit();
            OutputModel model = models.model(threshold.output());
            PlainResponse response =
                    new PlainResponse(model, limit.above() ? 1 : -1, model.toLatent(limit.threshold()));
            responses.add(problem.robustness()
                    .<Response>map(robust -> new RobustResponse(
                            response,
                            robust,
                            Statistic.QUANTILE,
                            limit.above() ? robust.reliability : 1 - robust.reliability))
                    .orElse(response));
        }
        return new Landscape(
                new Domain(problem.variables().space(), models::isRunnable),
                responses,
                Arrays.stream(problem.outputs()).boxed().toList(),
                problem.objectives().size());
    }

    List<Response> objectives() {
        return responses.subList(0, objectiveCount);
    }

    List<Response> constraints() {
        return responses.subList(objectiveCount, responses.size());
    }

    /** The constraints, with the two limits of one output taken together. Under scatter they are two statistics, and stay apart. */
    List<Constraint> constraintsByOutput() {
        return IntStream.range(objectiveCount, responses.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> isRobust() ? k : outputs.get(k), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(sides ->
                        new Constraint(responses.get(sides.get(0)).law(), sides.get(0), sides.get(sides.size() - 1)))
                .toList();
    }

    /**
     * Joint draws at some designs: for each response, one row for each draw. Responses of the same output share their draws.
     *
     * @param normals gives a response's standard normal numbers, as {@link Joint#draws} takes them
     */
    List<double[][]> draws(Points designs, IntFunction<double[][]> normals) {
        List<double[][]> draws = new ArrayList<>();
        for (int k = 0; k < responses.size(); k++) {
            int same = isRobust() ? k : outputs.indexOf(outputs.get(k));
            PlainResponse from = output(same);
            PlainResponse to = output(k);
            draws.add(
                    same == k
                            ? responses.get(k).jointly(designs).draws(normals.apply(k))
                            : Stream.of(draws.get(same))
                                    .map(draw -> Arrays.stream(draw)
                                            .map(from::latent)
                                            .map(to::fromLatent)
                                            .toArray())
                                    .toArray(double[][]::new));
        }
        return draws;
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
            tangents[k] = output(k).model().latent().tangent(design);
            means[k] = output(k).fromLatent(tangents[k].mean());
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
