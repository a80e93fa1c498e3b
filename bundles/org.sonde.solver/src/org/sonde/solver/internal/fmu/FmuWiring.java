package org.sonde.solver.internal.fmu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.design.formula.InputFormulas;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Entry;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.options.Settings;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.Rules;
import org.sonde.solver.wiring.FmuDescription;

/**
 * Which variables of an FMU a study's inputs set, and which its outputs read.
 *
 * @param recorded those that the outputs read, and then some more of the FMU's outputs, for a later rule
 */
record FmuWiring(
        FmuDescription fmu,
        Variables variables,
        List<Setting> settings,
        List<FmuDescription.Variable> recorded,
        Rules rules) {
    private static final int MOST_SPARE_OUTPUTS = 50;

    /**
     * One variable that is set.
     *
     * @param choices for a text or an enumeration that a named choice sets: its value for each choice
     */
    record Setting(String text, Expression formula, FmuDescription.Variable variable, List<String> choices) {
        /** As {@link Simulation} takes it. */
        String valueAt(double[] inputs) throws RunFailedException {
            double value = formula.evaluate(inputs);
            if (!Double.isFinite(value) || !variable.isReal() && value != Math.rint(value)) {
                throw new RunFailedException("The FMU's variable " + RunFailedException.quote(variable.name())
                        + " of type " + variable.type() + " cannot be " + value + ".");
            }
            return choices.isEmpty() ? Double.toString(value) : choices.get((int) value);
        }
    }

    static FmuWiring of(Settings given, Variables variables) {
        FmuDescription fmu = FmuDescription.read(given.get(FmuAdapter.FILE), given.placeOf(FmuAdapter.FILE));
        List<Setting> settings = new ArrayList<>();
        given.find(FmuAdapter.SET).orElse(List.of()).forEach(pair -> settings.add(setting(pair, fmu, variables)));
        List<String> names = variables.space().names();
        for (int j = 0; j < names.size(); j++) {
            int input = j;
            String name = names.get(j);
            if (fmu.variables().containsKey(name)
                    && fmu.variables().get(name).canBeSet()
                    && settings.stream()
                            .noneMatch(other -> other.formula.variables().contains(input)
                                    || other.variable.name().equals(name))) {
                settings.add(setting(new Entry<>(name, given.place(), name), fmu, variables));
            }
        }
        Set<String> taken = new HashSet<>();
        settings.stream()
                .map(each -> each.variable.name())
                .filter(name -> !taken.add(name))
                .findFirst()
                .ifPresent(name -> {
                    throw given.placeOf(FmuAdapter.SET)
                            .refuse(
                                    "The FMU's variable " + RunFailedException.quote(name) + " is set twice.",
                                    "Remove one of its pairs.");
                });
        List<Entry<String>> columns = new ArrayList<>();
        List<Entry<String>> formulas = new ArrayList<>();
        sortRules(given, variables, columns, formulas);
        List<FmuDescription.Variable> recorded = Stream.concat(
                        columns.stream()
                                .map(column -> find(
                                        column.value(),
                                        column.place(),
                                        fmu,
                                        FmuDescription.Variable::isNumber,
                                        "is a text")),
                        fmu.variables().values().stream()
                                .filter(each -> each.causality().equals("output") && each.isNumber())
                                .limit(MOST_SPARE_OUTPUTS))
                .distinct()
                .toList();
        return new FmuWiring(
                fmu, variables, settings, recorded, Rules.ofSeries(Simulation.RESULT, columns, formulas, variables));
    }

    private static void sortRules(
            Settings given, Variables variables, List<Entry<String>> columns, List<Entry<String>> formulas) {
        List<String> open = new ArrayList<>(variables.allOutputNames());
        for (Entry<Settings> rule : given.find(FmuAdapter.READ).orElse(List.of())) {
            String output = Spelling.inAnyCase(rule.key(), open)
                    .orElseThrow(() -> rule.place()
                            .refuse(
                                    "'" + rule.key() + "' is not one of the study's outputs, or has a rule already.",
                                    Spelling.suggest(rule.key(), variables.allOutputNames())));
            open.remove(output);
            boolean plain = rule.value().has(FmuAdapter.VARIABLE);
            if (plain == rule.value().has(FmuAdapter.FORMULA)) {
                throw rule.place()
                        .refuse(
                                "The rule for '" + output + "' needs either 'variable' or 'formula'.",
                                "Give one of them.");
            }
            Located<String> text = rule.value().get(plain ? FmuAdapter.VARIABLE : FmuAdapter.FORMULA);
            (plain ? columns : formulas).add(new Entry<>(output, text.place(), text.value()));
        }
        open.forEach(output -> columns.add(new Entry<>(output, given.place(), output)));
    }

    private static Setting setting(Entry<String> pair, FmuDescription fmu, Variables variables) {
        FmuDescription.Variable variable = find(
                pair.value(),
                pair.place(),
                fmu,
                FmuDescription.Variable::canBeSet,
                "cannot be set: it is constant, or the FMU computes it");
        List<Input> inputs = variables.space().inputs();
        Optional<Input> input =
                inputs.stream().filter(each -> each.name().equals(pair.key())).findFirst();
        List<String> choices = input.map(Input::choices).orElse(List.of());
        String quoted = "The FMU's variable " + RunFailedException.quote(variable.name());
        if (choices.isEmpty() && !variable.isNumber()) {
            throw pair.place().refuse(quoted + " is a text.", "Set it by an input with 'choices'.");
        }
        if (!variable.isReal() && input.filter(known -> !known.isDiscrete()).isPresent()) {
            throw pair.place()
                    .refuse(
                            quoted + " is of type " + variable.type() + ", and '" + pair.key()
                                    + "' is not a whole number.",
                            "Give the input 'integer: true', or 'values'.");
        }
        List<String> values = Lists.map(
                choices,
                choice -> !variable.isNumber()
                        ? choice
                        : Optional.ofNullable(variable.items().get(choice))
                                .or(() -> Decimals.parse(choice.replaceFirst("^true$", "1")
                                                .replaceFirst("^false$", "0"))
                                        .map(Object::toString))
                                .orElseThrow(() -> pair.place()
                                        .refuse(
                                                quoted + " cannot be '" + choice + "'.",
                                                variable.items().isEmpty()
                                                        ? "Set it by a property of the choices, as in {" + pair.key()
                                                                + ".PROPERTY: " + variable.name() + "}."
                                                        : Spelling.suggest(
                                                                choice,
                                                                variable.items().keySet()))));
        try {
            return new Setting(
                    pair.key(),
                    new InputFormulas(inputs)
                            .parse(pair.key(), variables.space().names()),
                    variable,
                    values);
        } catch (ExpressionException mistake) {
            throw pair.place()
                    .refuse(
                            "'" + pair.key() + "' under 'set' is wrong: " + mistake.getMessage() + ".",
                            mistake.fix() + " The input comes first, and the FMU's variable second.");
        }
    }

    private static FmuDescription.Variable find(
            String name, Place place, FmuDescription fmu, Predicate<FmuDescription.Variable> suits, String otherwise) {
        return Optional.ofNullable(fmu.variables().get(name))
                .filter(suits)
                .orElseThrow(() -> place.refuse(
                        fmu.variables().containsKey(name)
                                ? "The FMU's variable " + RunFailedException.quote(name) + " " + otherwise + "."
                                : "The FMU has no scalar variable " + RunFailedException.quote(name) + ".",
                        Spelling.suggest(
                                name,
                                fmu.variables().values().stream()
                                        .filter(suits)
                                        .map(FmuDescription.Variable::name)
                                        .toList())));
    }

    /** The inputs that reach neither the FMU nor a formula. */
    Set<String> unused() {
        Set<String> unused = new HashSet<>(rules.unusedInputs(variables));
        settings.forEach(each -> each.formula
                .variables()
                .forEach(input -> unused.remove(variables.space().names().get(input))));
        return unused;
    }
}
