package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Curve;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.Settings;
import org.sonde.options.code.Formula;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;

/** The rules for all of a study's outputs. Those that read files come first, then the formulas as written. */
public final class Rules {
    private final List<Rule> rules;
    private final Variables declared;

    private Rules(List<Rule> rules, Variables declared) {
        this.rules = rules;
        this.declared = declared;
    }

    /** From groups of {@link RuleKeys}, by output. {@code steps} are the names of the run's steps. */
    public static Rules of(List<Entry<Settings>> entries, Variables variables, List<String> steps) {
        return build(
                entries.stream()
                        .sorted(Comparator.comparing(entry -> RuleKeys.isFormula(entry.value())))
                        .toList(),
                variables,
                (entry, names) -> RuleKeys.rule(
                        entry.key(),
                        variables.curves().stream()
                                .filter(curve -> curve.name().equals(entry.key()))
                                .findFirst(),
                        entry.value(),
                        formula -> FormulaRule.of(entry.key(), formula, names, variables, Optional.empty()),
                        steps));
    }

    /** From formulas alone, by output. */
    public static Rules ofFormulas(List<Entry<String>> entries, Variables variables, Optional<Grid> grid) {
        return build(
                entries,
                variables,
                (entry, names) -> FormulaRule.of(
                        entry.key(), new Located<>(entry.value(), entry.place()), names, variables, grid));
    }

    /** From columns of a {@link SeriesRule}'s table, by output, and then formulas. */
    public static Rules ofSeries(
            String file, List<Entry<String>> columns, List<Entry<String>> formulas, Variables variables) {
        return build(
                Stream.concat(columns.stream(), formulas.stream()).toList(),
                variables,
                (entry, names) -> columns.contains(entry)
                        ? new SeriesRule(
                                entry.key(),
                                file,
                                entry.value(),
                                variables.curveNames().contains(entry.key()))
                        : FormulaRule.of(
                                entry.key(),
                                new Located<>(entry.value(), entry.place()),
                                names,
                                variables,
                                Optional.empty()));
    }

    private static <T> Rules build(
            List<Entry<T>> entries, Variables variables, BiFunction<Entry<T>, List<String>, Rule> maker) {
        List<String> names = new ArrayList<>(variables.space().names());
        List<Rule> rules = new ArrayList<>();
        for (Entry<T> entry : entries) {
            rules.add(maker.apply(entry, List.copyOf(names)));
            names.add(entry.key());
        }
        return new Rules(rules, variables);
    }

    /** The inputs that no formula uses. */
    public Set<String> unusedInputs(Variables variables) {
        List<String> names = variables.space().names();
        return IntStream.range(0, names.size())
                .filter(input -> rules.stream()
                        .noneMatch(rule -> rule instanceof FormulaRule formula
                                && formula.parsed().variables().contains(input)))
                .mapToObj(names::get)
                .collect(Collectors.toSet());
    }

    /** The outputs whose formulas need no file, not even through another output, as functions of the inputs. */
    public Map<String, ToDoubleFunction<double[]>> ofInputsAlone(int inputs) {
        Map<Integer, Formula> known = new LinkedHashMap<>();
        Map<String, ToDoubleFunction<double[]>> functions = new HashMap<>();
        for (int k = 0; k < rules.size(); k++) {
            if (rules.get(k) instanceof FormulaRule rule
                    && rule.plain().isPresent()
                    && rule.parsed().variables().stream().allMatch(used -> used < inputs || known.containsKey(used))) {
                int place = inputs + k;
                Formula formula = rule.plain().orElseThrow().formula();
                functions.put(rule.output(), formula.with(place, new TreeMap<>(known)));
                known.put(place, formula);
            }
        }
        return functions;
    }

    /** The files that are read. */
    public List<FilePattern> files() {
        return rules.stream()
                .flatMap(rule -> rule.files().stream())
                .flatMap(source -> source.patterns().stream())
                .distinct()
                .toList();
    }

