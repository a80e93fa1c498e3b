package org.sonde.criteria.optimization.internal.goal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.design.Variables;
import org.sonde.design.event.EventKeys;
import org.sonde.design.formula.InputFormulas;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;

/** The keys of an optimisation. */
final class OptimizationKeys {
    private static final String NAMES = "a list of outputs, such as [mass]";
    private static final ValueType<List<Located<String>>> OUTPUT_LIST = ValueTypes.listOf(ValueTypes.OUTPUT, NAMES);

    /** A single name may be written without brackets. */
    private static final ValueType<List<Located<String>>> OUTPUTS = new ValueType<>(
            NAMES,
            OUTPUT_LIST.field(),
            List.of(),
            (key, node) -> OUTPUT_LIST
                    .parser()
                    .parse(key, node instanceof Node.Scalar ? new Node.Sequence(List.of(node), node.place()) : node));

    private static final Option<List<Located<String>>> MINIMIZE =
            Option.optional("minimize", OUTPUTS, "The outputs to make small.");
    private static final Option<List<Located<String>>> MAXIMIZE = Option.optional(
            "maximize", OUTPUTS, "The outputs to make large. With several objectives, the answer is a Pareto front.");
    private static final Option<Located<String>> OUTPUT =
            Option.required("output", ValueTypes.OUTPUT, "The output that has a limit.");
    private static final Option<Located<String>> BELOW =
            Option.optional("below", InputFormulas.LIMIT, "The output must stay at or below this.");
    private static final Option<Located<String>> ABOVE =
            Option.optional("above", InputFormulas.LIMIT, "The output must stay at or above this.");
    private static final List<Option<?>> OF_A_SYSTEM =
            List.of(RobustKeys.INDEX, RobustKeys.RELIABILITY.rarely(), EventKeys.ANY.rarely(), EventKeys.ALL.rarely());
    private static final ValueType<Settings> SYSTEM = ValueTypes.group(OF_A_SYSTEM, "a system of limits");
    private static final ValueType<Settings> LIMIT = ValueTypes.group(
            Lists.concat(List.of(OUTPUT, BELOW, ABOVE), OF_A_SYSTEM), "a limit such as {output: y, below: 3}");

    private static final Option<List<Settings>> CONSTRAINTS = Option.optional(
            "constraints",
            ValueTypes.listOf(
                    new ValueType<>(LIMIT.description(), LIMIT.field(), LIMIT.members(), OptimizationKeys::constraint),
                    "a list of limits, such as [{output: y, below: 3}]"),
            "Limits that a design must meet.");
    private static final Option<List<Entry<Double>>> REFERENCE = Option.optional(
            "reference",
            ValueTypes.mapOf(ValueTypes.NUMBER, "a value for some objectives, such as {mass: 20}"),
            "For a front: the worst value of interest of each objective. By default a little beyond the front.");

    static final List<Option<?>> OPTIONS = List.of(
            MINIMIZE,
            MAXIMIZE,
            CONSTRAINTS,
            REFERENCE.rarely(),
            RobustKeys.ROBUST.rarely(),
            RobustKeys.SCATTER.rarely(),
            RobustKeys.LEVEL.rarely(),
            RobustKeys.INDEX.rarely(),
            RobustKeys.RELIABILITY.rarely(),
            GoalType.SAMPLE);

    private OptimizationKeys() {}

    /** A system needs no {@code output}. */
    private static Optional<Settings> constraint(String key, Node node) {
        boolean system = node instanceof Node.Mapping keys
                && keys.option(EventKeys.ANY.name())
                        .or(() -> keys.option(EventKeys.ALL.name()))
                        .isPresent();
        return (system ? SYSTEM : LIMIT).parser().parse(key, node);
    }

    static int objectiveCount(Settings settings) {
        return settings.find(MINIMIZE).orElse(List.of()).size()
                + settings.find(MAXIMIZE).orElse(List.of()).size();
    }

    static boolean isConstrained(Settings settings) {
        return !settings.find(CONSTRAINTS).orElse(List.of()).isEmpty();
    }

