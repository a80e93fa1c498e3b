package org.sonde.study.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.options.Entry;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;

/** Reads the inputs whose values are listed: a constant, ordered values and named choices. */
final class ListedInputs {
    static final ValueType<List<Double>> NUMBERS =
            ValueTypes.listOf(ValueTypes.NUMBER, "a list of numbers").shownAs(Field.Kind.NUMBERS.field());
    static final Option<Double> VALUE = Option.optional("value", ValueTypes.NUMBER, "For a constant: its value.");
    static final Option<List<Double>> VALUES = Option.optional(
            "values",
            NUMBERS.where(values -> !values.isEmpty(), "a list of numbers"),
            "For stock sizes: the values that it can take, such as 8, 10, 12.");
    static final Option<Node> CHOICES = Option.optional(
            "choices",
            ValueTypes.ANY,
            "For named choices: [rolled, ground], or {steel: {E: 210000}, alloy: {E: 70000}}.");
    static final Option<List<Double>> PROBABILITIES =
            Option.optional("probabilities", NUMBERS, "One for each value or choice, if it is random.");

    private static final int MOST_CHOICES = 100;
    /** Three times 0.333 passes. */
    private static final double ROUNDING = 1.5e-3;

    private static final String EXAMPLE = "Write such as [rolled, ground], or {steel: {E: 210000}, alloy: {E: 70000}}.";

    private final String name;
    private final String unit;
    private final Settings settings;

    ListedInputs(String name, String unit, Settings settings) {
        this.name = name;
        this.unit = unit;
        this.settings = settings;
    }

    /** A constant or ordered values. {@code written} is the input as the user typed it. */
    Input numbers(Node.Mapping written, boolean integer) {
        Option<?> key = settings.has(VALUE) ? VALUE : VALUES;
        List<Double> values = (settings.has(VALUE) ? List.of(settings.get(VALUE)) : settings.get(VALUES))
                .stream().map(value -> value + 0.0).toList();
        values.stream()
                .filter(value -> Collections.frequency(values, value) > 1)
                .findFirst()
                .ifPresent(value -> {
                    throw settings.placeOf(key)
                            .refuse(
                                    "The value " + Decimals.exact(value) + " of '" + name + "' is listed twice.",
                                    "Remove one. Write decimals with a point.");
                });
        if (integer && values.stream().anyMatch(value -> value % 1 != 0)) {
            throw settings.placeOf(key)
                    .refuse("A value of the integer input '" + name + "' has a fraction.", "Give whole numbers.");
        }
        Node node = written.option(key.name()).orElseThrow();
        boolean typedWhole = (node instanceof Node.Sequence list ? list.items() : List.of(node))
                .stream()
                        .allMatch(item ->
                                item instanceof Node.Scalar text && text.text().matches("[-+]?\\d+"));
        double[] given = probabilities(values.size());
        if (values.size() == 1) {
            return Input.listed(name, unit, new InputKind.Constant(values.get(0), typedWhole), integer);
        }
        InputKind kind = new InputKind.Values(values, typedWhole);
        return Input.listed(
                name,
                unit,
                kind,
                integer,
                kind.levels().stream()
                        .limit(given.length)
                        .mapToDouble(level -> given[values.indexOf(level)])
                        .toArray());
    }

    Input choices() {
        Node node = settings.get(CHOICES);
        List<Entry<Node>> entries = node instanceof Node.Mapping mapping
                ? mapping.entries()
                : node instanceof Node.Sequence list
                        ? list.items().stream()
                                .map(item -> new Entry<Node>(text(item), item.place(), new Node.Blank(item.place())))
                                .toList()
                        : List.of();
        if (entries.size() < 2 || entries.size() > MOST_CHOICES) {
            throw node.place()
                    .refuse("The input '" + name + "' must have from 2 to " + MOST_CHOICES + " choices.", EXAMPLE);
        }
        List<String> names = new ArrayList<>();
        Map<String, List<String>> properties = new LinkedHashMap<>();
        for (Entry<Node> entry : entries) {
            Optional<Double> number = Decimals.parse(entry.key());
            if (names.stream()
                    .anyMatch(other -> other.equals(entry.key())
                            || number.isPresent() && Decimals.parse(other).equals(number))) {
                throw entry.place()
                        .refuse("The choice '" + entry.key() + "' of '" + name + "' is listed twice.", "Remove one.");
            }
            names.add(text(new Node.Scalar(entry.key(), entry.place())));
            propertiesOf(entry)
                    .forEach(property -> properties
                            .computeIfAbsent(property.key(), key -> new ArrayList<>())
                            .add(text(property.value())));
        }
        for (Entry<Node> entry : entries) {
            properties.keySet().stream()
                    .filter(key -> propertiesOf(entry).stream()
                            .noneMatch(property -> property.key().equals(key)))
                    .findFirst()
                    .ifPresent(key -> {
                        throw entry.place()
                                .refuse(
                                        "The choice '" + entry.key() + "' of '" + name + "' lacks the property '" + key
                                                + "', which another has.",
                                        "Give every choice the same properties.");
                    });
        }
        return Input.listed(name, unit, new InputKind.Choices(names, properties), true, probabilities(names.size()));
    }

    private List<Entry<Node>> propertiesOf(Entry<Node> choice) {
        if (choice.value() instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (choice.value() instanceof Node.Blank) {
            return List.of();
        }
        throw choice.place()
                .refuse("The properties of the choice '" + choice.key() + "' must be a group of keys.", EXAMPLE);
    }

    private String text(Node node) {
        if (node instanceof Node.Scalar scalar
                && scalar.text().matches("\\P{Cc}+")
                && scalar.text().equals(scalar.text().strip())) {
            return scalar.text();
        }
        throw node.place()
                .refuse(
                        "Each choice of '" + name + "', and each property, must be a name or a number on one line.",
                        EXAMPLE);
    }

    /** None if the input has none. */
    private double[] probabilities(int count) {
        double[] given = settings.find(PROBABILITIES).orElse(List.of()).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (!settings.has(PROBABILITIES)) {
            return given;
        }
        Place place = settings.placeOf(PROBABILITIES);
        if (given.length != count) {
            throw place.refuse(
                    "The input '" + name + "' has " + count + " values and " + given.length + " probabilities.",
                    "Give one probability for each, in the same order.");
        }
        if (Arrays.stream(given).anyMatch(share -> share <= 0)) {
            throw place.refuse(
                    "A probability of '" + name + "' is not above 0.",
                    "Correct it, or remove it together with its value.");
        }
        double sum = Arrays.stream(given).sum();
        if (Math.abs(sum - 1) > ROUNDING) {
            throw place.refuse(
                    "The probabilities of '" + name + "' sum to " + Decimals.atMost(sum, 6) + ".",
                    "Make them sum to 1, as in [0.25, 0.75].");
        }
        return given;
    }
}
