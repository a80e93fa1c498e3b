package org.sonde.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Laws;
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
            if (!names.containsAll(output.traits().gradient().values())) {
                throw new IllegalArgumentException(
                        "The derivatives of '" + output.name() + "' must be among the outputs");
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

    /** By the index of an input: the index of the output that is this one's derivative by it. */
    public Map<Integer, Integer> gradient(int output) {
        Map<Integer, Integer> indices = new TreeMap<>();
        outputs.get(output)
                .traits()
                .gradient()
                .forEach((input, derivative) ->
                        indices.put(space.names().indexOf(input), outputNames().indexOf(derivative)));
        indices.remove(-1);
        return indices;
    }

    /**
     * With one more input for each random output: the solver's own draw, which is standard normal. Goals integrate over
     * it as over any input. No run can set it, so it is 0 in all of them. Call it before the inputs get correlations or
     * conditions.
     */
    public Variables withDraws() {
        List<Input> draws = outputs.stream()
                .filter(output -> output.traits().random())
                .map(output ->
                        Input.uncertain(drawOf(output), "", Laws.normal(0, 1)).usedBy(Input.Use.DRAW))
                .toList();
        return draws.isEmpty() ? this : in(InputSpace.of(Lists.concat(space.inputs(), draws)));
    }

    /** The index of the input that is a random output's {@linkplain #withDraws draw}, if it has one. */
    public Optional<Integer> drawIndex(int output) {
        return Optional.of(space.names().indexOf(drawOf(outputs.get(output)))).filter(index -> index >= 0);
    }

    /** A point as a run has it: with each draw at 0. */
    public double[] withoutDraws(double[] point) {
        return Arrays.copyOf(Arrays.copyOf(point, space.settable().size()), point.length);
    }

    private static String drawOf(Output output) {
        return "scatter of " + output.name();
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

    /** Whether the study says that runs at one point may differ: an output has a standard error, or is random. */
    public boolean mayScatter() {
        return hasStandardErrors()
                || outputs.stream().anyMatch(output -> output.traits().random());
    }

    /** Whether an output is the derivative of another. */
    public boolean isDerivative(String name) {
        return outputs.stream().anyMatch(output -> output.traits().gradient().containsValue(name));
    }
}
