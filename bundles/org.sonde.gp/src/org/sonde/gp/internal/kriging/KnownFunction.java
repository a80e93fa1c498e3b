package org.sonde.gp.internal.kriging;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.code.Formula;
import org.sonde.options.code.Term;

/** A known function of the inputs, as a process with a negligible variance. */
public final class KnownFunction {
    /** Its standard deviation, as a share of its spread. Criteria divide by it, so it is not 0. */
    private static final double DEVIATION = 1e-9;

    private KnownFunction() {}

    /** Where the function is not finite, its mean over the runs stands for it. */
    public static LatentProcess process(ToDoubleFunction<double[]> formula, Points runs) {
        double[] values = Rows.of(runs.rows(), formula);
        double mean = Moments.mean(values);
        double sd = DEVIATION * (Moments.extent(values) > 0 ? Moments.extent(values) : 1);
        LatentProcess zero = new GaussianProcess(Kernels.matern(2.5), new Monomials(-1, List.of()))
                .given(
                        new Hyperparameters(
                                sd * sd, new Frame(runs).typicalLengthScales(1 / Math.sqrt(runs.dimension())), 0),
                        Dataset.of(runs, new double[runs.size()]));
        DoubleUnaryOperator negated = value -> -(Double.isFinite(value) ? value : mean);
        return MappedProcess.minus(
                zero,
                formula instanceof Formula written
                        ? written.then(
                                negated,
                                value -> value.named("formula")
                                        .apply("isfinite")
                                        .choose(value, Term.of(mean))
                                        .times(-1))
                        : point -> negated.applyAsDouble(formula.applyAsDouble(point)));
    }
}
