package org.sonde.criteria.inference.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The runs' results at the measurements, reduced to a few coordinates in each {@link Block}.
 *
 * @param best the index of the run that fits best
 */
record Reduction(List<Block> blocks, int best) {
    /** The least estimated error, as a share of the data's spread. Exact data would need an exact model. */
    static final double LEAST_ERROR = 1e-4;

    static Reduction of(MeasurementTable table, List<Run> runs) {
        List<List<Measured>> groups = Stream.concat(
                        Stream.of(Lists.filter(
                                        table.outputs(),
                                        output -> output.errors().isPresent()))
                                .filter(known -> !known.isEmpty()),
                        table.outputs().stream()
                                .filter(output -> output.errors().isEmpty())
                                .map(List::of))
                .toList();
        List<double[][]> results = Lists.map(
                groups, group -> Parallel.rows(runs.size(), run -> joined(group, output -> output.in(runs.get(run)))));
        List<double[]> squares = Lists.of(groups.size(), k -> squares(groups.get(k), results.get(k)));
        // An unknown error is profiled out, which leaves the logarithm of the sum of squares.
        int best = Ranks.least(Rows.of(
                runs.size(),
                run -> Rows.sum(groups.size(), k -> {
                    Measured first = groups.get(k).get(0);
                    return first.errors().isPresent()
                            ? squares.get(k)[run]
                            : first.size() * Math.log(squares.get(k)[run] + Double.MIN_NORMAL);
                })));
        return new Reduction(
                Lists.of(
                        groups.size(),
                        k -> Block.of(
                                groups.get(k),
                                joined(
                                        groups.get(k),
                                        output -> output.errors()
                                                .orElseGet(() -> firstEstimate(output, squares.get(k)[best]))),
                                results.get(k),
                                best)),
                best);
    }

    private static double[] joined(List<Measured> group, Function<Measured, double[]> part) {
        return group.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    /** For each run, in units of the errors if they are known. */
    private static double[] squares(List<Measured> group, double[][] results) {
        double[] data = joined(group, Measured::values);
        double[] errors = joined(group, output -> output.errors().orElseGet(() -> filled(output, 1)));
        return Parallel.doubles(results.length, run -> {
            double sum = 0;
            for (int i = 0; i < data.length; i++) {
                double misfit = (results[run][i] - data[i]) / errors[i];
                sum += misfit * misfit;
            }
            return sum;
        });
    }

    private static double[] firstEstimate(Measured output, double squares) {
        return filled(output, Math.max(Math.sqrt(squares / output.size()), leastError(output)));
    }

    static double leastError(Measured output) {
        double spread = Moments.deviation(output.values());
        return LEAST_ERROR * (spread > 0 ? spread : output.values()[0] == 0 ? 1 : Math.abs(output.values()[0]));
    }

    private static double[] filled(Measured output, double value) {
        double[] same = new double[output.size()];
        Arrays.fill(same, value);
        return same;
    }

    /** Each run's distance from the best one, as a share of the greatest. */
    double[] remoteness(int runs) {
        double[] distances = new double[runs];
        blocks.stream()
                .flatMap(block -> Stream.of(block.coordinates()))
                .forEach(row -> Rows.addSquares(distances, 1, row));
        double most = Rows.max(distances);
        return Rows.map(distances, square -> most > 0 ? Math.sqrt(square / most) : 0);
    }
}
