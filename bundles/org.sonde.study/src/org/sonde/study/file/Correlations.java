package org.sonde.study.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/** Reads {@code correlations}. */
final class Correlations {
    private static final String EXAMPLE = "{between: [a, b], value: 0.5}";
    private static final Option<List<Located<String>>> BETWEEN = Option.required(
            "between",
            ValueTypes.listOf(ValueTypes.TEXT.located(), "a list")
                    .where(
                            names -> names.size() == 2
                                    && !names.get(0).value().equals(names.get(1).value()),
                            "the names of two inputs, as [a, b]"),
            "Both must have a law.");
    private static final Option<Double> VALUE = Option.required(
            "value",
            ValueTypes.NUMBER.where(value -> Math.abs(value) < 1, "a number between -1 and 1, ends excluded"),
            "It is the correlation of their normal scores.");

    static final ValueType<List<Settings>> TYPE =
            ValueTypes.listOf(ValueTypes.group(List.of(BETWEEN, VALUE), EXAMPLE), "a list of " + EXAMPLE);

    private Correlations() {}

    static InputSpace apply(Located<List<Settings>> pairs, InputSpace space) {
        if (pairs.value().isEmpty()) {
            return space;
        }
        List<String> uncertain = space.inputs().stream()
                .filter(input -> input.law().isPresent())
                .map(Input::name)
                .toList();
        double[][] matrix = new double[uncertain.size()][uncertain.size()];
        for (int j = 0; j < matrix.length; j++) {
            matrix[j][j] = 1;
        }
        Set<Set<Integer>> seen = new HashSet<>();
        for (Settings pair : pairs.value()) {
            int first = index(pair.get(BETWEEN).get(0), uncertain);
            int second = index(pair.get(BETWEEN).get(1), uncertain);
            if (!seen.add(Set.of(first, second))) {
                throw pair.place()
                        .refuse(
                                "The correlation of '" + uncertain.get(first) + "' and '" + uncertain.get(second)
                                        + "' is given twice.",
                                "Remove one.");
            }
            matrix[first][second] = pair.get(VALUE);
            matrix[second][first] = pair.get(VALUE);
        }
        try {
            return space.correlated(matrix);
        } catch (IllegalArgumentException impossible) {
            throw pairs.place()
                    .refuse(
                            "These correlations cannot all hold: their matrix is not positive definite.",
                            "Weaken some, or add those that they imply. A pair that is left out counts as 0.");
        }
    }

    private static int index(Located<String> name, List<String> uncertain) {
        if (!uncertain.contains(name.value())) {
            throw name.place()
                    .refuse(
                            "'" + name.value() + "' is not an input with a law.",
                            uncertain.isEmpty() ? "Give it a law." : Spelling.suggest(name.value(), uncertain));
        }
        return uncertain.indexOf(name.value());
    }
}
