package org.sonde.design.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Model;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.VectorModel;
import org.sonde.gp.export.WrittenModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.code.Term;

/** The model of an output that is a curve. Its points share one correlation function, and each has its own variance. */
public final class CurveModel {
    /** The name of the {@link #abscissa} of a model with {@link #turns}. */
    public static final String WAY = "way";

    /**
     * The correlation is fitted to so many principal components at most, each with at least this share of the first's
     * size.
     */
    private static final int MOST_COMPONENTS = 6;

    private static final double LEAST_COMPONENT = 0.02;

    private final double[] abscissa;
    /** For each point of the abscissa, the value of each run. */
    private final double[][] values;

    private final VectorModel model;
    private final Function<Points, VectorModel.Means> predictor;
    private final double[] deviations;

    /** The model of a loop's abscissa, where the runs turn at different values. */
    private final Optional<CurveModel> turns;

    /** The means and the standard deviations along the abscissa. */
    public record Band(double[] means, double[] sds) {}

    private CurveModel(AlignedCurves curves, Function<double[][], VectorModel> fit) {
        abscissa = curves.places();
        values = curves.values();
        model = fit.apply(components(values));
        predictor = model.predictor(values);
        deviations = Rows.of(values.length, i -> Rows.length(model.contrasts(values[i])));
        turns = curves.turns().map(rows -> new CurveModel(new AlignedCurves(abscissa, rows, Optional.empty()), fit));
    }

    /**
     * Fits the curve with this index, where all the runs have it.
     *
     * @param done the runs of the finest level of fidelity
     * @throws CannotFitException if they do not determine a model
     */
    public static CurveModel of(Variables variables, int index, Model family, List<Run> done) {
        String name = "the curve '" + variables.curveNames().get(index) + "'";
        List<Run> runs = Lists.filter(done, run -> !run.curves().isEmpty());
        if (runs.size() < 2) {
            throw new CannotFitException("fewer than two runs have " + name);
        }
        AlignedCurves curves = AlignedCurves.of(
                Lists.map(runs, run -> run.curves().get(index)),
                variables.curves().get(index).loops(),
                name);
        if (Stream.of(curves.values()).allMatch(row -> Moments.extent(row) == 0)) {
            throw new CannotFitException(name + " is the same in every run");
        }
        return new CurveModel(
                curves,
                scores -> VectorModel.fit(
                        family,
                        Coordinates.of(variables.space(), family.trend(), false),
                        Points.of(variables.space().dimension(), Lists.map(runs, Run::inputs)),
                        scores,
                        new double[runs.size()]));
    }

    /** The scores of the runs on the first principal components. */
    private static double[][] components(double[][] values) {
        DMatrixRMaj centred = new DMatrixRMaj(Rows.matrix(values, row -> {
            double mean = Moments.mean(row);
            return Rows.map(row, value -> value - mean);
        }));
        DMatrixRMaj scores = new DMatrixRMaj(1, 1);
        DGrowArray sizes = new DGrowArray();
        SingularOps_DDRM.svd(centred, null, sizes, scores);
        return IntStream.range(0, Math.min(MOST_COMPONENTS, sizes.length()))
                .filter(k -> sizes.get(k) >= LEAST_COMPONENT * sizes.get(0))
                .mapToObj(k -> Rows.of(scores.numCols, run -> sizes.get(k) * scores.get(k, run)))
                .toArray(double[][]::new);
    }

    /** Not copied. With {@link #turns}, it is the share of the whole way that the loop has gone. */
    public double[] abscissa() {
        return abscissa;
    }

    public Optional<CurveModel> turns() {
        return turns;
    }

    /** The output's own abscissa at some inputs. */
    public double[] abscissaAt(double[] point) {
        return turns.map(known -> known.predict(point).means()).orElse(abscissa);
    }

    /** For each point of the abscissa, the value of each run. Not copied. */
    public double[][] values() {
        return values;
    }

    /** See {@link VectorModel#shape}. */
    public Posterior shape() {
        return model.shape();
    }

    public Band predict(double[] point) {
        return predict(Points.of(point)).get(0);
    }

    /** The whole curve at each point. */
    public List<Band> predict(Points points) {
        VectorModel.Means there = predictor.apply(points);
        return Lists.of(
                points.size(),
                i -> new Band(
                        Rows.column(there.rows(), i, 1),
                        Rows.map(deviations, factor -> Math.sqrt(there.variances()[i]) * factor)));
    }

    /** One value for each point: that at its own index of the abscissa. Between two indices it is interpolated. */
    public Band predict(Points points, double[] indices) {
        double[] used = Arrays.stream(indices).distinct().sorted().toArray();
        double[][] rows = Rows.matrix(
                used.length, k -> Rows.between(values[(int) used[k]], values[(int) Math.ceil(used[k])], used[k] % 1));
        double[] factors = Rows.of(rows.length, k -> Rows.length(model.contrasts(rows[k])));
        VectorModel.Means there = model.predictor(rows).apply(points);
        int[] row = Arrays.stream(indices)
                .mapToInt(index -> Arrays.binarySearch(used, index))
                .toArray();
        return new Band(
                Rows.of(row.length, i -> there.rows()[row[i]][i]),
                Rows.of(row.length, i -> Math.sqrt(there.variances()[i]) * factors[row[i]]));
    }

    public WrittenModel write(double inflation, List<Term> point) {
        return WrittenModel.of(model, values, Rows.map(deviations, factor -> inflation * factor), point);
    }

    /** Of the points of all the runs. */
    public Accuracy accuracy() {
        Prediction leftOut = shape().leaveOneOut();
        return new Accuracy(
                values,
                WrittenModel.leftOutErrors(model, values),
                Rows.matrix(
                        values.length,
                        i -> Rows.of(
                                leftOut.size(),
                                run -> deviations[i] * Math.sqrt(leftOut.variance(run) + shape().noiseVariance()))));
    }
}
