package org.sonde.criteria.inference.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;

/**
 * Measurements whose errors are all known, or else those of one output whose error is estimated. Each value is divided
 * by its error, and the runs are given in a few orthonormal directions. So the sum of squares of a run's misfit is that
 * of its coordinates, plus a rest that no parameter changes.
 *
 * @param errors of each measurement, or a first estimate of them
 * @param origin the results of the run that fits best, in units of the errors
 * @param directions one row for each
 * @param coordinates for each direction, a value for each run
 * @param data the coordinates of the measurements
 * @param rest the part of the measurements' sum of squares that lies outside the directions
 */
public record Block(
        List<Measured> outputs,
        double[] errors,
        double[] origin,
        double[][] directions,
        double[][] coordinates,
        double[] data,
        double rest) {
    private static final int MOST_DIRECTIONS = 40;
    /** What may be left of a run: this share of an error, and of its distance from the best run. */
    private static final double LEFT_OVER = 1e-3;

    /** {@code results} has a row for each run, in the outputs' units. It is overwritten. */
    static Block of(List<Measured> outputs, double[] errors, double[][] results, int best) {
        double[] origin = Rows.of(errors.length, i -> results[best][i] / errors[i]);
        double[] data = outputs.stream()
                .flatMapToDouble(output -> Arrays.stream(output.values()))
                .toArray();
        Stream.concat(Stream.of(results), Stream.<double[]>of(data))
                .forEach(row -> Arrays.setAll(row, i -> row[i] / errors[i] - origin[i]));
        double[] allowed = Stream.of(results)
                .mapToDouble(row -> LEFT_OVER * (1 + Rows.length(row)))
                .toArray();
        double[] left =
                Stream.of(results).mapToDouble(row -> Rows.dot(row, row)).toArray();
        List<double[]> directions = new ArrayList<>();
        List<double[]> coordinates = new ArrayList<>();
        // Gram and Schmidt's method with pivoting. The Gram matrix would square the range of the runs, which can be a
        // million errors.
        while (directions.size() < Math.min(MOST_DIRECTIONS, errors.length)) {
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
                errors,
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
        return outputs.get(0).errors().isPresent();
    }

    /** The same in the principal directions of some vectors, the longest first. Each direction has one. */
    Block alongPrincipal(double[][] vectors) {
        if (vectors.length < 2) {
            return this;
        }
        DMatrixRMaj matrix = new DMatrixRMaj(vectors);
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, false, true);
        if (!svd.decompose(matrix)) {
            return this;
        }
        double[][] axes = svd.getU(null, true).get2DData();
        double[][] rotation = Arrays.stream(Ranks.rising(Arrays.stream(svd.getSingularValues(), 0, axes.length)
                        .map(value -> -value)
                        .toArray()))
                .mapToObj(k -> axes[k])
                .toArray(double[][]::new);
        return new Block(
                outputs,
                errors,
                origin,
                rotated(rotation, directions),
                rotated(rotation, coordinates),
                Stream.of(rotation).mapToDouble(axis -> Rows.dot(axis, data)).toArray(),
                rest);
    }

    private static double[][] rotated(double[][] rotation, double[][] rows) {
        double[][] turned = new double[rotation.length][rows[0].length];
        Rows.addCombinations(turned, rotation, rows);
        return turned;
    }

    /** The values that some coordinates stand for, in the outputs' units. */
    double[] values(double[] along) {
        double[] values = origin.clone();
        Rows.addCombination(values, along, directions);
        Arrays.setAll(values, i -> values[i] * errors[i]);
        return values;
    }
}
