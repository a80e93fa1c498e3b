package org.sonde.gp.internal.kriging;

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
        count = system.runs.size() - (restricted ? system.trend.size() : 0);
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
            deviance += system.trend.logGramDeterminant()
                    - new ThinQr(system.basis(system.runs.points(), system.base)).logGramDeterminant();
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
        double[] byLengthScales = new double[system.scaled.length];
        double trace = 0;
        double notScaled = 0;
        // Each derivative is ½ Σ W ∘ ∂C, with W = dual dualᵀ / σ² − precision. Pairs count twice.
        for (int i = 0; i < dual.length; i++) {
            double[] weights = new double[i];
            for (int k = 0; k < i; k++) {
                weights[k] = dual[i] / variance * dual[k] - precision[i][k];
            }
            pairs.accept(weights, i);
            system.prior.kernel().addRangeGradient(system.scaledRuns[i], system.scaled, weights, byLengthScales);
            double diagonal = 0.5 * (dual[i] / variance * dual[i] - precision[i][i]);
            trace += diagonal;
            notScaled += diagonal * system.noiseShare(i);
            if (system.base.isPresent()) {
                double[] row = system.base.get().covariances(system.base.get(), i);
                notScaled += Rows.dot(Rows.append(weights, diagonal), row) / variance;
            }
        }
        double[] gradient = new double[system.runs.dimension() + 2];
        System.arraycopy(byLengthScales, 0, gradient, 1, gradient.length - 2);
        gradient[0] = 0.5 * (misfit - count) - notScaled;
        gradient[gradient.length - 1] = trace * system.parameters.noiseVariance() / system.parameters.variance();
        return gradient;
    }
}
