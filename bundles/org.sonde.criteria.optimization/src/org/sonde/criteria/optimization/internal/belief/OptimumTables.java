package org.sonde.criteria.optimization.internal.belief;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.StatisticResponse;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.text.Decimals;

/** The best designs, as tables and as JSON. */
final class OptimumTables {
    private final OptimumBelief belief;
    private final Variables variables;
    private final Lazy<Detail> designs = new Lazy<>(this::designs);
    private final Lazy<Optional<MinimiserLaw>> law;

    OptimumTables(OptimumBelief belief) {
        this.belief = belief;
        variables = belief.problem().variables();
        law = new Lazy<>(() -> belief.problem().isFront()
                        || belief.incumbents().front().isEmpty()
                        || belief.incumbents().isUninformed()
                ? Optional.empty()
                : Optional.of(new MinimiserLaw(belief)));
    }

    /** A response at a design, in its output's units. */
    static double predicted(OptimumBelief belief, int index, double[] design) {
        Response response = belief.surface().responses().get(index);
        return response instanceof StatisticResponse statistic
                ? statistic.accurately(design)
                : response.inUnits(response.at(Points.of(design)).means()[0]);
    }

    Optional<MinimiserLaw> law() {
        return law.get();
    }

    List<Detail> details() {
        return Stream.of(
                        Stream.of(designs.get()).filter(table -> !table.rows().isEmpty()),
                        single().stream().flatMap(design -> new ConstraintTables(belief, design).all().stream()),
                        law().flatMap(MinimiserLaw::table).stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The one design that the result gives: the best, or the nearest miss. Empty for a front. */
    private Optional<Design> single() {
        List<Design> front = belief.incumbents().front();
        return front.isEmpty()
                ? belief.incumbents().nearestMiss()
                : Optional.of(front.get(0)).filter(any -> !belief.problem().isFront());
    }

    /** The design's own run, or else the nearest. */
    private Optional<Run> runOf(Design design) {
        return design.run()
                .or(() -> belief.models().runs().stream()
                        .min(Comparator.comparingDouble(
                                run -> variables.space().distance(run.inputs(), design.point()))));
    }

    Map<String, Object> keys() {
        List<Map<String, Object>> objects = designs.get().objects();
        boolean feasible = !belief.incumbents().front().isEmpty();
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("feasible", feasible));
        if (belief.problem().isFront()) {
            keys.put(
                    "front",
                    Lists.of(
                            belief.incumbents().front().size(),
                            k -> withRun(
                                    objects.get(k),
                                    belief.incumbents().front().get(k).run())));
        }
        single().ifPresent(design -> keys.put("best", withRun(objects.get(0), runOf(design))));
        return keys;
    }

    private static Map<String, Object> withRun(Map<String, Object> design, Optional<Run> run) {
        Map<String, Object> keys = new LinkedHashMap<>(design);
        run.ifPresent(known -> keys.put("run", known.number()));
        return keys;
    }

    /** One line for each design of the front. */
    List<String> captions() {
        Detail table = designs.get();
        return Lists.map(
                table.rows(),
                row -> (row.get(0).equals("model") ? "Predicted" : "From " + row.get(0)) + ": "
                        + IntStream.range(1, row.size())
                                .mapToObj(k -> table.columns().get(k).label() + " = "
                                        + setting(table.columns().get(k), (Double) row.get(k)))
                                .collect(Collectors.joining(", ")));
    }

    private String setting(Detail.Column column, double value) {
        return variables.space().inputs().stream()
                .filter(input ->
                        input.name().equals(column.key()) && !input.choices().isEmpty())
                .findFirst()
                .map(input -> input.shown(value).toString())
                .orElseGet(() -> Decimals.atMost(value, Decimals.SETTING_DIGITS));
    }

    private Detail designs() {
        List<Design> front = belief.incumbents().front();
        List<Design> shown =
                front.isEmpty() ? belief.incumbents().nearestMiss().stream().toList() : front;
        Domain domain = belief.surface().domain();
        List<double[]> outputs =
                Lists.map(shown, design -> design.run().map(Run::outputs).orElseGet(() -> outputs(design)));
        DetailBuilder<Integer> table = DetailBuilder.of(shown.size())
                .text(
                        "from",
                        "From",
                        k -> shown.get(k)
                                .run()
                                .map(run -> "run " + run.number())
                                .orElse("model"))
                .inputs(
                        variables.space().inputs(),
                        domain.free(),
                        Detail.Kind.SETTING,
                        k -> shown.get(k).point());
        for (Output output : variables.outputs()) {
            table.column(
                    new Detail.Column("outputs", output.name(), label(output), Detail.Kind.SETTING),
                    k -> outputs.get(k)[variables.outputs().indexOf(output)]);
        }
        String note = belief.surface().isRobust()
                ? "An objective is given as its statistic, a constrained output as its quantile at the reliability index, and any other at the nominal inputs."
                : belief.surface().isExact()
                        ? "The values come from the solver."
                        : "The runs are noisy, so the values are the model's predictions.";
        if (front.isEmpty()) {
            String title = belief.problem().isReliabilityBased() ? "Safest design found" : "Nearest miss";
            return table.sideways("best", title, "It does not meet the constraints. " + note);
        }
        return belief.problem().isFront()
                ? table.build("front", "Pareto front", "No other design is as good in every objective. " + note)
                : table.sideways("best", "Best design", note);
    }

    /** Where the inputs scatter, each value says which of the output's many values it is. */
    private String label(Output output) {
        Problem problem = belief.problem();
        int index = variables.outputs().indexOf(output);
        if (!belief.surface().isRobust()) {
            return output.label();
        }
        return problem.objectives().stream()
                .filter(objective -> objective.output() == index)
                .findFirst()
                .map(problem::label)
                .orElseGet(() -> output.label()
                        + (problem.limits().stream().anyMatch(limit -> !limit.isSystem() && limit.output() == index)
                                ? ", quantile"
                                : ", nominal"));
    }

    private double[] outputs(Design design) {
        Problem problem = belief.problem();
        List<Integer> outputs = Lists.concat(
                Lists.map(problem.objectives(), Objective::output),
                Lists.map(problem.limits(), limit -> limit.isSystem() ? -1 : limit.output()));
        return Rows.of(
                variables.outputs().size(),
                output -> outputs.contains(output)
                        ? response(design, outputs.indexOf(output))
                        : belief.models()
                                .model(output)
                                .predict(Points.of(design.point()))
                                .median(0));
    }

    private double response(Design design, int index) {
        int objectives = belief.objectives().size();
        return index < objectives
                ? predicted(belief, index, design.point())
                : new ConstraintTables(belief, design).row(index - objectives).value();
    }
}
