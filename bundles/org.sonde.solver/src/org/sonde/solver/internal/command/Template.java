package org.sonde.solver.internal.command;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sonde.options.expression.Expression;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.Naming;

/**
 * Bytes with placeholders between them. The bytes pass through untouched, whatever their encoding.
 *
 * @param parts what is not copied from the content, in order
 */
record Template(byte[] content, List<Part> parts) {
    /**
     * A placeholder with its delimiters, or else a backslash that is left out.
     *
     * @param inside the index after the opening delimiter
     */
    record Part(int start, int inside, int end, Optional<Placeholder> placeholder) {}

    List<Placeholder> placeholders() {
        return parts.stream().flatMap(part -> part.placeholder.stream()).toList();
    }

    /** The lines on which some input appears for the first time. */
    List<Integer> firstLines() {
        Set<Integer> seen = new HashSet<>();
        Set<Integer> lines = new TreeSet<>();
        for (Placeholder placeholder : placeholders()) {
            if (seen.addAll(placeholder.expression().variables())) {
                lines.add(placeholder.place().line());
            }
        }
        return List.copyOf(lines);
    }

    byte[] fill(double[] inputs, NumberField field) throws RunFailedException {
        ByteArrayOutputStream filled = new ByteArrayOutputStream(content.length);
        int copied = 0;
        for (Part part : parts) {
            filled.write(content, copied, part.start - copied);
            if (part.placeholder.isPresent()) {
                filled.writeBytes(part.placeholder.get().write(inputs, field).getBytes(StandardCharsets.UTF_8));
            }
            copied = part.end;
        }
        filled.write(content, copied, content.length - copied);
        return filled.toByteArray();
    }

    String fillText(double[] inputs) throws RunFailedException {
        return new String(fill(inputs, NumberField.FREE), StandardCharsets.UTF_8);
    }

    /** The content as it was under earlier names. */
    byte[] contentUnder(Naming naming) {
        if (naming.formerNames().isEmpty()) {
            return content;
        }
        ByteArrayOutputStream former = new ByteArrayOutputStream(content.length);
        int copied = 0;
        for (Part part : parts) {
            if (part.placeholder.isPresent()) {
                String text = part.placeholder.get().text();
                String formula =
                        part.placeholder.get().format().isPresent() ? text.substring(0, text.lastIndexOf(':')) : text;
                former.write(content, copied, part.inside - copied);
                former.writeBytes(
                        Expression.renamed(formula, naming.formerNames()).getBytes(StandardCharsets.UTF_8));
                copied = part.inside + formula.getBytes(StandardCharsets.UTF_8).length;
            }
        }
        former.write(content, copied, content.length - copied);
        return former.toByteArray();
    }
}
