package org.sonde.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.HaltonSequenceGenerator;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;

/** The data of the workloads, from the folder that the property {@code workloads} names. */
public final class Workloads {
    private Workloads() {}

    public static Path file(String name) {
        return Path.of(System.getProperty("workloads"), name + ".csv");
    }

    private static Points table(String name) throws IOException {
        return Points.of(Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    public static Observations runs(String name) throws IOException {
        Points table = table(name);
        int inputs = table.dimension() - 1;
        return new Observations(
                Points.ofColumns(
                        IntStream.range(0, inputs).mapToObj(table::column).toArray(double[][]::new)),
                table.column(inputs));
    }

    /** The files give lengths l, and a range is √2 l. */
    public static Prior prior(String name) throws IOException {
        double[] row = table(name + "_hyper").row(0);
        return new Prior(
                Kernels.matern(2.5),
                Trend.CONSTANT,
                new Parameters(
                        row[0],
                        Arrays.stream(row)
                                .skip(1)
                                .map(length -> Math.sqrt(2) * length)
                                .boxed()
                                .toList(),
                        0));
    }

    /** Halton's points from the first after the origin, unscrambled. */
    public static Points halton(int count, int dimension) {
        HaltonSequenceGenerator generator = new HaltonSequenceGenerator(
                dimension, Arrays.copyOf(new int[] {2, 3, 5, 7, 11, 13, 17, 19}, dimension), null);
        return Points.of(
                dimension,
                Stream.generate(generator::nextVector).skip(1).limit(count).toList());
    }

    /** The flow through a borehole, on the unit cube. */
    static double borehole(double[] unit) {
        double[] lower = {0.05, 100, 63_070, 990, 63.1, 700, 1120, 9855};
        double[] upper = {0.15, 50_000, 115_600, 1110, 116, 820, 1680, 12_045};
        double[] x = IntStream.range(0, unit.length)
                .mapToDouble(j -> lower[j] + unit[j] * (upper[j] - lower[j]))
                .toArray();
        double logRatio = Math.log(x[1] / x[0]);
        return 2
                * Math.PI
                * x[2]
                * (x[3] - x[5])
                / (logRatio * (1 + 2 * x[6] * x[2] / (logRatio * x[0] * x[0] * x[7]) + x[2] / x[4]));
    }

    public static void require(String what, double value, double expected, double relativeError) {
        if (!(Math.abs(value - expected) <= relativeError * Math.abs(expected))) {
            throw new IllegalStateException(what + " is " + value + ", and should be " + expected);
        }
    }
}
