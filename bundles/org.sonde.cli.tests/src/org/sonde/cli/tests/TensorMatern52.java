package org.sonde.cli.tests;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.KernelType;
import org.sonde.options.Settings;

/** A third party's kernel: the product of one Matérn 5/2 factor an input, as DiceKriging has it. */
public final class TensorMatern52 implements KernelType, Kernel {
    @Override
    public String summary() {
        return "A tensor product of Matern 5/2 kernels.";
    }

    @Override
    public List<Kernel> create(Settings settings) {
        return List.of(this);
    }

    @Override
    public double[] correlations(double[] point, double[][] columns, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> IntStream.range(0, point.length)
                        .mapToDouble(j -> argument(point[j], columns[j][i]))
                        .reduce(1, (product, t) -> product * (1 + t + t * t / 3) * Math.exp(-t)))
                .toArray();
    }

    @Override
    public void addRangeGradient(double[] point, double[][] columns, double[] weights, double[] gradient) {
        double[] correlations = correlations(point, columns, weights.length);
        for (int j = 0; j < point.length; j++) {
            for (int i = 0; i < weights.length; i++) {
                double t = argument(point[j], columns[j][i]);
                gradient[j] += weights[i] * correlations[i] * t * t * (1 + t) / (3 + 3 * t + t * t);
            }
        }
    }

    private static double argument(double first, double second) {
        return Math.sqrt(10) * Math.abs(first - second);
    }
}
