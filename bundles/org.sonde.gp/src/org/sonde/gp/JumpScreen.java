package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Finds where a jump would explain most, without a fit for each place. For each input and each gap between the runs, it adds a
 * plane on one side of the gap to the trend, and computes the share of the misfit that this removes.
 */
final class JumpScreen {
    private final Points points;
    private final double[][] precision;
    private final double[] dual;
    private final double misfit;

    /** The plane's basis at the runs, one row per function. */
    private final double[][] basis;

    /** A place for a jump, and the share of the misfit that it removes. */
    record Place(Jump jump, double share) {}

    JumpScreen(KrigingSystem system) {
        points = system.observations.points();
        double[][] lower = system.contrastPrecision();
        precision = new double[lower.length][lower.length];
        for (int i = 0; i < lower.length; i++) {
            for (int k = 0; k <= i; k++) {
                precision[i][k] = lower[i][k];
                precision[k][i] = lower[i][k];
            }
        }
        dual = system.dualWeights();
        misfit = Rows.dot(system.residual, system.residual);
        basis = Trend.LINEAR.basis(system.frame.inSpans(points));
    }

    /** The best place, among those that leave each side more runs than its plane has coefficients. */
    Optional<Place> best() {
        return IntStream.range(0, points.dimension())
                .boxed()
                .flatMap(input -> along(input).stream())
                .max(Comparator.comparingDouble(Place::share));
    }

    /** With H the basis on one side, P the precision and a the dual weights, the misfit falls by aᵀH (HᵀPH)⁻¹ Hᵀa. */
    private List<Place> along(int input) {
        double[] values = points.column(input);
        int[] order = Ranks.rising(values);
        int size = basis.length;
        double[][] side = new double[size][values.length];
        double[][] gram = new double[size][size];
        double[] projection = new double[size];
        List<Place> places = new ArrayList<>();
        for (int count = 1; count < values.length - size; count++) {
            int run = order[count - 1];
            double[] own = Rows.column(basis, run, 1);
            double[] cross = Arrays.stream(side)
                    .mapToDouble(row -> Rows.dot(precision[run], row))
                    .toArray();
            for (int a = 0; a < size; a++) {
                for (int b = 0; b <= a; b++) {
                    gram[a][b] += own[a] * cross[b] + cross[a] * own[b] + own[a] * own[b] * precision[run][run];
                }
                side[a][run] = own[a];
                projection[a] += own[a] * dual[run];
            }
            Jump jump = new Jump(input, values[run], values[order[count]]);
            if (count > size && jump.from() < jump.to()) {
                Cholesky.of(gram, 0)
                        .map(factor -> factor.solveLower(projection))
                        .ifPresent(solved -> places.add(new Place(jump, Rows.dot(solved, solved) / misfit)));
            }
        }
        return places;
    }
}
