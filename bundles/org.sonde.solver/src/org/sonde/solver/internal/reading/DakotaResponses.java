package org.sonde.solver.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.solver.RunFailedException;

/**
 * A study's variables as Dakota names them.
 *
 * @param gradients whether the driver is asked for gradients. The outputs that are derivatives are then no functions
 */
public record DakotaResponses(Variables variables, boolean gradients) {
    public List<Input> inputs() {
        return variables.space().settable();
    }

    /** The names of the response functions. */
    public List<String> functions() {
        return Lists.filter(variables.outputNames(), name -> !gradients || !variables.isDerivative(name));
    }

    /** The indices of the inputs in the derivative variables vector. */
    public int[] differentiated() {
        return IntStream.range(0, inputs().size())
                .filter(j -> !inputs().get(j).isDiscrete())
                .toArray();
    }

    /** The study's outputs, from each function's value and gradient. */
    double[] outputs(double[] values, List<double[]> ofFunctions) throws RunFailedException {
        double[] outputs = new double[variables.outputs().size()];
        for (int k = 0; k < values.length; k++) {
            int output = variables.outputNames().indexOf(functions().get(k));
            outputs[output] = values[k];
            for (Map.Entry<Integer, Integer> derivative : gradients
                    ? variables.gradient(output).entrySet()
                    : Map.<Integer, Integer>of().entrySet()) {
                int place = Arrays.binarySearch(differentiated(), derivative.getKey());
                if (place < 0) {
                    throw new RunFailedException("Dakota has no derivative by '"
                            + inputs().get(derivative.getKey()).name()
                            + "', which is not continuous. Remove it from 'gradient'.");
                }
                outputs[derivative.getValue()] = ofFunctions.get(k)[place];
            }
        }
        return outputs;
    }
}
