package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonde.design.Variables;
import org.sonde.design.formula.InputFormulas;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.solver.RunFailedException;

/** An output that follows from the inputs and other outputs. */
record FormulaRule(String output, String formula, Expression expression) implements Rule {
    static FormulaRule of(String output, Located<String> formula, List<String> names, Variables variables) {
        try {
            return new FormulaRule(
                    output,
                    formula.value(),
                    new InputFormulas(variables.space().inputs()).parse(formula.value(), names));
        } catch (ExpressionException mistake) {
            throw formula.place()
                    .refuse("The formula for '" + output + "' is wrong: " + mistake.getMessage() + ".", mistake.fix());
        }
    }

    @Override
    public void addTo(Fingerprint fingerprint, Map<String, String> formerNames) {
        fingerprint.add(Expression.renamed(formula, formerNames).replaceAll("\\s", ""));
    }

    @Override
    public Reading read(Path folder, double[] known) throws RunFailedException {
        double value = expression.evaluate(known);
        if (!Double.isFinite(value)) {
            throw new RunFailedException("The formula for '" + output + "' gives " + value + ".");
        }
        return new Reading(value, "the formula " + RunFailedException.quote(formula), List.of());
    }
}
