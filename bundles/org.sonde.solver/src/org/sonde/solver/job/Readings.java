package org.sonde.solver.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.sonde.design.Curve;

/** Some outputs of a run, by name. */
public record Readings(Map<String, Double> numbers, Map<String, Curve> curves) {
    public static final Readings NONE = new Readings(Map.of(), Map.of());

    /** Those whose names pass a test. */
    public Readings where(Predicate<String> wanted) {
        Readings kept = new Readings(new HashMap<>(numbers), new HashMap<>(curves));
        kept.numbers.keySet().removeIf(wanted.negate());
        kept.curves.keySet().removeIf(wanted.negate());
        return kept;
    }

    public boolean has(String output) {
        return numbers.containsKey(output) || curves.containsKey(output);
    }

    /** In the order of the names, all of which it must have. */
    public double[] numbersOf(List<String> names) {
        return names.stream()
                .mapToDouble(name -> Objects.requireNonNull(numbers.get(name)))
                .toArray();
    }

    /** In the order of the names, all of which it must have. */
    public List<Curve> curvesOf(List<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(curves.get(name)))
                .toList();
    }
}
