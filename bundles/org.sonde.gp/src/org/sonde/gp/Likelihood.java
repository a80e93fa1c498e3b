package org.sonde.gp;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Rows;

/** The objective of an {@link Estimation} at one set of parameters, with its analytic gradient. */
final class Likelihood {

    private final KrigingSystem system;
    private final Estimation estimation;
    private final int count;
    private final double variance;
    private final double misfit;
    private final double logCorrection;

    /**
     * Evaluates the objective.
     *
     * @param profiled whether to rescale the variance, and the noise with it, to their best value
     * @param logCorrection added to the value, for runs that are intervals. Where {@link ExpectationPropagation} has
     *     settled, it adds nothing to the gradient
     */
    Likelihood(KrigingSystem system, Estimation estimation, boolean profiled, double logCorrection) {
        this.logCorrection = logCorrection;
        this.system = system;
        this.estimation = estimation;
        count = system.observations.size() - (estimation == Estimation.ML ? 0 : system.trend.size());
        double squares = Rows.dot(system.residual, system.residual);
        variance = profiled ? squares / count : system.prior.parameters().variance();
        misfit = squares / variance;
    }

    /** The median of a length scale's prior. Distances between runs grow as the square root of the number of inputs. */
    static double typicalLengthScale(Frame frame, int input, int dimension) {
        return frame.span(input) * Math.sqrt(dimension);
    }

    KrigingSystem system() {
        return system;
    }

    double variance() {
        return variance;
    }

    /** The log-likelihood. For REML it is the density of orthonormal contrasts, so it includes log det FᵀF. */
    double value() {
        double deviance = count * Math.log(2 * Math.PI * variance) + system.factor.logDeterminant() + misfit;
        if (estimation != Estimation.ML) {
            deviance += system.trend.logGramDeterminant()
                    - new ThinQr(system.basis(system.observations.points())).logGramDeterminant();
        }
        return logCorrection - 0.5 * (deviance + prior().deviance());
    }

    /** The derivatives by the logarithms of the variance, of each length scale and of the noise variance, in that order. */
    double[] gradient() {
        return gradient((weights, run) -> {});
    }

    /** The same. {@code pairs} is given, for each run, the derivative by its correlation with each earlier run. */
    double[] gradient(ObjIntConsumer<double[]> pairs) {
        int dimension = system.frame.dimension();
        double[][] precision = estimation == Estimation.ML ? system.factor.inverse() : system.contrastPrecision();
        double[] dual = system.dualWeights();
        double[] byLengthScales = new double[system.scaled.length];
        ObjIntConsumer<double[]> structure = system.prior.structure().amongRuns(system.observations.points());
        double trace = 0;
        double noiseTrace = 0;
        // Each derivative is ½ Σ W ∘ ∂C, with W = dual dualᵀ / σ² − precision. Pairs count twice.
        for (int i = 0; i < dual.length; i++) {
            double[] weights = new double[i];
            for (int k = 0; k < i; k++) {
                weights[k] = dual[i] / variance * dual[k] - precision[i][k];
            }
            structure.accept(weights, i);
            pairs.accept(weights, i);
            system.prior.kernel().addRangeGradient(system.scaledRuns[i], system.scaled, weights, byLengthScales);
            double diagonal = 0.5 * (dual[i] / variance * dual[i] - precision[i][i]);
            trace += diagonal;
            noiseTrace += diagonal * system.noiseShare(i);
        }
        Parameters parameters = system.prior.parameters();
        double[] gradient = new double[dimension + 2];
        gradient[0] = 0.5 * (misfit - count) - noiseTrace;
        double[] ofPrior = prior().gradient();
        for (int j = 0; j < dimension; j++) {
            gradient[1 + j] = byLengthScales[j] + ofPrior[j];
        }
        gradient[dimension + 1] = trace * parameters.noiseVariance() / parameters.variance();
        return gradient;
    }

    /** If the estimation has no penalty, each length scale counts as typical. */
    private LengthScalePrior prior() {
        int dimension = system.frame.dimension();
        boolean penalised = estimation != Estimation.ML && estimation != Estimation.REML;
        return new LengthScalePrior(IntStream.range(0, dimension)
                .mapToDouble(j -> penalised
                        ? Math.log(system.prior.parameters().ranges().get(j)
                                / typicalLengthScale(system.frame, j, dimension))
                        : 0)
                .toArray());
    }
}
