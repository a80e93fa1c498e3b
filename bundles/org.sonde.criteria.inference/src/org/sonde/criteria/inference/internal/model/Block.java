package org.sonde.criteria.inference.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.criteria.inference.internal.errors.Svd;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;

/**
 * Measurements whose errors are all known, or else those of one output whose error is estimated. Their errors are made
 * independent and standard normal, and the runs are given in a few orthonormal directions. So the sum of squares of a
 * run's misfit is that of its coordinates, plus a rest that no parameter changes.
 *
 * @param scale a further factor on an estimated error, at which the best runs just fit; 1 for known errors
 * @param origin the misfit of the runs that fit best
 * @param directions one row for each
 * @param coordinates for each direction, a value for each test and each run, one test after another
 * @param data the coordinates of the measurements
 * @param rest the part of the measurements' sum of squares that lies outside the directions
 */
public record Block(
        List<Errors> outputs,
        double scale,
        Squash squash,
        double[] origin,
        double[][] directions,
        double[][] coordinates,
        double[] data,
        double rest) {
    private static final int MOST_DIRECTIONS = 40;

    /** What may be left of a run: this share of an error, and of its distance from the best run. */
    private static final double LEFT_OVER = 1e-3;

    /**
     * A block.
     *
     * @param results the whitened misfit of each run, one test after another. It is overwritten
     * @param best for each test, the index of the run that fits it best
     */
    static Block of(List<Errors> outputs, double[][] results, List<Integer> best, boolean squashed) {
        int runs = results.length / best.size();
        Squash squash = squashed
                ? Squash.of(results, Rows.matrix(best.size(), test -> results[test * runs + best.get(test)]))
                : Squash.NONE;
        Arrays.setAll(results, k -> Rows.map(results[k], squash::apply));
        double[] origin = new double[results[0].length];
        for (int test = 0; test < best.size(); test++) {
            double[] own = results[test * runs + best.get(test)].clone();
            Rows.addScaled(origin, 1, own);
            Arrays.stream(results, test * runs, (test + 1) * runs).forEach(row -> Rows.addScaled(row, -1, own));
        }
        Errors first = outputs.get(0);
        double scale = first.output().error().isEstimated()
                ? Math.max(first.leastSize() / first.size(), Rows.length(origin) / Math.sqrt(first.count()))
                : 1;
        Stream.concat(Stream.of(results), Stream.<double[]>of(origin)).forEach(row -> Rows.scale(row, 1 / scale));
        double[] data = Rows.map(origin, misfit -> -misfit);
        double[] allowed = Stream.of(results)
                .mapToDouble(row -> LEFT_OVER * (1 + Rows.length(row)))
                .toArray();
        double[] left =
                Stream.of(results).mapToDouble(row -> Rows.dot(row, row)).toArray();
        List<double[]> directions = new ArrayList<>();
        List<double[]> coordinates = new ArrayList<>();
        // Gram and Schmidt's method with pivoting. The Gram matrix would square the range of the runs, which can be a
        // million errors.
        while (directions.size() < Math.min(MOST_DIRECTIONS * Math.sqrt(best.size()), origin.length)) {
            int pivot = Ranks.least(Rows.of(left.length, run -> -left[run] / (allowed[run] * allowed[run])));
            if (left[pivot] <= allowed[pivot] * allowed[pivot]) {
                break;
            }
            double[] direction = results[pivot].clone();
            directions.forEach(earlier -> remove(direction, earlier));
            Rows.scale(direction, 1 / Rows.length(direction));
            directions.add(direction);
            coordinates.add(Parallel.doubles(results.length, run -> {
                double coordinate = remove(results[run], direction);
                left[run] = Rows.dot(results[run], results[run]);
                return coordinate;
            }));
        }
        double[] along = Rows.of(directions, direction -> remove(data, direction));
        return new Block(
                outputs,
                scale,
                squash,
                origin,
                directions.toArray(double[][]::new),
                coordinates.toArray(double[][]::new),
                along,
                Rows.dot(data, data));
    }

    private static double remove(double[] vector, double[] direction) {
        double coordinate = Rows.dot(vector, direction);
        Rows.addScaled(vector, -coordinate, direction);
        return coordinate;
    }

    public boolean hasKnownErrors() {
        return !outputs.get(0).output().error().isEstimated();
    }

    /** How many readings have their full weight. */
    int count() {
        return outputs.stream().mapToInt(Errors::count).sum();
    }

    /** The least factor that an estimated error may have, beyond the {@link #scale}. */
    double leastRatio() {
        return outputs.get(0).leastSize() / outputs.get(0).size() / scale;
    }

    /** The same in the principal directions of some vectors, the longest first. Each direction has one. */
    Block alongPrincipal(double[][] vectors) {
        if (vectors.length < 2) {
            return this;
        }
        double[][] rotation = Svd.of(vectors).left();
        return new Block(
                outputs,
                scale,
                squash,
                origin,
                Svd.times(rotation, directions),
                Svd.times(rotation, coordinates),
                Rows.of(rotation.length, k -> Rows.dot(rotation[k], data)),
                rest);
    }

    /** The values that some coordinates stand for, by the name of each output. */
    Map<String, double[]> values(double[] along) {
        double[] white = origin.clone();
        Rows.addCombination(white, along, directions);
        Arrays.setAll(white, i -> squash.undo(scale * white[i]));
        Map<String, double[]> byName = new HashMap<>();
        int from = 0;
        for (Errors errors : outputs) {
            Measured output = errors.output();
            double[] values = errors.covariance().restored(Arrays.copyOfRange(white, from, from + output.size()));
            Rows.addScaled(values, 1, output.values());
            byName.put(output.name(), values);
            from += output.size();
        }
        return byName;
    }
}
