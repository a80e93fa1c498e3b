package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/** Predicts any rows of a system from all its other rows, with no new factorisation (Ginsbourger and Schärer, 2021). */
public final class LeftOut {
    private final KrigingSystem system;
    private final double[][] precision;

    public LeftOut(KrigingSystem system) {
        this.system = system;
        precision = system.contrastPrecision();
    }

    /**
     * The errors of some rows.
     *
     * @param factor its first rows and columns are of the rows that are left out unseen, and the rest of those
     *     predicted
     * @param whitened the errors of those, each given the later ones, in deviations for a prior variance of 1
     */
    private record Errors(Cholesky factor, double[] whitened) {}

    /** Empty if the other rows do not determine the trend. */
    private Optional<Errors> errors(int[] unseen, int[] predicted) {
        int[] rows = IntStream.concat(Arrays.stream(unseen), Arrays.stream(predicted))
                .toArray();
        return Cholesky.of(
                        Rows.matrix(
                                rows.length,
                                i -> Rows.of(
                                        i + 1, k -> precision[Math.max(rows[i], rows[k])][Math.min(rows[i], rows[k])])),
                        0)
                .map(factor -> new Errors(
                        factor,
                        Arrays.copyOfRange(
                                factor.solveLower(Rows.select(system.dualWeights(), rows)),
                                unseen.length,
                                rows.length)));
    }

    /** Each run, without its value and without the derivatives that {@code observed} has for it. */
    Marginals eachRun(Dataset observed) {
        Marginals all = new Marginals(new double[observed.size()], new double[observed.size()]);
        for (int run = 0; run < all.size(); run++) {
            int own = run;
            int[] unseen = partials(observed, each -> each.run() == own);
            Optional<Errors> without = unseen.length == 0 ? Optional.empty() : errors(unseen, new int[] {run});
            double root = without.map(found -> found.factor.row(unseen.length)[unseen.length])
                    .orElse(1.0);
            double kept = without.isPresent() ? root * root : precision[run][run];
            all.means()[run] = system.runs.value(run)
                    - without.map(found -> found.whitened[0] * root).orElse(system.dualWeights()[run]) / kept;
            all.variances()[run] = system.parameters.variance() * (1 / kept - system.noiseShare(run));
        }
        return all;
    }

    /** For any values of the runs: each one minus its prediction from the others. */
    public double[] errorsOf(double[] values) {
        double[] dual = system.factor.solveUpper(system.unexplained(values));
        return Rows.of(values.length, run -> dual[run] / precision[run][run]);
    }

    /**
     * The log density of the runs' values, given the derivatives. Unlike the likelihood, it can be compared between
     * models that have different derivatives. The first values, one for each coefficient of the trend, are given too.
     *
     * @param observed the runs, of which the system may have only sites
     * @param unseen the derivatives that are not given
     * @param profiled whether the variance is estimated from these errors alone
     */
    public double logDensityOfValues(Dataset observed, Predicate<Partial> unseen, boolean profiled) {
        int[] hidden = partials(observed, unseen);
        int[] values = Arrays.stream(observed.where(run -> !observed.isOneSided(run)))
                .skip(system.trend.size())
                .toArray();
        return errors(hidden, values)
                .map(found -> {
                    double squares = Rows.dot(found.whitened, found.whitened);
                    double variance = profiled ? squares / values.length : system.parameters.variance();
                    return Rows.sum(
                                    values.length,
                                    k -> Math.log(found.factor.row(hidden.length + k)[hidden.length + k]))
                            - 0.5 * (values.length * Math.log(variance) + squares / variance);
                })
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static int[] partials(Dataset observed, Predicate<Partial> test) {
        return IntStream.range(observed.size(), observed.rows())
                .filter(row -> observed.partial(row).isObserved() && test.test(observed.partial(row)))
                .toArray();
    }
}
