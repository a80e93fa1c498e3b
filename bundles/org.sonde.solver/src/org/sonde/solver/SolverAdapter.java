package org.sonde.solver;

import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Variables;
import org.sonde.options.Contribution;
import org.sonde.options.Settings;

/** A contribution to the extension point {@code org.sonde.solver.adapters}. */
public interface SolverAdapter extends Contribution {
    /**
     * The solver that the settings describe. Whatever can be checked without a run is checked here.
     *
     * @throws org.sonde.options.BadInputException if no run could succeed
     */
    Solver create(Settings settings, Variables variables);

    /**
     * The same, for a launcher that {@linkplain LauncherType#findsPrograms finds programs}. It must not be refused
     * because its program is not here.
     */
    default Solver createForElsewhere(Settings settings, Variables variables) {
        return create(settings, variables);
    }

    /**
     * The names of the inputs on which the outputs surely do not depend. The model leaves those out. This is called
     * whenever a study is read, so it must be quick, and must not need the solver's program.
     */
    default Set<String> unusedInputs(Settings settings, Variables variables) {
        return Set.of();
    }

    /**
     * The outputs that are known functions of the inputs, by name, such as a mass that no program has to compute. They
     * are computed, and not modelled. This is called as often as {@link #unusedInputs}.
     */
    default Map<String, ToDoubleFunction<double[]>> knownOutputs(Settings settings, Variables variables) {
        return Map.of();
    }

    /**
     * Whether it gives each output's derivatives by all the continuous inputs. The study then has a further output for
     * each, and {@link Variables#gradient} says which.
     */
    default boolean givesGradients(Settings settings) {
        return false;
    }
}
