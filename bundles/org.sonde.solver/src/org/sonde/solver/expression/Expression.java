package org.sonde.solver.expression;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A parsed formula over named variables. Immutable. */
public final class Expression {
    private final ToDoubleFunction<double[]> function;
    private final Set<Integer> variables;

    Expression(ToDoubleFunction<double[]> function, Set<Integer> variables) {
        this.function = function;
        this.variables = Set.copyOf(variables);
    }

    /** Parses a formula whose variables are {@code names}. */
    public static Expression parse(String text, List<String> names) throws ExpressionException {
        return new ExpressionParser(text, names).parse();
    }

    /** The value, given one for each name in their order. It is NaN or infinite where the formula is undefined. */
    public double evaluate(double[] values) {
        return function.applyAsDouble(values);
    }

    /** The indices of the names that the formula uses. */
    public Set<Integer> variables() {
        return variables;
    }
}
