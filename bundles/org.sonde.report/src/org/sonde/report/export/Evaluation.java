package org.sonde.report.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.Warp;
import org.sonde.gp.export.WrittenModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.special.Normal;
import org.sonde.options.code.Term;

/**
 * Computes the terms of a model, as its exported code does. A value has a row for each entry, with a column for each
 * point.
 */
final class Evaluation {
    private static final int BLOCK = 128;
    private static final Map<String, DoubleUnaryOperator> UNARY = Map.of(
            "sqrt",
            Math::sqrt,
            "exp",
            Math::exp,
            "expm1",
            Math::expm1,
            "log",
            Math::log,
            "floor",
            Math::floor,
            "fabs",
            Math::abs,
            "sinh",
            Math::sinh,
            "asinh",
            new Warp(0, 1, 1)::apply,
            "erfc",
            x -> 2 * Normal.cdf(-Math.sqrt(2) * x));
    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of(
            "fmin",
            (a, b) -> Double.isNaN(a) || b < a ? b : a,
            "fmax",
            (a, b) -> Double.isNaN(a) || b > a ? b : a,
            "pow",
            Math::pow,
            "copysign",
            Math::copySign,
            "/",
            (a, b) -> a / b,
            "<",
            (a, b) -> a < b ? 1 : 0,
            "<=",
            (a, b) -> a <= b ? 1 : 0,
            ">",
            (a, b) -> a > b ? 1 : 0,
            ">=",
            (a, b) -> a >= b ? 1 : 0,
            "==",
            (a, b) -> a == b ? 1 : 0);

    private final Points points;
    private final Map<Term, double[][]> values = new HashMap<>();

    private Evaluation(Points points) {
        this.points = points;
    }

    /** The entries of the mean and then those of the deviation, each with a value for every point. */
    static double[][] of(WrittenModel model, Points points) {
        Term both = Term.join(List.of(model.mean(), model.sd()));
        List<Term> terms = Term.needed(List.of(both));
        Map<Term, Term> lastUsers = new HashMap<>();
        terms.forEach(term -> term.operands().forEach(operand -> lastUsers.put(operand, term)));
        double[][] all = new double[both.size()][points.size()];
        Parallel.forEach((points.size() + BLOCK - 1) / BLOCK, block -> {
            Evaluation own = new Evaluation(points.slice(block * BLOCK, Math.min(points.size(), (block + 1) * BLOCK)));
            for (Term term : terms) {
                own.values.put(term, own.compute(term));
                term.operands().stream()
                        .filter(operand -> lastUsers.get(operand) == term)
                        .forEach(own.values::remove);
            }
            for (int i = 0; i < all.length; i++) {
                System.arraycopy(own.row(both, i), 0, all[i], block * BLOCK, own.points.size());
            }
        });
        return all;
    }

    private double[][] rows(Term term) {
        return Objects.requireNonNull(values.get(term));
    }

    private double[] row(Term term, int entry) {
        return rows(term)[term.size() == 0 ? 0 : entry];
    }

    private double[][] compute(Term term) {
        if (term.kind() == Term.Kind.JOIN) {
            return term.operands().stream()
                    .flatMap(part -> Stream.of(rows(part)))
                    .toArray(double[][]::new);
        }
        double[][] result = new double[Math.max(1, term.size())][points.size()];
        for (int i = 0; i < result.length; i++) {
            fill(term, i, result[i]);
        }
        return result;
    }

    private void fill(Term term, int entry, double[] out) {
        double[][] data = term.data();
        List<Term> operands = term.operands();
        switch (term.kind()) {
            case NUMBER, TABLE -> Arrays.fill(out, data[0][entry]);
            case INPUT -> Arrays.setAll(out, i -> points.get(i, (int) data[0][0]));
            case PICK -> Rows.addScaled(out, 1, row(operands.get(0), (int) data[0][entry]));
            case LOOKUP -> {
                double[] table = operands.get(0).data()[0];
                double[] index = row(operands.get(1), entry);
                Arrays.setAll(out, i -> table[(int) Math.max(0, Math.min(table.length - 1, Math.rint(index[i])))]);
            }
            case DOT ->
                IntStream.range(0, operands.get(0).size()).forEach(k -> {
                    double[] products = row(operands.get(0), k).clone();
                    Rows.multiply(products, row(operands.get(1), k));
                    Rows.addScaled(out, 1, products);
                });
            case LEAST -> Arrays.setAll(out, i -> Rows.min(Rows.column(rows(operands.get(0)), i, 1)));
            case PRODUCT ->
                Rows.addCombination(out, data[entry], Arrays.copyOf(rows(operands.get(0)), data[entry].length));
            case DISTANCES -> Rows.addSquaredDistances(out, data[entry], rows(operands.get(0)));
            default -> call(term.function(), Lists.map(operands, operand -> row(operand, entry)), out);
        }
    }

    private static void call(String function, List<double[]> operands, double[] out) {
        double[] first = operands.get(0);
        double[] last = operands.get(operands.size() - 1);
        System.arraycopy(first, 0, out, 0, out.length);
        switch (function) {
            case "+" -> Rows.addScaled(out, 1, last);
            case "-" -> Rows.addScaled(out, -1, last);
            case "*" -> Rows.multiply(out, last);
            case "if" -> Arrays.setAll(out, i -> (first[i] != 0 ? operands.get(1) : last)[i]);
            default -> {
                DoubleUnaryOperator unary = UNARY.get(function);
                DoubleBinaryOperator binary =
                        unary == null ? Objects.requireNonNull(BINARY.get(function)) : (a, b) -> unary.applyAsDouble(a);
                Arrays.setAll(out, i -> binary.applyAsDouble(first[i], last[i]));
            }
        }
    }
}
