package org.sonde.study.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.design.OutputTraits;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/**
 * Reads what a study knows of an output beyond its values: its derivatives, its directions, and whether it is random.
 */
record OutputTraitKeys(List<Input> inputs, List<String> outputs) {
    private static final ValueType<List<Located<String>>> NAMES =
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list of inputs, such as [load]");
    private static final Option<List<Entry<Located<String>>>> GRADIENT = Option.optional(
            "gradient",
            ValueTypes.mapOf(ValueTypes.TEXT.located(), "pairs such as {span: d_span}"),
            "For some or all inputs, the other output that is this one's derivative by it.");
    private static final Option<List<Located<String>>> RISES =
            Option.optional("rises-with", NAMES, "The inputs with which it surely never falls.");
    private static final Option<List<Located<String>>> FALLS =
            Option.optional("falls-with", NAMES, "The inputs with which it surely never rises.");
    private static final Option<Boolean> RANDOM = Option.withDefault(
            "random",
            ValueTypes.FLAG,
            "false",
            "Whether its scatter at fixed inputs is real, and counts in the answer.");
    static final List<Option<?>> KEYS = List.of(GRADIENT, RISES, FALLS, RANDOM);

    /** Refuses these keys on a curve. */
    static void requireNone(String curve, Settings settings) {
        KEYS.stream()
                .filter(key -> key.equals(RANDOM) ? settings.get(RANDOM) : settings.has(key))
                .findFirst()
                .ifPresent(key -> {
                    throw settings.placeOf(key)
                            .refuse(
                                    "The curve '" + curve + "' cannot have '" + key.name() + "'.",
                                    "Add an output with a formula such as max(" + curve
                                            + "), and give the key to that.");
                });
    }

    OutputTraits read(String output, Settings settings) {
        Map<String, String> gradient = new LinkedHashMap<>();
        for (Entry<Located<String>> entry : settings.find(GRADIENT).orElse(List.of())) {
            String derivative = derivative(output, entry.value());
            if (gradient.containsValue(derivative)) {
                throw entry.place()
                        .refuse(
                                "'" + derivative + "' is given as two derivatives of '" + output + "'.",
                                "Give each input an output of its own.");
            }
            gradient.put(input(new Located<>(entry.key(), entry.place()), GRADIENT), derivative);
        }
        List<String> rises = Lists.map(settings.find(RISES).orElse(List.of()), name -> input(name, RISES));
        List<String> falls = Lists.map(settings.find(FALLS).orElse(List.of()), name -> input(name, FALLS));
        falls.stream().filter(rises::contains).findFirst().ifPresent(both -> {
            throw settings.placeOf(FALLS)
                    .refuse(
                            "'" + output + "' is said to rise and to fall with '" + both + "'.",
                            "Remove that input from one of the two lists.");
        });
        return new OutputTraits(gradient, rises, falls, settings.get(RANDOM));
    }

    private String derivative(String output, Located<String> name) {
        List<String> others = Lists.filter(outputs, other -> !other.equals(output));
        return Spelling.inAnyCase(name.value(), others)
                .orElseThrow(
                        () -> name.place()
                                .refuse(
                                        "The 'gradient' of '" + output + "' names '" + name.value()
                                                + "', which is not another of the study's outputs.",
                                        Spelling.nearest(name.value(), others).isPresent()
                                                ? Spelling.suggest(name.value(), others)
                                                : "Add an output for that derivative, with its rule or formula, and name it here."));
    }

    private String input(Located<String> name, Option<?> key) {
        List<String> names = Lists.map(inputs, Input::name);
        String found = Spelling.inAnyCase(name.value(), names)
                .orElseThrow(() -> name.place()
                        .refuse(
                                "'" + key.name() + "' names '" + name.value()
                                        + "', which is not one of the study's inputs.",
                                Spelling.suggest(name.value(), names)));
        if (!inputs.get(names.indexOf(found)).choices().isEmpty()) {
            throw name.place()
                    .refuse(
                            "'" + key.name() + "' names '" + found + "', whose choices have no order.",
                            "Remove it there, or give the input 'values'.");
        }
        return found;
    }

    /**
     * For a solver that gives whole gradients: each output that names no derivative gets one by each continuous input.
     */
    static Variables withGradients(Variables variables) {
        List<Input> continuous = Lists.filter(variables.space().inputs(), input -> !input.isDiscrete());
        List<Output> outputs = new ArrayList<>();
        List<Output> derivatives = new ArrayList<>();
        for (Output output : variables.outputs()) {
            OutputTraits traits = output.traits();
            Map<String, String> gradient = new LinkedHashMap<>(traits.gradient());
            if (gradient.isEmpty() && !variables.isDerivative(output.name())) {
                continuous.forEach(
                        input -> gradient.put(input.name(), "d(" + output.name() + ")/d(" + input.name() + ")"));
                gradient.values().forEach(name -> derivatives.add(new Output(name, "")));
            }
            outputs.add(new Output(
                    output.name(),
                    output.unit(),
                    output.error(),
                    output.formula(),
                    new OutputTraits(gradient, traits.risesWith(), traits.fallsWith(), traits.random())));
        }
        return new Variables(variables.space(), Lists.concat(outputs, derivatives), variables.curves());
    }
}
