package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.gp.internal.kriging.KrigedJoint;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.MappedProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.SharedFitter;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * A model of many numbers that share one correlation function, such as the points of a curve (Conti and O'Hagan, 2010).
 * One factorisation serves them all. The covariance of two numbers' errors at a point is the {@link #shape}'s variance
 * there, times the dot product of their {@link #contrasts}. Immutable.
 */
public final class VectorModel {
    private final KrigingSystem system;
    private final UnaryOperator<Points> coordinates;
    private final Posterior shape;

    private VectorModel(KrigedProcess shared, Features features, InputMap map, Points runs) {
        system = shared.system();
        coordinates = points -> map.apply(features.of(points));
        shape = new Posterior(MappedProcess.of(MappedProcess.of(shared, map, features.of(runs)), features.map(), runs));
    }

    /** The means of some numbers, one row for each; and the {@link #shape}'s variances. */
    public record Means(double[][] rows, double[] variances) {}

    /**
     * Estimates the correlation function.
     *
     * @param leading a few of the numbers, or combinations of them, each with a value for every run. They must vary
     * @param remoteness for each run, from 0 to 1, how far its results are from those that matter. Remote runs may be
     *     given a noise, so that they do not spoil the model where it matters
     * @throws CannotFitException if the runs do not determine a model
     */
    public static VectorModel fit(
            Model family, Features features, Points runs, double[][] leading, double[] remoteness) {
        int dimension = features.all().size();
        Model.requireRuns(Math.max(family.fewestRuns(dimension), family.trend().size(dimension) + 2), runs.size());
        SearchSpace all = family.space(0, Focus.ALL);
        SearchSpace space =
                new SearchSpace(all.plain(), all.estimator(), Lists.filter(all.candidates(), Candidates::canBeShared));
        int[] nearest = Arrays.stream(Ranks.rising(remoteness))
                .limit(Estimator.enoughRuns(all.plain().prior(), dimension))
                .sorted()
                .toArray();
        SharedFitter fitter = new SharedFitter(
                Dataset.of(features.of(runs), leading[0]).select(nearest),
                Rows.matrix(leading, values -> Rows.select(values, nearest)),
                Rows.select(remoteness, nearest),
                !family.interpolates());
        return CannotFitException.unless(() -> {
            FittedModel best = new Selection(
                            space, fitter, fitter.fit(space.plain(), List.of()), Selection.Earlier.NONE)
                    .run()
                    .get(0)
                    .model();
            return new VectorModel(
                    fitter.shape(best, features.of(runs), remoteness),
                    features,
                    best.specification().inputs(),
                    runs);
        });
    }

    /** A process with a prior variance of 1, whose covariance all the numbers share. Its means are of no use. */
    public Posterior shape() {
        return shape;
    }

    /**
     * What the trend and the correlation leave of a number's values, scaled so that their sum of squares is the REML
     * estimate of its variance.
     */
    public double[] contrasts(double[] values) {
        double[] residual = system.unexplained(values);
        Rows.scale(residual, 1 / Math.sqrt(shape.degreesOfFreedom()));
        return residual;
    }

    /** The predictor of some numbers, each of which has a value for every run. It may be shared between threads. */
    public Function<Points, Means> predictor(double[][] numbers) {
        double[][] weights = Rows.matrix(numbers, system::meanWeights);
        return points -> {
            KrigedJoint joint = new KrigedJoint(system, coordinates.apply(points));
            return new Means(joint.meansOf(weights), Rows.of(points.size(), joint.marginals()::variance));
        };
    }
}
