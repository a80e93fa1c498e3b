package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/** Tests that reject a jump although it fits well, for example because its position depends on several inputs. */
final class JumpEvidence {
    /** The largest acceptable standardised residual. One run in 2,000 exceeds it by chance. */
    private static final double LARGEST_RESIDUAL = 3.5;

    /** The largest acceptable root mean square of one side's standardised leave-one-out residuals. */
    private static final double MISFIT = 2;

    /** A run is near the jump within this share of the runs' extent along the jump's input. */
    private static final double NEAR = 0.02;

    /** A difference below this share of the jump's greatest height counts as no jump. */
    private static final double VANISHED = 0.05;

    private JumpEvidence() {}

    static boolean refutes(Jump jump, Posterior fit) {
        return hasOutlier(jump, fit) || misfitsASide(jump, fit) || vanishesSomewhere(jump, fit);
    }

    /** The sides share their hyperparameters, so a smooth side with many runs can make the model overconfident on the other. */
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

    /**
     * Whether the earlier runs predict some run far too badly. The first runs of each side are skipped: they determine its slope.
     */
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

    /** Whether two runs that differ only in the jump's input lie on opposite sides of the jump, and have nearly equal results. */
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
