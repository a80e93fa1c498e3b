package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;

/** The rules for all of a study's outputs. Those that read files come first, then the formulas as written. */
public final class Rules {
    private final List<Rule> rules;
    private final List<String> outputs;

    private Rules(List<Rule> rules, List<String> outputs) {
        this.rules = rules;
        this.outputs = outputs;
    }

    /** From groups of {@link RuleKeys}, by output. */
    public static Rules of(List<Entry<Settings>> entries, Variables variables) {
        return build(
                entries.stream()
                        .sorted(Comparator.comparing(entry -> RuleKeys.isFormula(entry.value())))
                        .toList(),
                variables,
                (entry, names) -> RuleKeys.rule(entry.key(), entry.value(), names));
    }

    /** From formulas alone, by output. */
    public static Rules ofFormulas(List<Entry<String>> entries, Variables variables) {
        return build(
                entries,
                variables,
                (entry, names) -> FormulaRule.of(entry.key(), new Located<>(entry.value(), entry.place()), names));
    }

    private static <T> Rules build(
            List<Entry<T>> entries, Variables variables, BiFunction<Entry<T>, List<String>, Rule> maker) {
        List<String> names = new ArrayList<>(variables.space().names());
        List<Rule> rules = new ArrayList<>();
        for (Entry<T> entry : entries) {
            rules.add(maker.apply(entry, List.copyOf(names)));
            names.add(entry.key());
        }
        return new Rules(rules, variables.outputNames());
    }

    /** The files that are read, relative to a run's folder. */
    public List<Path> files() {
        return rules.stream()
                .flatMap(rule -> rule instanceof FileRule reading ? Stream.of(reading.file()) : Stream.empty())
                .toList();
    }

    public Fingerprint addTo(Fingerprint fingerprint) {
        rules.stream().sorted(Comparator.comparing(Rule::output)).forEach(rule -> rule.addTo(fingerprint));
        return fingerprint;
    }

    /** The outputs, in the study's order. {@code account} receives the source of each. */
    public double[] read(double[] inputs, Path folder, Consumer<String> account) throws RunFailedException {
        double[] known = Arrays.copyOf(inputs, inputs.length + rules.size());
        double[] values = new double[rules.size()];
        int next = inputs.length;
        for (Rule rule : rules) {
            Rule.Reading reading = rule.read(folder, known);
            account.accept("Read " + rule.output() + " from " + reading.source());
            known[next++] = reading.value();
            values[outputs.indexOf(rule.output())] = reading.value();
        }
        return values;
    }
}
