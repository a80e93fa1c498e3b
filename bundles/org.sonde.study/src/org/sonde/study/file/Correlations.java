package org.sonde.study.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.FittedCorrelation;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Dependence;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;

/** Reads {@code correlations}, and adds those that the measurements show. */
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
    private static final ValueType<Double> NUMBER =
            ValueTypes.NUMBER.where(value -> Math.abs(value) < 1, "a number between -1 and 1, ends excluded");

    /** Empty for {@code data}. */
    private static final Option<Optional<Double>> VALUE = Option.required(
            "value",
            ValueType.<Optional<Double>>of(
                            NUMBER.description() + "; or data",
                            (key, node) -> node instanceof Node.Scalar word
                                            && word.text().equalsIgnoreCase("data")
                                    ? Optional.of(Optional.empty())
                                    : NUMBER.parser().parse(key, node).map(Optional::of))
                    .shownAs(NUMBER.field()),
            "Their correlation; or data, to estimate it from the rows that have both.");

    private static final String OF_SCORES = "normal-score";
    private static final Option<String> KIND = Option.withDefault(
            "kind",
            ValueTypes.choice(List.of(OF_SCORES, "pearson", "spearman")),
            OF_SCORES,
            "Whether it is of their normal scores, their values or their ranks.");

    static final ValueType<List<Settings>> TYPE =
            ValueTypes.listOf(ValueTypes.group(List.of(BETWEEN, VALUE, KIND), EXAMPLE), "a list of " + EXAMPLE);

    private final InputSpace space;
    private final PairedColumns measured;
    private final Consumer<Diagnostic> warnings;
    private final List<String> uncertain;
    private final double[][] ofStated;

    Correlations(InputSpace space, List<RecordColumn> records, Consumer<Diagnostic> warnings) {
        this.space = space;
        this.warnings = warnings;
        measured = new PairedColumns(space, records);
        uncertain = space.inputs().stream()
                .filter(input -> input.law().isPresent())
                .map(Input::name)
                .toList();
        ofStated = Rows.matrix(uncertain.size(), j -> Rows.with(new double[uncertain.size()], j, 1));
    }

    InputSpace apply(Located<List<Settings>> pairs) {
        Set<Set<String>> stated = new HashSet<>();
        List<FittedCorrelation> asked = new ArrayList<>();
        for (Settings pair : pairs.value()) {
            Input first = input(pair.get(BETWEEN).get(0));
            Input second = input(pair.get(BETWEEN).get(1));
            if (!stated.add(Set.of(first.name(), second.name()))) {
                throw pair.place()
                        .refuse(
                                "The correlation of '" + first.name() + "' and '" + second.name() + "' is given twice.",
                                "Remove one.");
            }
            pair.get(VALUE)
                    .ifPresentOrElse(
                            value -> set(ofStated, first.name(), second.name(), ofScores(pair, value, first, second)),
                            () -> asked.add(
                                    measured.asked(first.name(), second.name(), pair.placeOf(VALUE), warnings)));
        }
        List<FittedCorrelation> shown = measured.shown(stated, warnings);
        if (stated.isEmpty() && shown.isEmpty()) {
            return space;
        }
        return with(Lists.concat(asked, shown)).orElseGet(() -> {
            InputSpace without = with(asked)
                    .orElseThrow(() -> pairs.place()
                            .refuse(
                                    "These correlations cannot all hold: their matrix is not positive definite.",
                                    "Weaken some, or add those that they imply. A pair that is left out counts as 0."));
            warnings.accept(new Diagnostic(
                    pairs.place(),
                    "The data show that '" + shown.get(0).first() + "' and '"
                            + shown.get(0).second()
                            + "' go together, but not all the correlations can hold at once. So those from the data are left out.",
                    "State each correlation under 'correlations'."));
            return without;
        });
    }

    private void set(double[][] matrix, String first, String second, double value) {
        matrix[uncertain.indexOf(first)][uncertain.indexOf(second)] = value;
        matrix[uncertain.indexOf(second)][uncertain.indexOf(first)] = value;
    }

    /** Empty if the matrix is not positive definite. */
    private Optional<InputSpace> with(List<FittedCorrelation> estimates) {
        double[][] matrix = Rows.matrix(ofStated, double[]::clone);
        estimates.forEach(pair -> set(matrix, pair.first(), pair.second(), pair.value()));
        try {
            return Optional.of(space.correlated(matrix, estimates));
        } catch (IllegalArgumentException impossible) {
            return Optional.empty();
        }
    }

    private static double ofScores(Settings pair, double value, Input first, Input second) {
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
            return value;
        }
        Function<Input, Law> law =
                input -> input.fit().map(FittedLaw::likeliest).orElseGet(input::lawOrUniform);
        Dependence dependence = pair.get(KIND).equals("pearson")
                ? Dependence.ofValues(law.apply(first), law.apply(second))
                : Dependence.ofRanks(law.apply(first), law.apply(second));
        if (!(value > dependence.least() && value < dependence.greatest())) {
            throw pair.placeOf(VALUE)
                    .refuse(
                            "The laws of '" + first.name() + "' and '" + second.name() + "' cannot have a "
                                    + pair.get(KIND) + " correlation of " + Decimals.exact(value) + ".",
                            "Give one between " + Decimals.rounded(dependence.least(), 3) + " and "
                                    + Decimals.rounded(dependence.greatest(), 3) + ", or check the laws.");
        }
        return dependence.ofScores(value);
    }

    private Input input(Located<String> name) {
        if (space.sampledInputs().contains(name.value())) {
            throw name.place()
                    .refuse(
                            "'" + name.value()
                                    + "' follows the goal's sample, so it cannot have a correlation of its own.",
                            "Remove this correlation, or add the other input to the sample.");
        }
        if (!uncertain.contains(name.value())) {
            throw name.place()
                    .refuse(
                            "'" + name.value() + "' is not an input with a law.",
                            uncertain.isEmpty() ? "Give it a law." : Spelling.suggest(name.value(), uncertain));
        }
        Input input = space.inputs().get(space.names().indexOf(name.value()));
        if (input.given().isPresent()) {
            throw name.place()
                    .refuse(
                            "The law of '" + name.value()
                                    + "' depends on other inputs, so it cannot also have a correlation.",
                            "Remove this correlation, and put the dependence into the law's formulas.");
        }
        return input;
    }
}
