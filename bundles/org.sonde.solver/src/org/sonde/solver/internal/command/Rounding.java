package org.sonde.solver.internal.command;

import java.util.Arrays;
import java.util.List;
import org.sonde.design.Input;

/** The inputs as a solver reads them back from its deck, so that the model learns the values written. */
record Rounding(List<Input> inputs, NumberField field, List<Placeholder> placeholders) {
    /**
     * Where an input is written in several formats, the one that changes it most decides. The finer ones then write the
     * same value. A formula of the input, such as a count of elements, decides only if the input itself is not written.
     */
    double[] asRun(double[] wanted) {
        double[] rounded = Arrays.stream(wanted).map(field::rounded).toArray();
        double[] written = rounded.clone();
        for (Placeholder placeholder : placeholders) {
            placeholder
                    .roundedInput()
                    .filter(input -> input < inputs.size())
                    .filter(input -> isPlain(placeholder, input)
                            || placeholders.stream().noneMatch(other -> isPlain(other, input)))
                    .ifPresent(input -> {
                        double value = placeholder.asWritten(rounded, input);
                        if (Math.abs(value - rounded[input]) > Math.abs(written[input] - rounded[input])
                                && (!inputs.get(input).integer() || value % 1 == 0)) {
                            written[input] = value;
                        }
                    });
        }
        // A listed value keeps its place in the list, however it is written.
        Arrays.setAll(written, j -> inputs.get(j).kind().levels().isEmpty() ? written[j] : wanted[j]);
        return written;
    }

    private boolean isPlain(Placeholder placeholder, int input) {
        return placeholder
                        .text()
                        .split("[:=]", -1)[0]
                        .strip()
                        .equals(inputs.get(input).name())
                || placeholder.text().equals(inputs.get(input).name());
    }

    boolean uses(int input) {
        return placeholders.stream()
                .anyMatch(placeholder -> placeholder.expression().variables().contains(input));
    }
}
