package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.StatisticResponse;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Detail;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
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
            keys.put("front", feasible ? objects : List.of());
        }
        single().ifPresent(design -> {
            Map<String, Object> best = new LinkedHashMap<>(objects.get(0));
            runOf(design).ifPresent(run -> best.put("run", run.number()));
            keys.put("best", best);
        });
        return keys;
    }

    /** One line for each design of the front. */
    List<String> captions() {
        Detail table = designs.get();
        return table.rows().stream()
                .map(row -> (row.get(0).equals("model") ? "Predicted" : "From " + row.get(0)) + ": "
                        + IntStream.range(1, row.size())
                                .mapToObj(k -> table.columns().get(k).label() + " = "
                                        + setting(table.columns().get(k), (Double) row.get(k)))
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    private String setting(Detail.Column column, double value) {
        return variables.space().inputs().stream()
                .filter(input ->
                        input.name().equals(column.key()) && !input.choices().isEmpty())
                .findFirst()
                .map(input -> input.shown(value).toString())
                .orElseGet(() -> Decimals.atMost(value, Decimals.SETTING_DIGITS));
    }

    /** The columns of the inputs to choose. */
    static Stream<Detail.Column> inputColumns(Domain domain) {
        return Arrays.stream(domain.free())
                .mapToObj(domain.space().inputs()::get)
                .map(input -> new Detail.Column("inputs", input.name(), input.label(), Detail.Kind.SETTING));
    }

    private Detail designs() {
        List<Design> front = belief.incumbents().front();
        List<Design> shown =
                front.isEmpty() ? belief.incumbents().nearestMiss().stream().toList() : front;
        Domain domain = belief.surface().domain();
        List<Detail.Column> columns = Stream.of(
                        Stream.of(Detail.Column.of("from", "From", Detail.Kind.TEXT)),
                        inputColumns(domain),
                        variables.outputs().stream()
                                .map(output -> new Detail.Column(
                                        "outputs", output.name(), output.label(), Detail.Kind.SETTING)))
                .flatMap(Function.identity())
                .toList();
        List<List<Object>> rows = shown.stream()
                .map(design -> Stream.<Object>concat(
                                Stream.of(design.run()
                                        .map(run -> "run " + run.number())
                                        .orElse("model")),
                                DoubleStream.concat(
                                                Arrays.stream(domain.free()).mapToDouble(j -> design.point()[j]),
                                                Arrays.stream(design.run()
                                                        .map(Run::outputs)
                                                        .orElseGet(() -> outputs(design))))
                                        .boxed())
                        .toList())
                .toList();
        String note = belief.surface().isRobust()
                ? "An objective is given as its statistic, a constrained output as its quantile at the reliability index, and any other at the nominal inputs."
                : belief.surface().isExact()
                        ? "The values come from the solver."
                        : "The runs are noisy, so the values are the model's predictions.";
        if (front.isEmpty()) {
            return new Detail(
                    "best",
                    belief.problem().isReliabilityBased() ? "Safest design found" : "Nearest miss",
                    "It does not meet the constraints. " + note,
                    columns,
                    rows,
                    true);
        }
        return belief.problem().isFront()
                ? new Detail(
                        "front",
                        "Pareto front",
                        "No other design is as good in every objective. " + note,
                        columns,
                        rows,
                        false)
                : new Detail("best", "Best design", note, columns, rows, true);
    }

    private double[] outputs(Design design) {
        List<Integer> outputs =
                Arrays.stream(belief.problem().outputs()).boxed().toList();
        return IntStream.range(0, variables.outputs().size())
                .mapToDouble(output -> outputs.contains(output)
                        ? response(design, outputs.indexOf(output))
                        : belief.models()
                                .model(output)
                                .predict(Points.of(design.point()))
                                .median(0))
                .toArray();
    }

    private double response(Design design, int index) {
        int objectives = belief.objectives().size();
        return index < objectives
                ? predicted(belief, index, design.point())
                : new ConstraintTables(belief, design).row(index - objectives).value();
    }
}