    /** Adds the rules of the outputs that a naming has, under its names. */
    public Fingerprint addTo(Fingerprint fingerprint, Naming naming) {
        rules.stream()
                .filter(rule -> naming.hasOutput(rule.output()))
                .sorted(Comparator.comparing(rule -> naming.of(rule.output())))
                .forEach(rule -> rule.addTo(fingerprint.add(naming.of(rule.output())), naming.formerNames()));
        return fingerprint;
    }

    /** A digest of each output's rule, by the output's present name. */
    public Map<String, String> digests(Naming naming) {
        Map<String, String> digests = new LinkedHashMap<>();
        for (Rule rule : rules) {
            Fingerprint fingerprint = new Fingerprint();
            rule.addTo(fingerprint, naming.formerNames());
            digests.put(rule.output(), fingerprint.finish());
        }
        return digests;
    }

    /** The outputs that are numbers, in the study's order. */
    public double[] read(double[] inputs, Path folder) throws RunFailedException {
        return read(inputs, folder, Readings.NONE).numbersOf(declared.outputNames());
    }

    /** The outputs that are curves, in the study's order. */
    public List<Curve> readCurves(double[] inputs, Path folder) throws RunFailedException {
        return read(inputs, folder, Readings.NONE).curvesOf(declared.curveNames());
    }

    /** All the outputs of a run that has ended earlier. One in {@code valid} stands for one whose file is gone. */
    public Readings reread(double[] inputs, Optional<Path> folder, Readings valid)
            throws RunFailedException, IOException {
        Set<String> gone = new HashSet<>();
        for (Rule rule : rules) {
            Optional<Source> source = rule.files();
            if (source.isPresent() && (folder.isEmpty() || !source.get().isWholeIn(folder.get()))) {
                if (!valid.has(rule.output())) {
                    throw new NoSuchFileException(source.get().name());
                }
                gone.add(rule.output());
            }
        }
        return read(inputs, folder.orElse(Path.of("")), valid.where(gone::contains));
    }

    /** Where each output came from, as far as they can be read, and why any may not be the number meant. */
    public void describe(double[] inputs, Path folder, Consumer<String> sources, Consumer<String> doubts)
            throws RunFailedException {
        double[] known = new double[inputs.length + rules.size()];
        System.arraycopy(inputs, 0, known, 0, inputs.length);
        List<RunFailedException> failures = new ArrayList<>();
        Map<String, Curve> curves = new HashMap<>();
        for (int k = 0;
                k < rules.size() && (failures.isEmpty() || rules.get(k).files().isPresent());
                k++) {
            try {
                Rule.Reading reading = rules.get(k).read(folder, known, curves);
                if (reading.curve().isPresent()) {
                    curves.put(rules.get(k).output(), reading.curve().get());
                }
                known[inputs.length + k] = reading.value();
                sources.accept("Read " + rules.get(k).output() + " from " + reading.source());
                reading.doubts().forEach(doubts);
            } catch (RunFailedException failure) {
                failures.add(failure);
            }
        }
        if (!failures.isEmpty()) {
            // The first is the run's cause. The others would each cost the user another trial.
            String cause = String.valueOf(failures.get(0).getMessage());
            failures.stream()
                    .map(failure -> String.valueOf(failure.getMessage()))
                    .distinct()
                    .filter(other -> !other.equals(cause))
                    .forEach(doubts);
            throw failures.get(0);
        }
    }

    private Readings read(double[] inputs, Path folder, Readings kept) throws RunFailedException {
        double[] known = Arrays.copyOf(inputs, inputs.length + rules.size());
        Readings found = kept.where(any -> true);
        int next = inputs.length;
        for (Rule rule : rules) {
            if (!found.has(rule.output())) {
                Rule.Reading reading = rule.read(folder, known, found.curves());
                reading.curve()
                        .ifPresentOrElse(
                                curve -> found.curves().put(rule.output(), curve),
                                () -> found.numbers().put(rule.output(), reading.value()));
            }
            known[next++] = found.numbers().getOrDefault(rule.output(), Double.NaN);
        }
        return found;
    }
}
