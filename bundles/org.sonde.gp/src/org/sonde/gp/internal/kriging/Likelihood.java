package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.sonde.numerics.dense.Rows;

/** The log-likelihood of a process's hyperparameters, with its analytic gradient. */
public final class Likelihood {
    private final KrigingSystem system;
    private final boolean restricted;
    private final int count;
    private final double variance;
    private final double misfit;
    private final double logCorrection;

    /**
     * Evaluates it.
     *
     * @param restricted whether it is that of the contrasts which the trend cannot explain (REML)
     * @param profiled whether to rescale the variance, and the noise with it, to their best value
     * @param logCorrection added for runs that are intervals. Where {@link ExpectationPropagation} has settled, it adds
     *     nothing to the gradient
     */
    Likelihood(KrigingSystem system, boolean restricted, boolean profiled, double logCorrection) {
        this.system = system;
        this.restricted = restricted;
        this.logCorrection = logCorrection;
        count = system.runs.rows() - (restricted ? system.trend.size() : 0);
        double squares = Rows.dot(system.residual, system.residual);
        variance = profiled ? squares / count : system.parameters.variance();
        misfit = squares / variance;
    }

    public double variance() {
        return variance;
    }

    /** For REML it is the density of orthonormal contrasts, so it includes log det FᵀF. */
    public double value() {
        double deviance = count * Math.log(2 * Math.PI * variance) + system.factor.logDeterminant() + misfit;
        if (restricted) {
            deviance += system.trend.logGramDeterminant() - new ThinQr(system.basisOfRows()).logGramDeterminant();
        }
        return logCorrection - 0.5 * deviance;
    }

    /**
     * The derivatives by the logarithms of the variance, of each length scale and of the noise variance.
     *
     * @param pairs is given, for each run, the derivatives by its correlation with each earlier run
     */
    public double[] gradient(ObjIntConsumer<double[]> pairs) {
        double[][] precision = restricted ? system.contrastPrecision() : system.factor.inverse();
        double[] dual = system.dualWeights();
        // Each derivative is ½ Σ W ∘ ∂C, with W = dual dualᵀ / σ² − precision. Pairs count twice.
        IntFunction<double[]> weighted = i -> {
            double[] row = new double[i + 1];
            for (int k = 0; k <= i; k++) {
                row[k] = dual[i] / variance * dual[k] - precision[i][k];
            }
            row[i] *= 0.5;
            return row;
        };
        double[] byLengthScales = new double[system.scaled.length];
        double trace = 0;
        for (int i = 0; i < system.runs.size(); i++) {
            double[] weights = Arrays.copyOf(weighted.apply(i), i);
            pairs.accept(weights, i);
            system.prior.kernel().addRangeGradient(system.scaledRuns[i], system.scaled, weights, byLengthScales);
        }
        system.partials.addRangeGradient(weighted, byLengthScales);
        double notScaled = 0;
        for (int i = 0; i < dual.length; i++) {
            double diagonal = 0.5 * (dual[i] / variance * dual[i] - precision[i][i]);
            trace += i < system.runs.size() ? diagonal : 0;
            notScaled += diagonal * system.noiseShare(i);
            if (system.base.isPresent()) {
                notScaled +=
                        Rows.dot(weighted.apply(i), system.base.get().covariances(system.base.get(), i)) / variance;
            }
        }
        double[] gradient = new double[system.runs.dimension() + 2];
        System.arraycopy(byLengthScales, 0, gradient, 1, gradient.length - 2);
        gradient[0] = 0.5 * (misfit - count) - notScaled;
        gradient[gradient.length - 1] = trace * system.parameters.noiseVariance() / system.parameters.variance();
        return gradient;
    }
}
