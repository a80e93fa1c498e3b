package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ReliabilityResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.ConstrainedSearch;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;

/** What limits the best design: its constraints, and the ends of its inputs' ranges. */
record ConstraintTables(OptimumBelief belief, Design design) {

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

        boolean hasNoMargin() {
            return margin() <= NO_MARGIN * Math.abs(limit);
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
        List<DesignLimit> limits = belief.problem().limits();
        List<Optional<Row>> rows =
                Lists.of(limits.size(), k -> limits.get(k).isSystem() ? Optional.empty() : Optional.of(row(k)));
        BiFunction<Integer, Function<Row, Object>, Object> cell =
                (k, value) -> rows.get(k).map(value).orElse(OptionalDouble.empty());
        DetailBuilder<Integer> table = DetailBuilder.of(rows.size())
                .text("output", "Output", k -> belief.problem().name(limits.get(k)))
                .text("side", "Must be", k -> cell.apply(k, row -> row.asked.isUpper() ? "below" : "above"))
                .setting("limit", "Limit", k -> cell.apply(k, Row::limit))
                .setting("value", "Value", k -> cell.apply(k, Row::value))
                .number("margin", "Margin", k -> cell.apply(k, Row::margin))
                .text(
                        "active",
                        "Active",
                        k -> rows.get(k).map(Row::hasNoMargin).orElse(design.constraints()[k] > 0)
                                || design.isFeasible() && limitsTheObjective(k));
        String note = "A constraint is active if the design could be better without it, or if it is broken.";
        if (uncertain) {
            List<Estimate> chances = Lists.of(rows.size(), belief.reliabilities()::probability);
            table.fraction("required-index", "Index asked", k -> limits.get(k).index())
                    .fraction(
                            "index",
                            "Index",
                            k -> Reliabilities.index(chances.get(k).value()))
                    .number(
                            "probability",
                            "Failure probability",
                            k -> chances.get(k).value())
                    .number("low", "Its interval, from", k -> chances.get(k).lower())
                    .number("high", "Its interval, to", k -> chances.get(k).upper());
            note +=
                    " The value is the output's quantile at the index asked. A limit that is a formula is taken at the design point.";
        }
        return uncertain && rows.size() <= 4
                ? table.sideways("constraints", "Constraints", note)
                : table.build("constraints", "Constraints", note);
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
                : List.of(new ConstrainedSearch(surface, 0, 0).near(design.point(), Domain.NEAR));
        return Design.front(tried).stream()
                .mapToDouble(best -> best.values()[0])
                .min()
                .orElse(belief.threshold());
    }

    private Detail bounds() {
        Domain domain = belief.surface().domain();
        double[] point = design.point();
        IntPredicate onBound = j -> !domain.isUnordered(j)
                && domain.space().sample().isEmpty()
                && Math.abs(domain.share(j, point[j]) - 0.5) > 0.5 - ON_BOUND;
        return DetailBuilder.of(
                        Arrays.stream(domain.free()).filter(onBound).boxed().toList())
                .text("input", "Input", domain.space().names()::get)
                .text("bound", "Bound", j -> domain.share(j, point[j]) < 0.5 ? "lower" : "upper")
                .setting("value", "Value", j -> point[j])
                .build(
                        "bounds",
                        "Inputs on a bound",
                        "A wider range or list for these inputs may give a better design.");
    }
}
