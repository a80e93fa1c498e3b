package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;

/** Intrinsic kriging against its bordered system, solved directly (Vazquez and Piera-Martinez, 2006, eq. 5). */
class IntrinsicKrigingTest {
    private static final int RUNS = 14;

    @ParameterizedTest
    @CsvSource({
        "1, CONSTANT, -1, 0.5",
        "1.5, LINEAR, -1, 0.01",
        "3, LINEAR, 1, 0.5",
        "3, LINEAR, 1, 0.02",
        "3, QUADRATIC, 1, 30",
        "5, QUADRATIC, -1, 0.5"
    })
    void meansAndCovariancesAreThoseOfTheBorderedSystem(double power, Trend trend, int sign, double range) {
        Observations runs = Samples.of(Samples.square(RUNS, 1), Samples::wave);
        Points targets = Points.of(new double[] {0.3, 0.8}, new double[] {4, -2});
        Points all = Points.concat(List.of(runs.points(), targets));
        double[][] basis = trend.monomials().at(new double[][] {all.column(0), all.column(1)});
        int size = RUNS + basis.length;
        ToDoubleBiFunction<Integer, Integer> covariance = (i, k) -> 2
                * sign
                * Math.pow(
                        Math.hypot(all.get(i, 0) - all.get(k, 0), (all.get(i, 1) - all.get(k, 1)) / 2) / range, power);
        DMatrixRMaj bordered = new DMatrixRMaj(size, size + 2);
        for (int k = 0; k < all.size(); k++) {
            int column = k < RUNS ? k : size + k - RUNS;
            for (int i = 0; i < size; i++) {
                bordered.set(i, column, i < RUNS ? covariance.applyAsDouble(i, k) : basis[i - RUNS][k]);
                if (k < RUNS) {
                    bordered.set(k, i, bordered.get(i, k));
                }
            }
        }
        DMatrixRMaj sides = CommonOps_DDRM.extract(bordered, 0, size, size, size + 2);
        DMatrixRMaj weights = new DMatrixRMaj(size, 2);
        assertTrue(CommonOps_DDRM.solve(CommonOps_DDRM.extract(bordered, 0, size, 0, size), sides, weights));
        DMatrixRMaj explained = CommonOps_DDRM.multTransA(weights, sides, null);
        DMatrixRMaj means = CommonOps_DDRM.multTransA(
                CommonOps_DDRM.extract(weights, 0, RUNS, 0, 2), new DMatrixRMaj(runs.values()), null);
        Posterior posterior =
                new Prior(Kernels.intrinsic(power), trend, new Parameters(2, List.of(range, 2 * range), 0)).given(runs);
        JointPrediction prediction = posterior.predictJointly(targets);
        for (int a = 0; a < 2; a++) {
            assertEquals(means.get(a), prediction.mean(a), 1e-6);
            for (int b = 0; b < 2; b++) {
                double expected = covariance.applyAsDouble(RUNS + a, RUNS + b) - explained.get(a, b);
                assertEquals(1, prediction.covariance()[a][b] / expected, 1e-6);
            }
        }
        assertEquals(7, posterior.with(targets.row(0), 7).predict(targets).mean(0), 1e-6);
    }

    @Test
    void aFitPredictsWellAndHonestly() {
        Posterior posterior = new Model(
                        List.of(Kernels.intrinsic(3)),
                        Trend.LINEAR,
                        Estimation.PENALISED_REML,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(0.0))
                .fit(Samples.of(Samples.square(32, 1), Samples::wave), Optional.empty());
        Points points = Samples.square(64, 2);
        Prediction prediction = posterior.predict(points);
        for (int i = 0; i < points.size(); i++) {
            assertEquals(Samples.wave(points.row(i)), prediction.mean(i), Math.min(0.2, 4 * prediction.sd(i)));
        }
    }

    @Test
    void tooLowATrendIsRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> new Prior(Kernels.intrinsic(3), Trend.CONSTANT, new Parameters(1, List.of(1.0), 0)));
    }
}
