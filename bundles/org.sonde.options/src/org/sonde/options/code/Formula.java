package org.sonde.options.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A function of some variables that can also write itself, given a term for each variable. */
public record Formula(ToDoubleFunction<double[]> function, Function<List<Term>, Term> writer)
        implements ToDoubleFunction<double[]> {
    public static Formula constant(double value) {
        return new Formula(values -> value, terms -> Term.of(value));
    }

    /** A function of the values of two formulas. */
    public static Formula of(
            Formula first, Formula second, DoubleBinaryOperator function, BinaryOperator<Term> writer) {
        return new Formula(
                values -> function.applyAsDouble(first.applyAsDouble(values), second.applyAsDouble(values)),
                terms -> writer.apply(first.write(terms), second.write(terms)));
    }

    /** A function of its value. */
    public Formula then(DoubleUnaryOperator next, UnaryOperator<Term> written) {
        return new Formula(values -> next.applyAsDouble(applyAsDouble(values)), terms -> written.apply(write(terms)));
    }

    /**
     * It with so many variables, of which some follow from the earlier ones. Those are given in rising order, by index.
     */
    public Formula with(int count, Map<Integer, Formula> defined) {
        return new Formula(
                values -> {
                    double[] all = Arrays.copyOf(values, count);
                    defined.forEach((index, formula) -> all[index] = formula.applyAsDouble(all));
                    return applyAsDouble(all);
                },
                terms -> {
                    List<Term> all = new ArrayList<>(terms);
                    all.addAll(Collections.nCopies(Math.max(0, count - all.size()), Term.of(0)));
                    defined.forEach((index, formula) -> all.set(index, formula.write(all)));
                    return write(all);
                });
    }

    @Override
    public double applyAsDouble(double[] values) {
        return function.applyAsDouble(values);
    }

    public Term write(List<Term> variables) {
        return writer.apply(variables);
    }
}
