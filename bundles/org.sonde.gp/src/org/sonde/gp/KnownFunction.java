package org.sonde.gp;

import java.util.Collections;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.Moments;

/** A function of the inputs in the form of a process: its mean is the function, and its variance is negligible. */
final class KnownFunction {
    /** The standard deviation, as a share of the function's spread over the runs. Formulas for a process divide by it, so it is not 0. */
    private static final double DEVIATION = 1e-9;

    private KnownFunction() {}

    /** The function must be finite at the runs. Where it is not, a run would fail, and the mean of the runs stands for it. */
    static Posterior at(Points runs, ToDoubleFunction<double[]> function) {
        Observations values = new Observations(
                runs, runs.rows().stream().mapToDouble(function).toArray());
        double mean = Moments.mean(values.values());
        Frame frame = new Frame(values);
        Parameters negligible = new Parameters(
                Math.pow(DEVIATION * (values.spread() > 0 ? values.spread() : 1), 2),
                IntStream.range(0, runs.dimension()).mapToObj(frame::span).toList(),
                0);
        Posterior zero = new Prior(Kernels.matern(2.5), Trend.ZERO, negligible)
                .estimatedFrom(new Observations(runs, new double[runs.size()]));
        return new Posterior(new ViewedProcess(
                zero.process(),
                new View(Features.plain(Collections.nCopies(runs.dimension(), "")), runs, Optional.of(point -> {
                    double value = function.applyAsDouble(point);
                    return -(Double.isFinite(value) ? value : mean);
                }))));
    }
}
