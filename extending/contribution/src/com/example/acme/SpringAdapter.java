package com.example.acme;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;
import org.sonde.solver.Invocation;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;

/** A solver that runs inside Sonde's own process: the potential energy of a loaded spring. */
public final class SpringAdapter implements SolverAdapter {
    private static final Option<Double> STIFFNESS = Option.required("stiffness", ValueTypes.POSITIVE, "In N/m.");
    private static final Option<Double> LOAD = Option.withDefault("load", ValueTypes.NUMBER, "0", "In N.");

    @Override
    public String summary() {
        return "The energy of a loaded spring, given its stretch.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STIFFNESS, LOAD);
    }

    @Override
    public Solver create(Settings settings, Variables variables) {
        if (variables.space().dimension() != 1 || variables.outputs().size() != 1) {
            throw settings.place()
                    .refuse("A spring has one input and one output.", "Keep only the stretch and the energy.");
        }
        return new Spring(settings.get(STIFFNESS), settings.get(LOAD));
    }

    private record Spring(double stiffness, double load) implements Solver {
        @Override
        public String fingerprint() {
            return stiffness + " " + load;
        }

        /** A solver that is a program writes its files here, and returns its command. */
        @Override
        public Optional<Invocation> prepare(int run, double[] inputs, Path folder) {
            return Optional.empty();
        }

        @Override
        public double[] collect(double[] inputs, Path folder) {
            return new double[] {(stiffness * inputs[0] / 2 - load) * inputs[0]};
        }
    }
}
