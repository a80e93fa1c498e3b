package org.sonde.gp.internal.levels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Fitter;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.OutputFitter;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;

/**
 * Builds a level's model on that of a coarser level, if that predicts the level's own runs better than its model alone.
 *
 * @param mayFindNoise whether a noise may be estimated that the study did not ask for
 */
public record LevelJoin(Estimator given, boolean mayFindNoise) {
    /** A join estimates a ratio, a constant and a variance, and one more run tests it. */
    public static final int FEWEST_RUNS = 4;

    /** The levels are related if the ratio between them differs from 0 with this confidence. */
    private static final double SURELY_RELATED = 0.999;

    /** Only a join can go on learning from cheap runs. So one of related levels may have errors twice as large. */
    private static final double MOST_LOSS_PER_RUN = Math.log(2);

    /** Any other must lower the sum of the logarithms of the errors by this much, as a noise must raise the score. */
    private static final double LEAST_GAIN = 2;

    /** {@code below} are the models of the coarser levels, by index. */
    public FittedModel best(FittedModel alone, Map<Integer, FittedModel> below) {
        Dataset runs = alone.observed();
        if (below.isEmpty() || runs.size() < FEWEST_RUNS || runs.isFlat()) {
            return alone;
        }
        FittedModel best = alone;
        double least = logErrors(alone);
        for (Map.Entry<Integer, FittedModel> level : below.entrySet()) {
            // The warp that a level finds alone is of no use while it has few runs. A power belongs to a floor.
            Stream<OutputWarp> warps = Stream.of(level.getValue(), alone)
                    .limit(runs.size() > 2 * (runs.dimension() + 1) ? 2 : 1)
                    .map(model -> model.specification().warp());
            for (OutputWarp warp : Stream.concat(warps, Stream.of(OutputWarp.NONE))
                    .filter(each -> each.power() == 0)
                    .distinct()
                    .toList()) {
                Optional<FittedModel> joined = joined(new CoarseLevel(level.getKey(), level.getValue(), warp, 1), runs);
                double errors = joined.map(trial -> logErrors(trial)
                                + (isRelated(trial.process())
                                        ? -MOST_LOSS_PER_RUN * runs.size()
                                        : LEAST_GAIN + 0.1 * runs.size()))
                        .orElse(least);
                if (errors < least) {
                    best = joined.orElseThrow();
                    least = errors;
                }
            }
        }
        return best;
    }

    private static boolean isRelated(LatentProcess joined) {
        return Math.abs(joined.system().trendCoordinates[1])
                > Math.sqrt(joined.system().parameters.variance())
                        * new Student(joined.degreesOfFreedom()).quantile(SURELY_RELATED);
    }

    /** ρ is part of the covariance and of the trend, so its estimate and the search take turns. */
    private Optional<FittedModel> joined(CoarseLevel coarse, Dataset runs) {
        OutputFitter fitter = new OutputFitter(
                new Estimator(true, true, Optional.empty(), Optional.empty(), given.noiseVariance()),
                runs.withoutDerivatives());
        try {
            Fitter.Scored found = fitter.fit(specification(coarse, 0), List.of());
            for (int turn = 0; turn < 2; turn++) {
                found = fitter.fit(
                        specification(coarse, found.model().process().system().lastCoefficient()),
                        List.of(found.model().parameters()));
            }
            if (mayFindNoise && runs.size() >= 2 * FEWEST_RUNS) {
                Fitter.Scored noisy = fitter.fit(
                        found.model().specification().withNoise(),
                        List.of(found.model().parameters()));
                found = noisy.logLikelihood() > found.logLikelihood() + LEAST_GAIN ? noisy : found;
            }
            return Optional.of(found.model());
        } catch (UnderdeterminedException coarseIsFlat) {
            return Optional.empty();
        }
    }

    /** A discrepancy is smooth, if it can be known from few runs at all. */
    private static Specification specification(CoarseLevel coarse, double ratio) {
        CoarseLevel base = new CoarseLevel(coarse.index(), coarse.model(), coarse.warp(), ratio);
        return Specification.of(
                        new GaussianProcess(Kernels.matern(2.5), List.of(), Monomials.CONSTANT, Optional.of(base)),
                        Focus.ALL)
                .with(coarse.model().specification().inputs())
                .with(coarse.warp(), Focus.ALL);
    }

    /** Each leave-one-out error is joined with the one that the model expects, so that luck alone cannot win. */
    private static double logErrors(FittedModel trial) {
        Marginals.Quantiles latent = trial.process().leftOutQuantiles();
        Marginals.Quantiles leftOut = (run, z) -> trial.specification().toOutput(latent.at(run, z));
        Dataset runs = trial.observed();
        return Rows.sum(runs.size(), i -> {
            double expected = Math.hypot((leftOut.at(i, 1) - leftOut.at(i, -1)) / 2, trial.noiseAt(runs.value(i)));
            return Math.log(Math.hypot(runs.value(i) - leftOut.at(i, 0), expected) + 1e-6 * runs.spread());
        });
    }
}
