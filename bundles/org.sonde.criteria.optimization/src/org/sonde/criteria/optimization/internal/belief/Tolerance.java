package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.numerics.dense.Rows;

/**
 * The error that is allowed in a single objective. It is the lesser of two: a share of the value, as an engineer reads
 * it, and a share of the objective's spread, which serves where a large constant is added to the objective. A share of
 * a value near 0 can never be reached, so the spread alone counts there.
 *
 * @param allowed in the objective's units
 * @param spread of the objective over the domain
 */
public record Tolerance(double allowed, double spread, boolean nearZero) {
    private static final double USUAL_OF_VALUE = 0.005;

    /** A value is near 0 below this share of the error that the spread allows. */
    private static final double NEAR_ZERO = 0.1;

    /** The share of the value that a study's tolerance allows. */
    public static double ofValue(double tolerance) {
        return tolerance > OptimumBelief.STATISTICAL_TOLERANCE ? tolerance : USUAL_OF_VALUE;
    }

    /** There must be a feasible design. */
    static Tolerance of(Incumbents incumbents, double tolerance) {
        Design best = incumbents.front().get(0);
        double value = incumbents.surface().responses().get(0).inUnits(best.values()[0]);
        double spread = spread(incumbents, 0, value);
        // Very bad first runs make any optimum look like 0. So the model near the best design must agree.
        double local = Math.abs(value) <= NEAR_ZERO * tolerance * spread
                ? Math.min(spread, localSpread(incumbents.surface(), best.point(), value))
                : spread;
        return Math.abs(value) <= NEAR_ZERO * tolerance * local
                ? new Tolerance(tolerance * local, spread, true)
                : new Tolerance(Math.min(tolerance * spread, ofValue(tolerance) * Math.abs(value)), spread, false);
    }

    /** The spread of an objective, in its units, given its best value. */
    static double spread(Incumbents incumbents, int objective, double best) {
        ResponseSurface surface = incumbents.surface();
        double[] values = surface.isRobust()
                ? Arrays.stream(incumbents.search().predicted().get(objective).means())
                        .map(surface.responses().get(objective)::inUnits)
                        .sorted()
                        .toArray()
                : Objective.earlyValues(
                        surface.output(objective).model().observations().values(),
                        surface.domain().free().length);
        double spread = Math.max(
                Math.abs(values[values.length / 2] - best), values[3 * values.length / 4] - values[values.length / 4]);
        return spread > 0 ? spread : values[values.length - 1] - values[0];
    }

    /** That of a parabola through the best design and its neighbours; infinite if no input is continuous. */
    private static double localSpread(ResponseSurface surface, double[] best, double value) {
        Domain domain = surface.domain();
        Response objective = surface.responses().get(0);
        List<double[]> around = Arrays.stream(domain.free())
                .filter(j -> !domain.isDiscrete(j))
                .boxed()
                .flatMap(j -> Stream.of(-Domain.LOCAL, Domain.LOCAL)
                        .map(step -> Rows.with(best, j, domain.atShare(j, domain.share(j, best[j]) + step))))
                .toList();
        return Arrays.stream(objective.at(surface.points(around)).means())
                .map(mean -> Math.abs(objective.inUnits(mean) - value) / (Domain.LOCAL * Domain.LOCAL))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
