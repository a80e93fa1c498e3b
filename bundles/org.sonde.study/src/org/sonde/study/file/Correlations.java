package org.sonde.study.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.law.Dependence;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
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
            "Their correlation.");
    private static final String OF_SCORES = "normal-score";
    private static final Option<String> KIND = Option.withDefault(
            "kind",
            ValueTypes.choice(List.of(OF_SCORES, "pearson", "spearman")),
            OF_SCORES,
            "Whether it is of their normal scores, their values or their ranks.");

    static final ValueType<List<Settings>> TYPE =
            ValueTypes.listOf(ValueTypes.group(List.of(BETWEEN, VALUE, KIND), EXAMPLE), "a list of " + EXAMPLE);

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
            pair.get(BETWEEN).stream()
                    .filter(name -> space.sampledInputs().contains(name.value()))
                    .findFirst()
                    .ifPresent(name -> {
                        throw name.place()
                                .refuse(
                                        "'" + name.value()
                                                + "' follows the goal's sample, so it cannot have a correlation of its own.",
                                        "Remove this correlation, or add the other input to the sample.");
                    });
            int first = index(pair.get(BETWEEN).get(0), uncertain);
            int second = index(pair.get(BETWEEN).get(1), uncertain);
            if (!seen.add(Set.of(first, second))) {
                throw pair.place()
                        .refuse(
                                "The correlation of '" + uncertain.get(first) + "' and '" + uncertain.get(second)
                                        + "' is given twice.",
                                "Remove one.");
            }
            matrix[first][second] = ofScores(
                    pair,
                    space.inputs().get(space.names().indexOf(uncertain.get(first))),
                    space.inputs().get(space.names().indexOf(uncertain.get(second))));
            matrix[second][first] = matrix[first][second];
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

    private static double ofScores(Settings pair, Input first, Input second) {
        Stream.of(first, second)
                .filter(input -> !input.choices().isEmpty())
                .findFirst()
                .ifPresent(input -> {
                    throw pair.place()
                            .refuse(
                                    "The choices of '" + input.name()
                                            + "' have no order, so they cannot be correlated.",
                                    "Give it 'values', or give the goal a 'sample'.");
                });
        if (pair.get(KIND).equals(OF_SCORES)) {
            return pair.get(VALUE);
        }
        Function<Input, Law> law =
                input -> input.fit().map(FittedLaw::likeliest).orElseGet(input::lawOrUniform);
        Dependence dependence = pair.get(KIND).equals("pearson")
                ? Dependence.ofValues(law.apply(first), law.apply(second))
                : Dependence.ofRanks(law.apply(first), law.apply(second));
        if (!(pair.get(VALUE) > dependence.least() && pair.get(VALUE) < dependence.greatest())) {
            throw pair.placeOf(VALUE)
                    .refuse(
                            "The laws of '" + first.name() + "' and '" + second.name() + "' cannot have a "
                                    + pair.get(KIND) + " correlation of " + Decimals.exact(pair.get(VALUE)) + ".",
                            "Give one between " + Decimals.rounded(dependence.least(), 3) + " and "
                                    + Decimals.rounded(dependence.greatest(), 3) + ", or check the laws.");
        }
        return dependence.ofScores(pair.get(VALUE));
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