    static Goal read(Settings settings, Variables variables) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<List<Objective>> objectives = diagnostics.attempt(() -> objectives(settings, variables));
        Optional<List<DesignLimit>> limits = diagnostics.attempt(() -> limits(settings, variables));
        Optional<Optional<Robustness>> robustness = diagnostics.attempt(() -> RobustKeys.read(
                settings, variables.space(), settings.find(CONSTRAINTS).orElse(List.of())));
        diagnostics.throwIfAny();
        return new Optimization(
                new Problem(variables, objectives.orElseThrow(), limits.orElseThrow(), robustness.orElseThrow()));
    }

    private static List<Objective> objectives(Settings settings, Variables variables) {
        Map<Integer, Boolean> maximised = new LinkedHashMap<>();
        for (Option<List<Located<String>>> key : List.of(MINIMIZE, MAXIMIZE)) {
            for (Located<String> name : settings.find(key).orElse(List.of())) {
                Boolean earlier = maximised.put(variables.outputIndex(name), key.equals(MAXIMIZE));
                if (earlier != null) {
                    throw name.place()
                            .refuse(
                                    "The output '" + name.value() + "' is "
                                            + (earlier == key.equals(MAXIMIZE)
                                                    ? "listed twice."
                                                    : "both minimised and maximised."),
                                    "Keep one of the two.");
                }
            }
        }
        if (maximised.isEmpty()) {
            throw settings.place()
                    .refuse(
                            "The goal has no output to make small or large.",
                            "Add 'minimize' or 'maximize', with some of: " + String.join(", ", variables.outputNames())
                                    + ".");
        }
        Map<Integer, Double> references = new HashMap<>();
        for (Entry<Double> entry : settings.find(REFERENCE).orElse(List.of())) {
            int output = variables.outputIndex(new Located<>(entry.key(), entry.place()));
            if (maximised.size() == 1 || !maximised.containsKey(output)) {
                throw entry.place()
                        .refuse(
                                "'reference' is for the objectives of a front, and '" + entry.key() + "' is not one.",
                                "Remove it, or make it a limit under 'constraints'.");
            }
            references.put(output, entry.value());
        }
        return Lists.map(
                maximised.entrySet(),
                each -> new Objective(
                        each.getKey(), each.getValue(), Optional.ofNullable(references.get(each.getKey()))));
    }

    /** The limits. One that another implies is left out. */
    private static List<DesignLimit> limits(Settings settings, Variables variables) {
        List<DesignLimit> limits = new ArrayList<>();
        for (Settings item : settings.find(CONSTRAINTS).orElse(List.of())) {
            if (EventKeys.isSystem(item)) {
                limits.add(new DesignLimit(
                        EventKeys.read("This constraint", item, variables), RobustKeys.index(item, settings)));
                continue;
            }
            int output = variables.outputIndex(item.get(OUTPUT));
            if (!item.has(BELOW) && !item.has(ABOVE)) {
                throw item.place()
                        .refuse(
                                "This constraint has no limit.",
                                "Give 'below' or 'above', with the limit that the output must meet.");
            }
            for (Option<Located<String>> side : List.of(BELOW, ABOVE)) {
                item.find(side)
                        .map(value -> InputFormulas.threshold(output, value, side.equals(BELOW), variables.space()))
                        .ifPresent(threshold ->
                                limits.add(new DesignLimit(Event.of(threshold), RobustKeys.index(item, settings))));
            }
            List<Limit> own = new Event(
                            limits.stream()
                                    .filter(DesignLimit::isFixed)
                                    .map(DesignLimit::threshold)
                                    .toList(),
                            false)
                    .limitsOn(output);
            if (own.stream()
                    .anyMatch(first -> own.stream()
                            .anyMatch(second ->
                                    first.above() != second.above() && first.excess(second.threshold()) >= 0))) {
                throw item.place()
                        .refuse(
                                "The limits on '" + item.get(OUTPUT).value() + "' leave no room between them.",
                                "Make the value under 'above' less than the one under 'below'.");
            }
        }
        return limits.stream()
                .distinct()
                .filter(each -> limits.stream().noneMatch(other -> !other.equals(each) && other.implies(each)))
                .toList();
    }
}
