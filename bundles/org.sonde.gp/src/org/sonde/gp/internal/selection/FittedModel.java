package org.sonde.gp.internal.selection;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.kriging.MonotoneProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.warp.OutputWarp;

/**
 * A specification with its hyperparameters, given the runs.
 *
 * @param observed the runs, in the output's own units
 * @param process in the coordinates of the specification's input map
 * @param parameters of each process
 * @param logVariance that of the scatter, on the latent scale, if the output is random
 */
public record FittedModel(
        Specification specification,
        Dataset observed,
        LatentProcess process,
        List<Hyperparameters> parameters,
        Optional<KrigedProcess> logVariance) {
    /** Of an output that is not random. */
    public FittedModel(
            Specification specification, Dataset observed, LatentProcess process, List<Hyperparameters> parameters) {
        this(specification, observed, process, parameters, Optional.empty());
    }

    /** A model whose only part is a process. */
    public static FittedModel plain(LatentProcess process) {
        KrigingSystem system = process.system();
        return new FittedModel(
                Specification.of(system.prior, Focus.ALL), process.runs(), process, List.of(system.parameters));
    }

    /** The process, of the inputs as they are. */
    public LatentProcess ofInputs() {
        return ofInputs(MonotoneProcess.of(process));
    }

    /** The same for any process in its coordinates. */
    public LatentProcess ofInputs(LatentProcess own) {
        return MappedProcess.of(own, specification.inputs(), observed.points());
    }

    /** The standard deviation of a run's noise where the output has some value. A scatter is no noise. */
    public double noiseAt(double output) {
        OutputWarp warp = specification.warp();
        double sd = logVariance.isPresent() ? 0 : Math.sqrt(process.system().nextNoise());
        return 0.5 * (warp.invert(warp.apply(output) + sd) - warp.invert(warp.apply(output) - sd));
    }
}
