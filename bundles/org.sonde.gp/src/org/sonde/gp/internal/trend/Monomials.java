package org.sonde.gp.internal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * The functions of a trend: all monomials up to a degree, and some more.
 *
 * @param degree at most 2; −1 for no trend
 * @param further each lists the inputs whose product it is
 */
public record Monomials(int degree, List<List<Integer>> further) {
    public static final Monomials CONSTANT = new Monomials(0, List.of());

    /** New rows, one for each function, with its values at some points. {@code columns} has an array for each input. */
    public double[][] at(double[][] columns) {
        return Rows.matrix(factors(columns.length), inputs -> product(columns, inputs));
    }

    /** The functions at a point. */
    public List<Term> at(List<Term> point) {
        return Lists.map(
                factors(point.size()),
                inputs -> inputs.stream().map(point::get).reduce(Term::times).orElse(Term.of(1)));
    }

    /** For each function, the inputs whose product it is. */
    public List<List<Integer>> factors(int dimension) {
        List<List<Integer>> all = new ArrayList<>(degree < 0 ? List.of() : List.of(List.of()));
        for (int j = 0; j < dimension && degree > 0; j++) {
            all.add(List.of(j));
        }
        for (int j = 0; j < dimension && degree > 1; j++) {
            for (int k = 0; k <= j; k++) {
                all.add(List.of(j, k));
            }
        }
        all.addAll(further);
        return all;
    }

    /** The derivative of the product of at most two inputs, by one input at one point. */
    public static double derivative(double[][] columns, List<Integer> inputs, int by, int point) {
        return Rows.sum(
                inputs.size(),
                k -> inputs.get(k) != by ? 0 : inputs.size() == 1 ? 1 : columns[inputs.get(1 - k)][point]);
    }

    public boolean isConstant() {
        return degree <= 0 && further.isEmpty();
    }

    private static double[] product(double[][] columns, List<Integer> inputs) {
        double[] values = new double[columns[0].length];
        Arrays.fill(values, 1);
        inputs.forEach(input -> Rows.multiply(values, columns[input]));
        return values;
    }
}
