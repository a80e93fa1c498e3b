package org.sonde.solver.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.options.Entry;
import org.sonde.options.Fingerprint;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;
import org.sonde.solver.expression.Expression;
import org.sonde.solver.expression.ExpressionException;

/** The solver {@code formula}. */
public final class FormulaAdapter implements SolverAdapter {
    private static final Option<List<Entry<String>>> FORMULAS = Option.required(
            "formulas",
            ValueTypes.byOutput(ValueTypes.TEXT, "a formula for each output"),
            "Each output's formula, over the inputs and the outputs before it.");

    @Override
    public String summary() {
        return "Computes the outputs from formulas, with no program.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FORMULAS);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        List<String> names = new ArrayList<>(variables.space().names());
        List<Formula> formulas = new ArrayList<>();
        Fingerprint fingerprint = new Fingerprint();
        for (Entry<String> entry : OutputKeys.checked(settings, FORMULAS, variables, "\"a formula\"")) {
            try {
                Expression expression = Expression.parse(entry.value(), List.copyOf(names));
                formulas.add(new Formula(entry.key(), variables.outputNames().indexOf(entry.key()), expression));
            } catch (ExpressionException mistake) {
                throw entry.place()
                        .refuse(
                                "The formula for '" + entry.key() + "' is wrong: " + mistake.getMessage() + ".",
                                mistake.mend());
            }
            names.add(entry.key());
            fingerprint.add(entry.key()).add(entry.value().replaceAll("\\s", ""));
        }
        return new FormulaSolver(formulas, fingerprint.finish());
    }

    private record Formula(String name, int output, Expression expression) {}

    private record FormulaSolver(List<Formula> formulas, String fingerprint) implements Solver {
        @Override
        public Optional<Invocation> prepare(double[] inputs, Path folder) {
            return Optional.empty();
        }

        @Override
        public double[] collect(double[] inputs, Path folder) throws RunFailedException {
            double[] values = Arrays.copyOf(inputs, inputs.length + formulas.size());
            double[] outputs = new double[formulas.size()];
            int next = inputs.length;
            for (Formula formula : formulas) {
                double value = formula.expression().evaluate(values);
                if (!Double.isFinite(value)) {
                    throw new RunFailedException("The formula for '" + formula.name() + "' gives " + value + ".");
                }
                values[next++] = value;
                outputs[formula.output()] = value;
            }
            return outputs;
        }
    }
}
