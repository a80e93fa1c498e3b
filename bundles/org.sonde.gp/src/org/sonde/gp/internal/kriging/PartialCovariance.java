package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.gp.internal.radial.RadialDerivatives;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * The rows that derivatives add to the correlation of the runs (Morris, Mitchell and Ylvisaker, 1993). For two points
 * that differ by u in length scales, and with s and c the first two {@link RadialDerivatives}, the derivative by j has
 * the correlation −s uⱼ with the value, and s δⱼₗ − c uⱼ uₗ with the derivative by l.
 */
final class PartialCovariance {
    /** A derivative's variance may be far above 1, and its rounding error grows with it. So its nugget does too. */
    private static final double DIAGONAL = 1 + KrigingSystem.LEAST_NUGGET;

    private final GaussianProcess prior;
    private final double[][] scaled;
    private final int size;
    private final int[] runs;
    private final int[] coordinates;
    /** Each derivative's step, in length scales. */
    private final double[] steps;

    /** {@code scaled} has the kernel's coordinates of the runs, one array for each. */
    PartialCovariance(GaussianProcess prior, Hyperparameters parameters, Dataset observed, double[][] scaled) {
        List<Partial> partials = observed.partials();
        if (!partials.isEmpty() && !prior.takesDerivatives()) {
            throw new UnderdeterminedException("the model cannot be given derivatives");
        }
        this.prior = prior;
        this.scaled = scaled;
        size = observed.size();
        runs = partials.stream().mapToInt(Partial::run).toArray();
        coordinates = partials.stream().mapToInt(Partial::coordinate).toArray();
        steps = Rows.of(
                partials, each -> each.step() / parameters.lengthScales().get(each.coordinate()));
    }

    /** One point beside all the runs. {@code differences} has an array for each coordinate. */
    private record Pairs(double[][] differences, double[] first, double[] second, double[] third) {}

    private Pairs pairs(double[] point) {
        RadialDerivatives kernel = (RadialDerivatives) prior.kernel();
        double[] squares = new double[size];
        Rows.addSquaredDistances(squares, point, scaled);
        return new Pairs(
                Rows.matrix(point.length, j -> Rows.map(scaled[j], other -> point[j] - other)),
                kernel.derivative(1, squares),
                kernel.derivative(2, squares),
                kernel.derivative(3, squares));
    }

    /** Visits the derivatives in order, each with the pairs of its run. */
    private void forEach(ObjIntConsumer<Pairs> action) {
        for (int p = 0; p < runs.length; ) {
            Pairs pairs = pairs(Rows.column(scaled, runs[p], 1));
            for (int run = runs[p]; p < runs.length && runs[p] == run; p++) {
                action.accept(pairs, p);
            }
        }
    }

    /** Of the derivative by one coordinate at a point: with each run, and then with the first derivatives. */
    private double[] row(Pairs pairs, int coordinate, int derivatives) {
        double[] own = pairs.differences[coordinate];
        double[] row = new double[size + derivatives];
        for (int k = 0; k < size; k++) {
            row[k] = -pairs.first[k] * own[k];
        }
        for (int q = 0; q < derivatives; q++) {
            int k = runs[q];
            row[size + q] = steps[q]
                    * ((coordinates[q] == coordinate ? pairs.first[k] : 0)
                            - pairs.second[k] * own[k] * pairs.differences[coordinates[q]][k]);
        }
        return row;
    }

    /** Fills in the derivatives' rows of a lower triangle. */
    void complete(double[][] matrix) {
        forEach((pairs, p) -> {
            matrix[size + p] = row(pairs, coordinates[p], p + 1);
            Rows.scale(matrix[size + p], steps[p]);
            matrix[size + p][size + p] *= DIAGONAL;
        });
    }

    /**
     * Fills in each derivative's correlations with the values at some points, which are in the kernel's coordinates.
     */
    void withValues(double[][] rows, double[][] points) {
        for (int p = 0; p < runs.length; ) {
            double[][] gradients =
                    prior.kernel().pointGradients(Rows.column(scaled, runs[p], 1), points, points[0].length);
            for (int run = runs[p]; p < runs.length && runs[p] == run; p++) {
                rows[size + p] = gradients[coordinates[p]];
                Rows.scale(rows[size + p], steps[p]);
            }
        }
    }

