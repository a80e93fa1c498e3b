package org.sonde.cli.tests.programs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.design.Variables;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Invocation;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;

/**
 * The solver {@code test.program}: the programs of {@code reference/program-problems.json}, of which Sonde sees no
 * formula.
 */
public final class ProgramAdapter implements SolverAdapter {
    private static final Option<String> NAME = Option.required("name", ValueTypes.TEXT, "The problem's id.");

    private static final Map<String, UnaryOperator<double[]>> PROGRAMS = Map.ofEntries(
            single("rocking", TimeStepping::rocking),
            single("surge", TimeStepping::surge),
            single("swing", TimeStepping::swing),
            single("room", TimeStepping::room),
            single("dosing", TimeStepping::dosing),
            single("takeoff", TimeStepping::takeoff),
            single("frost", TimeStepping::frost),
            single("rope", TimeStepping::rope),
            single("cable", Iterations::cable),
            single("feeder", Iterations::feeder),
            single("backwater", Iterations::backwater),
            single("section", Iterations::section),
            single("bolts", Iterations::bolts),
            single("acidity", Iterations::acidity),
            single("panels", Iterations::panels),
            Map.entry("absorber", Iterations::absorber),
            Map.entry("tuning", TimeStepping::tuning),
            Map.entry("landing", TimeStepping::landing),
            Map.entry("heat-sink", Iterations::heatSink),
            Map.entry("cantilever", Iterations::cantilever));

    private static Map.Entry<String, UnaryOperator<double[]>> single(String id, ToDoubleFunction<double[]> program) {
        return Map.entry(id, inputs -> new double[] {program.applyAsDouble(inputs)});
    }

    public static UnaryOperator<double[]> program(String id) {
        return PROGRAMS.get(id);
    }

    @Override
    public String summary() {
        return "Runs one of the benchmarks' programs.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(NAME);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        String id = settings.get(NAME);
        return new Solver() {
            @Override
            public String fingerprint() {
                return id;
            }

            @Override
            public Optional<Invocation> prepare(int run, double[] inputs, Path folder) {
                return Optional.empty();
            }

            @Override
            public double[] collect(double[] inputs, Path folder) {
                return program(id).apply(inputs);
            }
        };
    }
}
