package org.sonde.design.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.sonde.design.Curve;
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
    /** If the runs differ in their abscissa, or have more points than this, the model has its own even one. */
    private static final int MOST_POINTS = 1001;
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

    /** The means and the standard deviations along the abscissa. */
    public record Band(double[] means, double[] sds) {}

    /**
     * Fits the curve with this index, where all the runs have it.
     *
     * @param done the runs of the finest level of fidelity
     * @throws CannotFitException if they do not determine a model
     */
    public CurveModel(Variables variables, int index, Model family, List<Run> done) {
        String name = "the curve '" + variables.curveNames().get(index) + "'";
        List<Run> runs = Lists.filter(done, run -> !run.curves().isEmpty());
        if (runs.size() < 2) {
            throw new CannotFitException("fewer than two runs have " + name);
        }
        List<Curve> curves = Lists.map(runs, run -> run.curves().get(index));
        double[] first = curves.get(0).x();
        boolean shared =
                first.length <= MOST_POINTS && curves.stream().allMatch(curve -> Arrays.equals(curve.x(), first));
        boolean loops = variables.curves().get(index).loops();
        List<Curve> unrolled = shared || !loops ? curves : Lists.map(curves, curve -> unrolled(curve, curve.y()));
        double[] places = shared ? first : commonAbscissa(unrolled, name);
        values = Rows.columns(Points.of(
                Rows.matrix(unrolled, curve -> shared ? curve.y() : Rows.map(places, curve::at))));
        abscissa = shared || !loops ? places : meanAbscissa(curves, places);
        if (Stream.of(values).allMatch(row -> Moments.extent(row) == 0)) {
            throw new CannotFitException(name + " is the same in every run");
        }
        model = VectorModel.fit(
                family,
                Coordinates.of(variables.space(), family.trend(), false),
                Points.of(variables.space().dimension(), Lists.map(runs, Run::inputs)),
                components(values),
                new double[runs.size()]);
        predictor = model.predictor(values);
        deviations = Rows.of(values.length, i -> Rows.length(model.contrasts(values[i])));
    }

    private static double[] commonAbscissa(List<Curve> curves, String name) {
        double start = Rows.max(Rows.of(curves, Curve::start));
        double end = Rows.min(Rows.of(curves, Curve::end));
        if (end <= start) {
            throw new CannotFitException("the runs have no stretch of " + name + " in common");
        }
        int steps = (int) Math.min(MOST_POINTS, Rows.max(Rows.of(curves, Curve::size))) - 1;
        boolean logarithmic = curves.stream().allMatch(Curve::isLogarithmic);
        return Rows.of(
                steps + 1,
                i -> Math.min(
                        end,
                        logarithmic
                                ? start * Math.pow(end / start, (double) i / steps)
                                : start + (end - start) * i / steps));
    }

    /** Some values of a loop, along the share of its whole way that its abscissa has gone. */
    private static Curve unrolled(Curve loop, double[] values) {
        double[] x = loop.x();
        double[] gone = Rows.of(x.length, i -> Math.abs(x[i] - x[Math.max(0, i - 1)]));
        IntStream.range(1, x.length).forEach(i -> gone[i] += gone[i - 1]);
        return new Curve(Rows.map(gone, way -> way / Math.max(Double.MIN_NORMAL, gone[x.length - 1])), values);
    }

    private static double[] meanAbscissa(List<Curve> loops, double[] shares) {
        double[] mean = new double[shares.length];
        loops.forEach(loop -> Rows.addScaled(mean, 1.0 / loops.size(), Rows.map(shares, unrolled(loop, loop.x())::at)));
        return mean;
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

    /** Not copied. */
    public double[] abscissa() {
        return abscissa;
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
        VectorModel.Means there = predictor.apply(Points.of(point));
        double sd = Math.sqrt(there.variances()[0]);
        return new Band(Rows.column(there.rows(), 0, 1), Rows.map(deviations, factor -> sd * factor));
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
