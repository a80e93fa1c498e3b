package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.FailureProbability;
import org.sonde.criteria.optimization.internal.response.ReliabilityResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.ConstrainedSearch;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.Points;

/** What limits the best design: its constraints, and the ends of its inputs' ranges. */
record ConstraintTables(OptimumBelief belief, Design design) {
    /** A constraint is tested for being active within this share of each range. */
    private static final double REACH = 0.02;

    /** The gain from dropping an active constraint is at least this share of the allowed error. */
    private static final double LEAST_GAIN = 1e-3;

    /** A margin below this share of the limit makes a constraint active, also if another one duplicates it. */
    private static final double NO_MARGIN = 1e-4;

    private static final double ON_BOUND = 1e-4;

    /** One limit at the design, in its output's units. */
    record Row(DesignLimit asked, double limit, double value) {
        double margin() {
            return asked.isUpper() ? limit - value : value - limit;
        }
    }

    Row row(int index) {
        DesignLimit asked = belief.problem().limits().get(index);
        Response response = belief.constraints().get(index);
        double limit = asked.at(
                response instanceof ReliabilityResponse tail ? tail.designPoint(design.point()) : design.point());
        return new Row(
                asked,
                limit,
                design.run()
                        .map(run -> run.outputs()[asked.output()])
                        .orElseGet(() -> response.inUnits(response.onScale(limit)
                                + response.at(Points.of(design.point())).means()[0])));
    }

    List<Detail> all() {
        return Stream.of(constraints(), bounds())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private Detail constraints() {
        boolean uncertain = belief.problem().isReliabilityBased();
        List<Detail.Column> columns = new ArrayList<>(List.of(
                Detail.Column.of("output", "Output", Detail.Kind.TEXT),
                Detail.Column.of("side", "Must be", Detail.Kind.TEXT),
                Detail.Column.of("limit", "Limit", Detail.Kind.SETTING),
                Detail.Column.of("value", "Value", Detail.Kind.SETTING),
                Detail.Column.of("margin", "Margin", Detail.Kind.NUMBER),
                Detail.Column.of("active", "Active", Detail.Kind.TEXT)));
        if (uncertain) {
            columns.addAll(List.of(
                    Detail.Column.of("required-index", "Index asked", Detail.Kind.FRACTION),
                    Detail.Column.of("index", "Index", Detail.Kind.FRACTION),
                    Detail.Column.of("probability", "Failure probability", Detail.Kind.NUMBER),
                    Detail.Column.of("low", "Its interval, from", Detail.Kind.NUMBER),
                    Detail.Column.of("high", "Its interval, to", Detail.Kind.NUMBER)));
        }
        List<List<Object>> rows = IntStream.range(0, belief.problem().limits().size())
                .mapToObj(this::cells)
                .toList();
        return new Detail(
                "constraints",
                "Constraints",
                "A constraint is active if the design could be better without it, or if it is broken."
                        + (uncertain
                                ? " The value is the output's quantile at the index asked. A limit that is a formula is taken at the design point."
                                : ""),
                columns,
                rows,
                uncertain && rows.size() <= 4);
    }

    private List<Object> cells(int index) {
        Row row = row(index);
        List<Object> cells = new ArrayList<>(List.of(
                belief.problem().name(row.asked.output()),
                row.asked.isUpper() ? "below" : "above",
                row.limit,
                row.value,
                row.margin(),
                row.margin() <= NO_MARGIN * Math.abs(row.limit) || design.isFeasible() && limitsTheObjective(index)));
        if (belief.problem().isReliabilityBased()) {
            Estimate probability = belief.reliabilities().probability(index);
            cells.addAll(List.of(
                    row.asked.index(),
                    FailureProbability.index(probability.value()),
                    probability.value(),
                    probability.lower(),
                    probability.upper()));
        }
        return cells;
    }

    /** Unlike a small margin, this also finds the constraint that rules out the next stock size. */
    private boolean limitsTheObjective(int index) {
        return least(belief.surface().without(1 + index))
                < least(belief.surface()) - LEAST_GAIN * (belief.threshold() - belief.aim());
    }

    /** The predicted optimum near the design. */
    private double least(ResponseSurface surface) {

        List<Design> tried = belief.incumbents().isListed()
                ? surface.predicted(belief.candidates().rows(), 0, 0)
                : List.of(new ConstrainedSearch(surface, 0, 0).near(design.point(), REACH));
        return Design.front(tried).stream()
                .mapToDouble(best -> best.values()[0])
                .min()
                .orElse(belief.threshold());
    }

    private Detail bounds() {
        Domain domain = belief.surface().domain();
        List<List<Object>> rows = Arrays.stream(domain.free())
                .filter(j -> !domain.isUnordered(j) && domain.space().sample().isEmpty())
                .filter(j -> Math.abs(domain.share(j, design.point()[j]) - 0.5) > 0.5 - ON_BOUND)
                .mapToObj(j -> List.<Object>of(
                        domain.space().names().get(j),
                        domain.share(j, design.point()[j]) < 0.5 ? "lower" : "upper",
                        design.point()[j]))
                .toList();
        return new Detail(
                "bounds",
                "Inputs on a bound",
                "A wider range or list for these inputs may give a better design.",
                List.of(
                        Detail.Column.of("input", "Input", Detail.Kind.TEXT),
                        Detail.Column.of("bound", "Bound", Detail.Kind.TEXT),
                        Detail.Column.of("value", "Value", Detail.Kind.SETTING)),
                rows,
                false);
    }
}
