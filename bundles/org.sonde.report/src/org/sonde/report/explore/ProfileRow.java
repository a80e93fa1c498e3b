package org.sonde.report.explore;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.design.fit.CurveModel;
import org.sonde.design.goal.Limit;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.report.Review;
import org.sonde.report.export.Predictor;

/**
 * One output of a profile: a number, or a curve at one value of its abscissa. A point has the study's inputs, and then
 * the abscissas.
 *
 * @param exact whether a formula gives it
 * @param seen the values that the runs have
 */
record ProfileRow(
        String name,
        String unit,
        boolean exact,
        double[] seen,
        Function<List<double[]>, Quantiles> model,
        Function<double[], List<Limit>> limits) {

    /** The prediction at some points. */
    interface Quantiles {
        double at(int point, double score);
    }

    static ProfileRow ofNumber(Review review, int index) {
        Output output = review.study().variables().outputs().get(index);
        OutputModel model = review.models().get(index);
        int dimension = review.study().variables().space().dimension();
        double inflation = inflation(review, index);
        return new ProfileRow(
                output.name(),
                output.unit(),
                model.isKnown(),
                model.observations().values(),
                points -> {
                    OutputPrediction there = model.predict(inputsOf(points, dimension));
                    return (point, score) -> there.quantile(point, score * inflation);
                },
                point -> review.limitsAt(index, Arrays.copyOf(point, dimension)));
    }

    /** A point has the curve's abscissa at the index {@code along}. */
    static ProfileRow ofCurve(Review review, CurveOutput curve, CurveModel model, int along) {
        int dimension = review.study().variables().space().dimension();
        double inflation = inflation(review, OwnModelGoal.OUTPUT);
        double[] places = places(curve, model);
        Curve indices = new Curve(places, Rows.of(places.length, i -> i));
        return new ProfileRow(
                curve.name(),
                curve.unit(),
                false,
                Stream.of(model.values()).flatMapToDouble(Arrays::stream).toArray(),
                points -> {
                    CurveModel.Band there = model.predict(
                            inputsOf(points, dimension), Rows.of(points, point -> indices.at(point[along])));
                    return (point, score) -> there.means()[point] + score * inflation * there.sds()[point];
                },
                point -> List.of());
    }

    /** The abscissa of a curve, as one more input. A loop passes each of its own values several times. */
    static Input abscissa(CurveOutput curve, CurveModel model) {
        double[] places = places(curve, model);
        Input input = Input.ranged(
                curve.loops() ? "share of the loop" : curve.along(),
                curve.loops() ? "" : curve.alongUnit(),
                places[0],
                places[places.length - 1],
                false);
        return Curve.path(places, places).isLogarithmic() ? input.logarithmic() : input;
    }

    private static double[] places(CurveOutput curve, CurveModel model) {
        int size = model.abscissa().length;
        return curve.loops() ? Rows.of(size, i -> i / (size - 1.0)) : model.abscissa();
    }

    private static Points inputsOf(List<double[]> points, int dimension) {
        return Points.of(dimension, Lists.map(points, point -> Arrays.copyOf(point, dimension)));
    }

    private static double inflation(Review review, int output) {
        return Predictor.inflation(
                review.study(), review.runs().size(), review.result().history(), output);
    }
}