    /** The correlations of a written point with all the rows, given those with the runs' values. */
    Term withValue(Term withRuns, List<Term> point, double[][] scaledRuns) {
        if (runs.length == 0) {
            return withRuns;
        }
        Term all = Term.join(point);
        Term slopes = ((RadialDerivatives) prior.kernel())
                .firstDerivative(all.squaredDistances(scaledRuns))
                .named("slopes");
        Term differences = all.pick(coordinates)
                .minus(Term.table("coordinates", Rows.of(runs.length, p -> scaled[coordinates[p]][runs[p]])));
        return Term.join(List.of(
                withRuns,
                slopes.pick(runs)
                        .times(differences)
                        .times(Term.table("steps", steps))
                        .named("with_derivatives")));
    }

    /** Adds those correlations to {@code sums}, each times the weight of its row. */
    void addWithValues(double[] sums, double[] weights, double[][] points) {
        for (int p = 0; p < runs.length; ) {
            double[] point = Rows.column(scaled, runs[p], 1);
            double[] direction = new double[point.length];
            for (int run = runs[p]; p < runs.length && runs[p] == run; p++) {
                direction[coordinates[p]] += weights[size + p] * steps[p];
            }
            double[] squares = new double[sums.length];
            Rows.addSquaredDistances(squares, point, points);
            double start = -Rows.dot(direction, point);
            double[] along = Rows.of(sums.length, i -> start);
            Rows.addCombination(along, direction, points);
            Rows.multiply(along, ((RadialDerivatives) prior.kernel()).derivative(1, squares));
            Rows.addScaled(sums, 1, along);
        }
    }

    /** The correlation of the value at a point with every row. */
    double[] correlations(double[] point) {
        double[] row = Arrays.copyOf(prior.kernel().correlations(point, scaled, size), size + runs.length);
        if (runs.length > 0) {
            double[][] gradients = prior.kernel().pointGradients(point, scaled, size);
            for (int q = 0; q < runs.length; q++) {
                row[size + q] = -steps[q] * gradients[coordinates[q]][runs[q]];
            }
        }
        return row;
    }

    /** The derivatives of those correlations by each coordinate of the point. */
    double[][] gradients(double[] point) {
        if (runs.length == 0) {
            return prior.kernel().pointGradients(point, scaled, size);
        }
        Pairs pairs = pairs(point);
        return Rows.matrix(point.length, j -> row(pairs, j, runs.length));
    }

    /**
     * Adds Σ W ∂C / ∂ log lengthScale to each entry of {@code gradient}, over the derivatives' rows of the lower
     * triangle.
     *
     * @param weights gives W for a row, up to the diagonal
     */
    void addRangeGradient(IntFunction<double[]> weights, double[] gradient) {
        forEach((pairs, p) -> {
            double[] row = weights.apply(size + p);
            row[size + p] *= DIAGONAL;
            int j = coordinates[p];
            double[] own = pairs.differences[j];
            // What multiplies the square of each difference from a run.
            double[] radial = new double[size];
            for (int k = 0; k < size; k++) {
                double weight = row[k] * steps[p] * own[k];
                radial[k] = -weight * pairs.second[k];
                gradient[j] += 2 * weight * pairs.first[k];
            }
            for (int q = 0; q <= p; q++) {
                int k = runs[q];
                double weight = row[size + q] * steps[p] * steps[q];
                double same = coordinates[q] == j ? 1 : 0;
                double product = own[k] * pairs.differences[coordinates[q]][k];
                double direct = weight * (2 * pairs.second[k] * product - same * pairs.first[k]);
                radial[k] += weight * (same * pairs.second[k] - pairs.third[k] * product);
                gradient[j] += direct;
                gradient[coordinates[q]] += direct;
            }
            for (int m = 0; m < gradient.length; m++) {
                double[] difference = pairs.differences[m];
                double sum = 0;
                for (int k = 0; k < size; k++) {
                    sum += radial[k] * difference[k] * difference[k];
                }
                gradient[m] += sum;
            }
        });
    }
}
