package com.example.faulty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.options.Settings;
import org.sonde.solver.Invocation;
import org.sonde.solver.Solver;
import org.sonde.solver.SolverAdapter;

/** Returns its input, or makes a mistake. */
public final class FaultyAdapter extends Faulty implements SolverAdapter {
    @Override
    public Solver create(Settings settings, Variables variables) {
        String fault = settings.get(FAULT);
        return new Solver() {
            @Override
            public String fingerprint() {
                return "1";
            }

            @Override
            public Optional<Invocation> prepare(int run, double[] inputs, Path folder) {
                return switch (fault) {
                    case "elsewhere" ->
                        Optional.of(
                                new Invocation(List.of("true"), folder.resolve("case"), Optional.empty(), Map.of()));
                    case "no-command" -> Optional.of(new Invocation(List.of(), folder, Optional.empty(), Map.of()));
                    default -> Optional.empty();
                };
            }

            @Override
            public double[] collect(double[] inputs, Path folder) throws IOException {
                return switch (fault) {
                    case "null" -> null;
                    case "long" -> new double[2];
                    case "unreadable" -> new double[Files.readAllBytes(folder.resolve("mesh.dat")).length];
                    default -> inputs;
                };
            }
        };
    }
}
