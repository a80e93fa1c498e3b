package org.sonde.gp.internal.selection;

import java.util.List;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.warp.OutputWarp;

/**
 * A specification with its hyperparameters, given the runs.
 *
 * @param observed the runs, in the output's own units
 * @param process in the coordinates of the specification's input map
 * @param parameters of each process
 */
public record FittedModel(
        Specification specification, Dataset observed, LatentProcess process, List<Hyperparameters> parameters) {
    /** A model whose only part is a process. */
    public static FittedModel plain(LatentProcess process) {
        KrigingSystem system = process.system();
        return new FittedModel(
                Specification.of(system.prior, Focus.ALL), process.runs(), process, List.of(system.parameters));
    }

    /** The process, of the inputs as they are. */
    public LatentProcess ofInputs() {
        return MappedProcess.of(process, specification.inputs(), observed.points());
    }

    /** The standard deviation of a run's noise where the output has some value. */
    public double noiseAt(double output) {
        OutputWarp warp = specification.warp();
        double sd = Math.sqrt(process.system().nextNoise());
        return 0.5 * (warp.invert(warp.apply(output) + sd) - warp.invert(warp.apply(output) - sd));
    }
}
