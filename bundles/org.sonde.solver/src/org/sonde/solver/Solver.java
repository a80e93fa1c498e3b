package org.sonde.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.options.Diagnostic;

/** Turns inputs into outputs. Several runs may use one solver at once, each with a folder of its own. */
public interface Solver {
    /** Changes whenever the same inputs might give other outputs. See {@link org.sonde.options.Fingerprint}. */
    String fingerprint();

    /** The inputs as the solver will see them, if writing them to a file rounds them. */
    default double[] asRun(double[] inputs) {
        return inputs;
    }

    /** Things in the settings that are allowed, but look like mistakes. */
    default List<Diagnostic> warnings() {
        return List.of();
    }

    /**
     * Writes a run's files.
     *
     * @param run its number in the study
     * @param folder does not exist yet; a solver that needs it creates it
     * @return the process to launch, or nothing if {@link #collect} does all the work
     */
    Optional<Invocation> prepare(int run, double[] inputs, Path folder) throws RunFailedException, IOException;

    /**
     * One value for each output, once the process has succeeded.
     *
     * @throws RunFailedException if these inputs give no result; a {@link RunLostException} if another attempt might
     * @throws IOException if the study has to stop, with this run still to be collected
     */
    double[] collect(double[] inputs, Path folder) throws RunFailedException, IOException;

    /**
     * One curve for each of the study's {@linkplain org.sonde.design.Variables#curves curves}. It is called after
     * {@link #collect}, if the study has any.
     */
    default List<Curve> collectCurves(double[] inputs, Path folder) throws RunFailedException, IOException {
        throw new RunFailedException(
                "This type of solver gives no curves. Remove 'along' from the outputs, or use the solver 'command'.");
    }

    /** Lines that show a user what a run, failed or not, wrote and read. */
    default List<String> describe(double[] inputs, Path folder) {
        return List.of();
    }
}
