package org.sonde.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.law.SampleTree;
import org.sonde.numerics.sampling.Ranks;

/**
 * Inputs that together follow a sample, while the others keep their own laws.
 *
 * @param indices of those inputs, in rising order
 */
record SampledInputs(int[] indices, WeightedPoints points, SampleTree tree) {
    /** The classes of a histogram that stands for one input's part of the sample. */
    private static final int CLASSES = 50;

    /** An input with the law that its values in a sample have. */
    static Input marginal(Input input, double[] values, double[] weights) {
        double[] distinct = Arrays.stream(values).distinct().sorted().toArray();
        if (input.isDiscrete() || distinct.length == 1) {
            InputKind kind = input.choices().isEmpty()
                    ? new InputKind.Values(
                            Arrays.stream(distinct).boxed().toList(),
                            input.kind().typedWhole())
                    : input.kind();
            double[] levels = Rows.of(kind.levels(), Double::doubleValue);
            return Input.listed(input.name(), input.unit(), kind, input.integer(), totals(levels, values, weights))
                    .usedBy(input.use());
        }
        int classes = Math.min(CLASSES, distinct.length - 1);
        double[] edges = IntStream.rangeClosed(0, classes)
                .mapToDouble(k -> distinct[(int) ((long) k * (distinct.length - 1) / classes)])
                .toArray();
        return Input.uncertain(
                        input.name(),
                        input.unit(),
                        Laws.histogram(edges, totals(Arrays.copyOf(edges, classes), values, weights)))
                .usedBy(input.use());
    }

    /** The weight in each class, given where the classes start. */
    private static double[] totals(double[] starts, double[] values, double[] weights) {
        double[] totals = new double[starts.length];
        for (int i = 0; i < values.length; i++) {
            int found = Arrays.binarySearch(starts, values[i]);
            totals[found >= 0 ? found : -found - 2] += weights[i];
        }
        return totals;
    }

    /** A law of some of a study's inputs, given in rising order, in which these follow the sample. */
    JointLaw within(JointLaw law, int[] inputs) {
        return law.sampling(Ranks.map(indices, index -> Arrays.binarySearch(inputs, index)), tree);
    }
}
