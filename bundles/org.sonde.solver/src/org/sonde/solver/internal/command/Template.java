package org.sonde.solver.internal.command;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.solver.RunFailedException;

/**
 * Bytes with placeholders between them. The bytes pass through untouched, whatever their encoding.
 *
 * @param literals one more than there are placeholders
 */
record Template(List<byte[]> literals, List<Placeholder> placeholders) {
    /**
     * A formula in braces.
     *
     * @param ofIntegers whether it uses only inputs that are whole numbers
     */
    record Placeholder(String text, Expression expression, boolean ofIntegers, Place place) {}

    boolean uses(int input) {
        return placeholders.stream()
                .anyMatch(placeholder -> placeholder.expression().variables().contains(input));
    }

    /** The lines on which some input appears for the first time. */
    List<Integer> firstLines() {
        Set<Integer> seen = new HashSet<>();
        Set<Integer> lines = new TreeSet<>();
        for (Placeholder placeholder : placeholders) {
            if (seen.addAll(placeholder.expression().variables())) {
                lines.add(placeholder.place().line());
            }
        }
        return List.copyOf(lines);
    }

    byte[] fill(double[] inputs, NumberField field) throws RunFailedException {
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        for (int i = 0; i < placeholders.size(); i++) {
            Placeholder placeholder = placeholders.get(i);
            double value = placeholder.expression().evaluate(inputs);
            String number = field.format(value, placeholder.ofIntegers())
                    .orElseThrow(() -> new RunFailedException("The placeholder {" + placeholder.text() + "} at "
                            + placeholder.place() + " gives " + value + ", which cannot be written in its field."));
            filled.writeBytes(literals.get(i));
            filled.writeBytes(number.getBytes(StandardCharsets.US_ASCII));
        }
        filled.writeBytes(literals.get(placeholders.size()));
        return filled.toByteArray();
    }
}
