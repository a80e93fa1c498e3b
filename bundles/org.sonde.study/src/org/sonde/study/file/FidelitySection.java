package org.sonde.study.file;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;

/** Reads {@code fidelity}, which adds an input that holds each run's level. */
final class FidelitySection {
    private static final int MOST_LEVELS = 6;
    private static final String EXAMPLE = "[{value: 4, cost: 1}, {value: 1, cost: 20}]";
    private static final Option<Double> VALUE = Option.required(
            "value",
            ValueTypes.NUMBER,
            "What the templates and formulas get at this level, such as the size of an element.");
    private static final Option<Double> COST = Option.required(
            "cost", ValueTypes.POSITIVE, "The cost of a run at this level, in any unit, such as minutes.");
    private static final Option<List<Settings>> LEVELS = Option.required(
            "levels",
            ValueTypes.listOf(ValueTypes.group(List.of(VALUE, COST), "a group such as {value: 4, cost: 1}"), "a list")
                    .where(
                            levels -> levels.size() >= 2 && levels.size() <= MOST_LEVELS,
                            "a list of 2 to " + MOST_LEVELS + " levels, such as " + EXAMPLE),
            "From the cheapest to the finest. The answer is about the last.");
    static final Option<Settings> KEY = Option.optional(
            "fidelity",
            ValueTypes.group(
                    List.of(VariablesSection.NAME, VariablesSection.UNIT, LEVELS),
                    "a group such as {name: size, levels: " + EXAMPLE + "}"),
            "Cheaper versions of the solver, such as a coarse mesh, whose runs save fine ones.");

    private FidelitySection() {}

    /** The variables, with the level as their last input if the study has levels. */
    static Variables apply(Node.Mapping root, Variables declared) {
        Optional<Node> written = root.option(KEY.name()).filter(node -> !(node instanceof Node.Blank));
        if (written.isEmpty()) {
            return declared;
        }
        Settings settings = KEY.type().read(KEY.name(), written.get());
        Set<String> taken = Stream.of(
                        declared.space().names().stream(),
                        declared.allOutputNames().stream(),
                        declared.curves().stream().map(CurveOutput::along))
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(HashSet::new));
        String name = VariablesSection.newName(settings, taken);
        List<Settings> levels = settings.get(LEVELS);
        List<Double> values =
                levels.stream().map(level -> level.get(VALUE) + 0.0).toList();
        List<Double> costs = levels.stream().map(level -> level.get(COST)).toList();
        for (int k = 1; k < levels.size(); k++) {
            if (values.indexOf(values.get(k)) < k) {
                throw levels.get(k)
                        .placeOf(VALUE)
                        .refuse(
                                "Two levels of '" + name + "' have the value " + Decimals.exact(values.get(k)) + ".",
                                "Give each its own.");
            }
            if (costs.get(k) <= costs.get(k - 1)) {
                throw levels.get(k)
                        .placeOf(COST)
                        .refuse(
                                "The costs of the levels are not in order: " + Decimals.exact(costs.get(k))
                                        + " comes after " + Decimals.exact(costs.get(k - 1)) + ".",
                                "List the levels from the cheapest to the finest, which the answer is about. Each must cost more than the one before it.");
            }
        }
        Option<String> typed = Option.required(VALUE.name(), ValueTypes.TEXT, VALUE.help());
        boolean whole = levels.stream().allMatch(level -> level.get(typed).matches("[-+]?\\d+"));
        Input input = Input.listed(
                name, settings.get(VariablesSection.UNIT), new InputKind.Fidelity(values, costs, whole), false);
        return declared.in(InputSpace.of(Stream.concat(declared.space().inputs().stream(), Stream.of(input))
                .toList()));
    }

    /** Refuses levels that the solver never gets, since they would all be the same. */
    static void requireUse(Settings top, Set<String> unused) {
        top.find(KEY)
                .filter(settings -> unused.contains(settings.get(VariablesSection.NAME)))
                .ifPresent(settings -> {
                    String name = settings.get(VariablesSection.NAME);
                    throw settings.placeOf(VariablesSection.NAME)
                            .refuse(
                                    "No template, argument or formula uses '" + name
                                            + "', so all the levels would be the same.",
                                    "Put its placeholder where the solver sets its accuracy, such as the size of an element.");
                });
    }
}
