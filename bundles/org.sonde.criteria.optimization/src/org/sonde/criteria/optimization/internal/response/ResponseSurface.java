package org.sonde.criteria.optimization.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.design.Condition;
import org.sonde.design.Run;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * The responses over the domain: the objectives, then the constraints.
 *
 * @param sources a number for each response. It is the same for two that follow from each other, as the two limits of a
 *     band do
 */
public record ResponseSurface(
        Domain domain, List<OutputResponse> responses, List<Integer> sources, int objectiveCount) {
    /** Only the designs count whose chance of a crash is below {@code risk}. */
    public static ResponseSurface of(Problem problem, Models models, double risk) {
        Domain domain = new Domain(
                problem.variables().space(),
                models.crashes()
                        .map(region ->
                                new Condition("no crash", point -> region.zScore(point) - Normal.quantile(risk))));
        Optional<Robustness> robustness = problem.robustness();
        List<OutputResponse> responses = new ArrayList<>();
        List<Integer> sources = new ArrayList<>();
        for (Objective objective : problem.objectives()) {
            PlainResponse plain = new PlainResponse(models.model(objective.output()), objective.sign(), 0);
            responses.add(robustness
                    .<OutputResponse>map(robust -> new StatisticResponse(plain, robust, domain))
                    .orElse(plain));
            sources.add(objective.output());
        }
        for (DesignLimit limit : problem.limits()) {
            List<PlainResponse> plain =
                    Lists.map(limit.event().thresholds(), each -> excess(each, problem, models.model(each.output())));
            responses.add(robustness
                    .<OutputResponse>map(robust -> {
                        List<ReliabilityResponse> parts =
                                Lists.map(plain, each -> new ReliabilityResponse(each, robust, domain, limit.index()));
                        return limit.isSystem()
                                ? SystemResponse.of(limit.event(), parts, robust, domain)
                                : parts.get(0);
                    })
                    .orElse(plain.get(0)));
            sources.add(limit.isFixed() && robustness.isEmpty() ? limit.output() : -responses.size());
        }
        return new ResponseSurface(
                domain, responses, sources, problem.objectives().size());
    }

    /** By how much an output passes a limit. */
    private static PlainResponse excess(Threshold limit, Problem problem, OutputModel whole) {
        double usual = limit.limit().threshold();
        // The two limits of a band share their draws, and so their model.
        boolean alone = problem.robustness().isPresent()
                || Arrays.stream(problem.outputs())
                                .filter(output -> output == limit.output())
                                .count()
                        == 1;
        OutputModel model = limit.formula()
                .map(formula -> whole.against(formula.value(), usual))
                .orElseGet(() -> alone ? whole.near(usual, limit.limit().above()) : whole);
        return new PlainResponse(model, limit.limit().above() ? 1 : -1, model.toLatent(usual));
    }

    public List<Response> objectives() {
        return List.copyOf(responses.subList(0, objectiveCount));
    }

    public List<Response> constraints() {
        return List.copyOf(responses.subList(objectiveCount, responses.size()));
    }

    /** The constraints that must hold with a probability: all of them, or none. */
    public List<Reliability> reliabilities() {
        return responses.stream()
                .filter(Reliability.class::isInstance)
                .map(Reliability.class::cast)
                .toList();
    }

    /** The surface with exact {@link #reliabilities} at a design, in place of any nearer than {@code apart}. */
    public ResponseSurface correctedAt(double[] design, double apart) {
        return changing(response -> response.correctedAt(design, apart));
    }

    /** The surface with each reliability index lowered by the same amount. */
    public ResponseSurface lessReliableBy(double shortfall) {
        return changing(response -> response.withIndex(response.index() - shortfall));
    }

    private ResponseSurface changing(UnaryOperator<Reliability> change) {
        return new ResponseSurface(
                domain,
                Parallel.<OutputResponse>list(
                        responses.size(),
                        k -> responses.get(k) instanceof Reliability response
                                ? change.apply(response)
                                : responses.get(k)),
                sources,
                objectiveCount);
    }

    /** The surface without the constraint of this index among the responses. */
    public ResponseSurface without(int response) {
        int[] kept = Ranks.where(responses.size(), k -> k != response);
        return new ResponseSurface(
                domain, Lists.at(kept, responses::get), Lists.at(kept, sources::get), objectiveCount);
    }

    /** The constraints, with the two limits of a band taken together. */
    public List<Constraint> constraintsByOutput() {
        return Lists.map(
                IntStream.range(objectiveCount, responses.size())
                        .boxed()
                        .collect(Collectors.groupingBy(sources::get, LinkedHashMap::new, Collectors.toList()))
                        .values(),
                sides -> new Constraint(responses.get(sides.get(0)).law(), sides.get(0), sides.get(sides.size() - 1)));
    }

    /**
     * Joint draws at some designs: for each response, one row for each draw. Responses of the same output share their
     * draws.
     *
     * @param normals gives a response's standard normal numbers, as {@link Joint#draws} takes them
     */
    public List<double[][]> draws(Points designs, IntFunction<double[][]> normals) {
        List<double[][]> draws = new ArrayList<>();
        for (int k = 0; k < responses.size(); k++) {
            int same = sources.indexOf(sources.get(k));
            PlainResponse from = output(same);
            PlainResponse to = output(k);
            draws.add(
                    same == k
                            ? responses.get(k).jointly(designs).draws(normals.apply(k))
                            : Rows.matrix(
                                    draws.get(same),
                                    draw -> Arrays.stream(draw)
                                            .map(from::latent)
                                            .map(to::fromLatent)
                                            .toArray()));
        }
        return draws;
    }

    /** The output that a response is, or is a statistic of. */
    public PlainResponse output(int response) {
        return responses.get(response).output();
    }

    public double[] scales() {
        return Rows.of(responses, OutputResponse::scale);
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
        return Lists.map(responses, response -> response.at(designs));
    }

    /** The designs with their predicted values plus some standard deviations. Positive is pessimistic. */
    public List<Design> predicted(List<double[]> designs, double ofObjectives, double ofConstraints) {
        List<Marginals> all = at(points(designs));
        return Lists.of(
                designs.size(),
                i -> new Design(
                        designs.get(i),
                        Rows.of(
                                all.size(),
                                k -> all.get(k).means()[i]
                                        + (k < objectiveCount ? ofObjectives : ofConstraints)
                                                * all.get(k).sds()[i]),
                        objectiveCount,
                        Optional.<Run>empty()));
    }
}
