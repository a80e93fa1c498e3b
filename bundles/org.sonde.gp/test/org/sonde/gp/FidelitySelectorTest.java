package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.levels.CoarseLevel;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

/** The joined levels against one Gaussian vector of all their values, conditioned by a dense solver. */
class FidelitySelectorTest {
    private static final Kernel KERNEL = Kernels.matern(2.5);
    private static final double RATIO = 1.4;
    /** A prior variance that stands for a flat prior. */
    private static final double FLAT = 1e6;

    private final Points coarseRuns = Points.ofColumns(new double[] {0, 0.25, 0.5, 0.75, 1});
    private final Points fineRuns = Points.ofColumns(new double[] {0.1, 0.25, 0.6, 0.9});
    private final Points places = Points.ofColumns(new double[] {0.05, 0.4, 0.8});
    private final double[] fineValues = {0.3, 1.9, 0.2, -1.1};
    private final Posterior coarse = new Prior(KERNEL, Trend.ZERO, new Parameters(2, List.of(0.5), 0.01))
            .given(new Observations(coarseRuns, new double[] {0, 1, 0.4, -0.7, -0.2}));
    private final Posterior joined = joined(new Observations(fineRuns, fineValues).runs);

    private Posterior joined(Dataset fine) {
        CoarseLevel base = new CoarseLevel(0, FittedModel.plain(coarse.process), OutputWarp.NONE, RATIO);
        return new Posterior(new GaussianProcess(KERNEL, List.of(), Monomials.CONSTANT, Optional.of(base))
                .given(new Hyperparameters(0.3, List.of(0.8), 0), fine));
    }

    /**
     * The covariance of the fine level at its runs and at the places, and then of the coarse level at one more point;
     * given the fine runs.
     */
    private DMatrixRMaj[] bruteForce(double point) {
        Points all = Points.concat(List.of(fineRuns, places, Points.of(new double[] {point})));
        JointPrediction below = coarse.predictJointly(all);
        double[][] ofCoarse = below.covariance();
        int last = all.size() - 1;
        DMatrixRMaj prior = new DMatrixRMaj(all.size(), all.size());
        for (int i = 0; i <= last; i++) {
            for (int k = 0; k <= last; k++) {
                double own = 0.3
                                * KERNEL.correlations(
                                                new double[] {all.get(i, 0) / 0.8},
                                                new double[][] {{all.get(k, 0) / 0.8}},
                                                1)[0]
                        + FLAT * (1 + below.mean(i) * below.mean(k));
                prior.set(
                        i,
                        k,
                        (i < last ? RATIO : 1) * (k < last ? RATIO : 1) * ofCoarse[i][k]
                                + (i < last && k < last ? own : 0));
            }
        }
        DMatrixRMaj cross = CommonOps_DDRM.extract(prior, 0, 4, 4, last + 1);
        DMatrixRMaj weights = cross.createLike();
        assertTrue(CommonOps_DDRM.solve(CommonOps_DDRM.extract(prior, 0, 4, 0, 4), cross, weights));
        DMatrixRMaj covariance = CommonOps_DDRM.extract(prior, 4, last + 1, 4, last + 1);
        CommonOps_DDRM.multAddTransA(-1, weights, cross, covariance);
        return new DMatrixRMaj[] {CommonOps_DDRM.multTransA(weights, new DMatrixRMaj(fineValues), null), covariance};
    }

    @Test
    void theMeansTheCovariancesAndTheEffectOfACoarseRunAreThoseOfTheJointLaw() {
        DMatrixRMaj[] exact = bruteForce(0.37);
        JointPrediction found = joined.predictJointly(places);
        double[] effect = CoarseLevel.effect(joined.process, places, new double[] {0.37}, 0);
        for (int i = 0; i < places.size(); i++) {
            assertEquals(exact[0].get(i), found.mean(i), 1e-4);
            for (int k = 0; k < places.size(); k++) {
                assertEquals(exact[1].get(i, k), found.covariance()[i][k], 1e-5);
            }
            assertEquals(exact[1].get(i, 3), effect[i], 1e-5);
        }
        assertEquals(exact[1].get(3, 3) + 0.01, effect[places.size()], 1e-5);
    }

    @Test
    void leavingOneOutIsPredictingFromTheOthers() {
        Prediction fromOthers = joined(joined.process.runs().select(0, 1, 3)).predict(fineRuns);
        assertEquals(fromOthers.mean(2), joined.leaveOneOut().mean(2), 1e-8);
        assertEquals(fromOthers.variance(2), joined.leaveOneOut().variance(2), 1e-8);
    }

    @Test
    void onlyARelatedLevelIsJoinedAndItsFitRestoresTheSameModel() {
        Points many = Points.ofColumns(
                IntStream.range(0, 21).mapToDouble(i -> i / 20.0).toArray());
        Points few = many.select(0, 4, 9, 13, 17, 20);
        Function<Points, double[]> fine = points ->
                Arrays.stream(points.column(0)).map(x -> Math.sin(15 * x) + x).toArray();
        FidelitySelector selector = new FidelitySelector(Model.of(KERNEL).with(Tuning.FULL));
        BiFunction<DoubleUnaryOperator, Optional<Fit>, OutputModel> model = (below, earlier) -> selector.select(
                List.of(
                        new Observations(
                                many, Arrays.stream(many.column(0)).map(below).toArray()),
                        new Observations(few, fine.apply(few))),
                (level, first) -> ValueRange.ALL,
                earlier,
                new Seed(1));
        DoubleUnaryOperator related = x -> 3 - 0.5 * Math.sin(15 * x);
        OutputModel good = model.apply(related, Optional.empty());
        assertArrayEquals(fine.apply(places), good.medians(places), 0.02);
        assertArrayEquals(
                good.medians(places),
                model.apply(related, Optional.of(good.fit())).medians(places));
        assertEquals(
                List.of(),
                model.apply(x -> Math.cos(40 * x * x), Optional.empty()).coarseLevels());
    }
}
