package org.sonde.design;

import java.util.List;
import org.sonde.numerics.dense.Rows;

/** The width of each input that is worth exploring, on its scale, and distances in those widths. */
final class InputWidths {
    private final List<Input> inputs;

    /** It is infinite for an input with no effect. */
    private final double[] widths;

    InputWidths(List<Input> inputs) {
        this.inputs = inputs;
        widths = Rows.of(
                inputs,
                input -> input.reachesOutputs()
                        ? onScale(input, input.spread(1)) - onScale(input, input.spread(0))
                        : Double.POSITIVE_INFINITY);
    }

    private static double onScale(Input input, double value) {
        return input.isLogarithmic() ? Math.log(Math.max(Double.MIN_NORMAL, value)) : value;
    }

    double[] scaled(double[] point) {
        return Rows.of(point.length, j -> onScale(inputs.get(j), point[j]) / widths[j]);
    }

    double distance(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < widths.length; j++) {
            Input input = inputs.get(j);
            double difference = (onScale(input, first[j]) - onScale(input, second[j])) / widths[j];
            sum += input.kind() instanceof InputKind.Choices
                    ? Math.abs(Math.signum(difference))
                    : difference * difference;
        }
        return Math.sqrt(sum);
    }
}
