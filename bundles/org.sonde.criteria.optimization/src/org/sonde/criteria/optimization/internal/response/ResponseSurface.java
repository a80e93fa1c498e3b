package org.sonde.criteria.optimization.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.design.Run;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;

/**
 * The responses over the domain: the objectives, then the constraints.
 *
 * @param outputs the index of each response's output
 */
public record ResponseSurface(Domain domain, List<Response> responses, List<Integer> outputs, int objectiveCount) {

    public static ResponseSurface of(Problem problem, Models models) {
        List<Response> responses = new ArrayList<>();

        for (Objective objective : problem.objectives()) {
            PlainResponse response = new PlainResponse(models.model(objective.output()), objective.sign(), 0);
            responses.add(problem.robustness()
                    .<Response>map(robust -> new RobustResponse(response, robust, robust.statistic(), robust.level()))
                    .orElse(response));
        }
        for (Threshold threshold : problem.limits()) {
            Limit limit = threshold.limit();
            OutputModel whole = models.model(threshold.output());
            // The two limits of a band share their draws, and a robust statistic needs the values far from the limit
            // too.
            boolean alone = problem.robustness().isEmpty()
                    && Arrays.stream(problem.outputs())
                                    .filter(output -> output == threshold.output())
                                    .count()
                            == 1;
            OutputModel model = alone ? whole.near(limit.threshold(), limit.above()) : whole;
            PlainResponse response =
                    new PlainResponse(model, limit.above() ? 1 : -1, model.toLatent(limit.threshold()));
            responses.add(problem.robustness()
                    .<Response>map(robust -> new RobustResponse(
                            response,
                            robust,
                            Statistic.QUANTILE,
                            limit.above() ? robust.reliability() : 1 - robust.reliability()))
                    .orElse(response));
        }
        return new ResponseSurface(
                new Domain(problem.variables().space(), models::isRunnable),
                responses,
                Arrays.stream(problem.outputs()).boxed().toList(),
                problem.objectives().size());
    }

    public List<Response> objectives() {
        return responses.subList(0, objectiveCount);
    }

    public List<Response> constraints() {
        return responses.subList(objectiveCount, responses.size());
    }

    /**
     * The constraints, with the two limits of one output taken together. Under scatter they are two statistics, and stay
     * separate.
     */
    public List<Constraint> constraintsByOutput() {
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
    public List<double[][]> draws(Points designs, IntFunction<double[][]> normals) {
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
    public PlainResponse output(int response) {
        return responses.get(response) instanceof RobustResponse robust
                ? robust.output()
                : (PlainResponse) responses.get(response);
    }

    public boolean isRobust() {
        return responses.get(0) instanceof RobustResponse;
    }

    /** Whether a run gives the responses' exact values: there is no noise, no rounding and no robust statistic. */
    public boolean isExact() {
        return !isRobust()
                && IntStream.range(0, responses.size()).allMatch(k -> output(k).isExact());
    }

    public Points points(List<double[]> designs) {
        return Points.of(domain.space().dimension(), designs);
    }

    public List<Marginals> at(Points designs) {
        return responses.stream().map(response -> response.at(designs)).toList();
    }

    /** The designs with their predicted values plus some standard deviations. Positive numbers give pessimistic values. */
    public List<Design> predicted(List<double[]> designs, double ofObjectives, double ofConstraints) {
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
}
