package org.sonde.criteria.inference.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.fit.Coordinates;
import org.sonde.design.goal.Models;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Features;
import org.sonde.gp.Model;
import org.sonde.gp.Posterior;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The model of what the solver gives at the measurements (Higdon et al., 2008). Its components are the directions of
 * all the blocks, one block after another. Within a block their errors are independent, and those of different blocks
 * are taken to be.
 */
public final class Emulator {
    /** How many components the correlation function is fitted to. */
    private static final int MOST_LEADING = 6;

    private final List<Block> blocks;
    private final VectorModel model;
    private final Function<Points, VectorModel.Means> predictor;
    private final double[] variances;
    private final double[][] coordinates;

    /** The number of runs of the finest level. They come first. */
    private final int finest;

    /** @throws CannotFitException if the runs do not determine a model */
    public Emulator(MeasurementTable table, InputSpace space, Models models) {
        finest = models.runs().size();
        List<Run> runs = Lists.concat(models.runs(), models.coarseRuns());
        Model family = models.family();
        if (finest == 0) {
            throw new CannotFitException("no run has a result");
        }
        Reduction reduced = Reduction.of(table, runs);
        double[][] leading = reduced.blocks().stream()
                .map(block -> block.alongPrincipal(block.coordinates()))
                .flatMap(block -> Stream.of(block.coordinates()))
                .sorted(Comparator.comparingDouble(row -> -Moments.squares(row)))
                .limit(MOST_LEADING)
                .toArray(double[][]::new);
        if (leading.length == 0 && runs.size() > 1) {
            throw new CannotFitException(
                    "the measured outputs are the same in every run. Check that the inputs reach the solver");
        }
        model = VectorModel.fit(
                family,
                features(space, family, runs.size() > finest),
                Points.of(space.dimension(), Lists.map(runs, Run::inputs)),
                leading,
                reduced.remoteness(runs.size()));
        blocks = Lists.map(
                reduced.blocks(), block -> block.alongPrincipal(Rows.matrix(block.coordinates(), model::contrasts)));
        coordinates =
                blocks.stream().flatMap(block -> Stream.of(block.coordinates())).toArray(double[][]::new);
        predictor = model.predictor(coordinates);
        variances = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(variances(block, runs.size())))
                .toArray();
    }

    /** The level of fidelity is one more coordinate. Its length scale says how alike the levels are. */
    private static Features features(InputSpace space, Model family, boolean withLevel) {
        Features own = Coordinates.of(space, family.trend(), false);
        Features.Feature level =
                new Features.Feature("level", FidelityLevels.of(space).input(), false, List.of());
        return withLevel ? new Features(own.inputs(), Lists.concat(own.all(), List.of(level))) : own;
    }

    /** A covariance from n vectors is too small in its last directions. So they count as the n/2-th does. */
    private double[] variances(Block block, int runs) {
        double[] found = Stream.of(block.coordinates())
                .map(model::contrasts)
                .mapToDouble(contrasts -> Rows.dot(contrasts, contrasts))
                .toArray();
        double least = runs / 2 < found.length ? found[runs / 2] : 0;
        return Rows.map(found, variance -> Math.max(least, variance));
    }

    public List<Block> blocks() {
        return blocks;
    }

    public VectorModel model() {
        return model;
    }

    public VectorModel.Means predict(Points points) {
        return predictor.apply(points);
    }

    /** For each component, the factor that makes the shared variance its own. Not copied. */
    double[] variances() {
        return variances;
    }

    /** The run whose results are nearest to those predicted at a point, and that distance in errors. */
    public Map.Entry<Integer, Double> nearestRun(double[] point) {
        double[] squares = new double[finest];
        Rows.addSquaredDistances(squares, Rows.column(predict(Points.of(point)).rows(), 0, 1), coordinates);
        int nearest = Ranks.least(squares);
        return Map.entry(nearest, Math.sqrt(squares[nearest]));
    }

    /** The root mean square of a new run's errors at the measurements, divided by the one that the model expects. */
    public double residual(Run run) {
        Map<String, double[]> predicted = fitted(run.inputs());
        double squares = 0;
        for (Block block : blocks) {
            int at = 0;
            for (Measured output : block.outputs()) {
                double[] errors = output.in(run);
                Rows.addScaled(errors, -1, Objects.requireNonNull(predicted.get(output.name())));
                for (double error : errors) {
                    squares += Math.pow(error / block.errors()[at++], 2);
                }
            }
        }
        double shared = predict(Points.of(run.inputs())).variances()[0]
                + model.shape().noiseVariance()
                + Posterior.LEAST_JITTER;
        return Math.sqrt(squares / (shared * Rows.sum(variances)));
    }

    /** What the solver is predicted to give at a point for each measurement, by the output's name. */
    public Map<String, double[]> fitted(double[] point) {
        double[] along = Rows.column(predict(Points.of(point)).rows(), 0, 1);
        Map<String, double[]> fitted = new HashMap<>();
        int component = 0;
        for (Block block : blocks) {
            double[] values = block.values(Arrays.copyOfRange(along, component, component + block.data().length));
            component += block.data().length;
            int from = 0;
            for (Measured output : block.outputs()) {
                fitted.put(output.name(), Arrays.copyOfRange(values, from, from + output.size()));
                from += output.size();
            }
        }
        return fitted;
    }
}
