package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/** Signs that a jump which fits well is not what it is taken for, as when it slants across several inputs. */
final class JumpEvidence {
    /** In standard deviations: chance would give it to one run in 2,000. */
    private static final double LARGEST_RESIDUAL = 3.5;

    /** The root mean square of a side's leave-one-out errors, in standard deviations. */
    private static final double MISFIT = 2;

    /** Of the runs' extent along the jump's input. */
    private static final double NEAR = 0.02;

    /** Of the jump's greatest height. */
    private static final double VANISHED = 0.05;

    private JumpEvidence() {}

    static boolean refutes(Jump jump, Posterior fit) {
        return hasOutlier(jump, fit) || misfitsASide(jump, fit) || vanishesSomewhere(jump, fit);
    }

    /** The sides share their parameters, so a smooth side with many runs can make the model too sure of the other. */
    private static boolean misfitsASide(Jump jump, Posterior fit) {
        double[] above = jump.above(fit.observations().points());
        double[] residuals = fit.standardisedResiduals();
        return IntStream.of(0, 1)
                .anyMatch(side -> IntStream.range(0, above.length)
                                .filter(run -> above[run] == side)
                                .mapToDouble(run -> residuals[run] * residuals[run])
                                .average()
                                .orElse(0)
                        > MISFIT * MISFIT);
    }

    /** A run that those before it predict far too badly. The first of a side are excused: they carry its whole slope. */
    private static boolean hasOutlier(Jump jump, Posterior fit) {
        double bound = LARGEST_RESIDUAL * Math.sqrt(fit.prior().parameters().variance());
        double[] above = jump.above(fit.observations().points());
        double[] innovations = fit.system().residual;
        return IntStream.of(0, 1)
                .flatMap(side -> IntStream.range(0, above.length)
                        .filter(run -> above[run] == side)
                        .skip(2L * (fit.observations().points().dimension() + 1)))
                .anyMatch(run -> Math.abs(innovations[run]) > bound);
    }

    /** Two runs that differ only in the jump's input lie astride it, and agree. */
    private static boolean vanishesSomewhere(Jump jump, Posterior fit) {
        Points runs = fit.observations().points();
        double[] values = fit.observations().values();
        DoubleSummaryStatistics extent =
                Arrays.stream(runs.column(jump.input())).summaryStatistics();
        int[] near = IntStream.range(0, runs.size())
                .filter(run -> Math.abs(runs.get(run, jump.input()) - jump.from())
                        < NEAR * (extent.getMax() - extent.getMin()))
                .toArray();
        double[] above = jump.above(runs);
        double height = Arrays.stream(near)
                .mapToDouble(run -> {
                    Prediction sides =
                            fit.predict(Points.of(jump.moved(runs.row(run), false), jump.moved(runs.row(run), true)));
                    return Math.abs(sides.mean(1) - sides.mean(0));
                })
                .max()
                .orElse(0);
        return Arrays.stream(near)
                .anyMatch(first -> Arrays.stream(near)
                        .anyMatch(second -> above[first] < above[second]
                                && Arrays.equals(
                                        jump.moved(runs.row(first), false), jump.moved(runs.row(second), false))
                                && runs.dimension() > 1
                                && Math.abs(values[first] - values[second]) < VANISHED * height));
    }
}
