package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.design.Variables;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.options.expression.Expression;
import org.sonde.options.expression.ExpressionException;
import org.sonde.solver.RunFailedException;

/**
 * An output that follows from the inputs and other outputs.
 *
 * @param grid the abscissa of a curve that follows from no other
 */
record FormulaRule(String output, String formula, CurveFormula parsed, boolean givesCurve, Optional<Grid> grid)
        implements Rule {
    static FormulaRule of(
            String output, Located<String> formula, List<String> names, Variables variables, Optional<Grid> grid) {
        String wrong = "The formula for '" + output + "' is wrong: ";
        int curve = variables.curveNames().indexOf(output);
        try {
            CurveFormula parsed = new CurveFormula(formula.value(), names, variables);
            if (curve < 0) {
                parsed.requireNumber();
            } else {
                parsed.requireCurve(variables.curves().get(curve), grid.isPresent());
            }
            return new FormulaRule(output, formula.value(), parsed, curve >= 0, grid.filter(any -> curve >= 0));
        } catch (ExpressionException mistake) {
            throw formula.place().refuse(wrong + mistake.getMessage() + ".", mistake.fix());
        } catch (CurveFormula.Mistake mistake) {
            throw formula.place().refuse(wrong + mistake.getMessage() + ".", mistake.fix);
        }
    }

    /** The formula, if it gives a number and uses no curve. */
    Optional<Expression> plain() {
        return parsed.plain().filter(any -> !givesCurve);
    }

    @Override
    public void addTo(Fingerprint fingerprint, Map<String, String> formerNames) {
        fingerprint.add(Expression.renamed(formula, formerNames).replaceAll("\\s", ""));
        grid.ifPresent(points -> fingerprint.add(
                new double[] {points.from(), points.to(), points.points(), points.logarithmic() ? 1 : 0}));
    }

    @Override
    public Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException {
        String source = "the formula " + RunFailedException.quote(formula);
        try {
            if (givesCurve) {
                return new Reading(parsed.curve(known, curves, grid), source, List.of());
            }
            double value = parsed.number(known, curves);
            if (!Double.isFinite(value)) {
                throw new RunFailedException("The formula for '" + output + "' gives " + value + ".");
            }
            return new Reading(value, source, List.of());
        } catch (CurveFormula.Mistake mistake) {
            throw new RunFailedException(
                    ("The formula for '" + output + "' has no value: " + mistake.getMessage() + ". " + mistake.fix)
                            .strip());
        }
    }
}
