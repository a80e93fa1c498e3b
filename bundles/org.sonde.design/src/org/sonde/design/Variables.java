package org.sonde.design;

import java.util.List;
import java.util.Optional;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Located;
import org.sonde.options.text.Spelling;

/**
 * A study's inputs and outputs. Arrays of values follow their order.
 *
 * @param outputs those that are numbers
 * @param curves those that are curves
 */
public record Variables(InputSpace space, List<Output> outputs, List<CurveOutput> curves) {
    /** With no curve. */
    public Variables(InputSpace space, List<Output> outputs) {
        this(space, outputs, List.of());
    }

    public Variables {
        curves = List.copyOf(curves);
        outputs = List.copyOf(outputs);
        List<String> names = Lists.map(outputs, Output::name);
        for (Output output : outputs) {
            if (output.error()
                    .filter(error -> error.equals(output.name()) || !names.contains(error))
                    .isPresent()) {
                throw new IllegalArgumentException(
                        "The standard error of '" + output.name() + "' must be another of the outputs");
            }
        }
    }

    public List<String> outputNames() {
        return Lists.map(outputs, Output::name);
    }

    public List<String> curveNames() {
        return Lists.map(curves, CurveOutput::name);
    }

    /** The names of the numbers, and then those of the curves. */
    public List<String> allOutputNames() {
        return Lists.concat(outputNames(), curveNames());
    }

    /** The same outputs, of other inputs. */
    public Variables in(InputSpace other) {
        return new Variables(other, outputs, curves);
    }

    /** The index of the output that is the standard error of the one at this index, if it has one. */
    public Optional<Integer> errorIndex(int output) {
        return outputs.get(output).error().map(name -> outputNames().indexOf(name));
    }

    /** The index of the output that a user named. */
    public int outputIndex(Located<String> name) {
        int index = Spelling.inAnyCase(name.value(), outputNames())
                .map(outputNames()::indexOf)
                .orElse(-1);
        if (index < 0 && Spelling.inAnyCase(name.value(), curveNames()).isPresent()) {
            throw name.place()
                    .refuse(
                            "'" + name.value() + "' is a curve, and a number is needed here.",
                            "Add an output with a formula such as max(" + name.value() + "), and name that one.");
        }
        if (index < 0) {
            throw name.place()
                    .refuse(
                            "'" + name.value() + "' is not one of the study's outputs.",
                            Spelling.suggest(name.value(), outputNames()));
        }
        return index;
    }

    /** Whether any output has a standard error, and so a noise that is known run by run. */
    public boolean hasStandardErrors() {
        return outputs.stream().anyMatch(output -> output.error().isPresent());
    }
}
