package org.sonde.solver.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonde.design.Curve;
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
import org.sonde.solver.internal.reading.Grid;
import org.sonde.solver.internal.reading.Rules;
import org.sonde.solver.job.Digests;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Readings;
import org.sonde.solver.job.WiredSolver;

/** The solver {@code formula}. */
public final class FormulaAdapter implements SolverAdapter {
    private static final Option<List<Entry<String>>> FORMULAS = Option.required(
            "formulas",
            ValueTypes.byOutput(ValueTypes.TEXT, "a formula for each output"),
            "Each output's formula, over the inputs and the outputs before it.");

    private static final Option<Settings> GRID = Option.optional(
                    "grid",
                    ValueTypes.group(Grid.OPTIONS, "a group such as {range: [0, 10], points: 101}"),
                    "For outputs that are curves: the points of their abscissa.")
            .rarely();

    @Override
    public String summary() {
        return "Computes the outputs from formulas, with no program.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FORMULAS, GRID);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        return new FormulaSolver(Rules.ofFormulas(
                OutputKeys.checked(settings, FORMULAS, variables, "\"a formula\""),
                variables,
                settings.find(GRID).map(Grid::of)));
    }

    @Override
    public Set<String> unusedInputs(Settings settings, Variables variables) {
        return ((FormulaSolver) create(settings, variables)).rules().unusedInputs(variables);
    }

    private record FormulaSolver(Rules rules) implements WiredSolver {
        @Override
        public String fingerprint(Naming naming) {
            return rules.addTo(new Fingerprint(), naming).finish();
        }

        @Override
        public Digests digests(Naming naming) {
            return new Digests("formula", "", rules.digests(naming));
        }

        @Override
        public List<Curve> collectCurves(double[] inputs, Path folder) throws RunFailedException {
            return rules.readCurves(inputs, folder);
        }

        @Override
        public Readings reread(double[] inputs, Optional<Path> folder, Readings valid)
                throws RunFailedException, IOException {
            return rules.reread(inputs, folder, valid);
        }

        @Override
        public Optional<Invocation> prepare(int run, double[] inputs, Path folder) {
            return Optional.empty();
        }

        @Override
        public double[] collect(double[] inputs, Path folder) throws RunFailedException {
            return rules.read(inputs, folder);
        }
    }
}
