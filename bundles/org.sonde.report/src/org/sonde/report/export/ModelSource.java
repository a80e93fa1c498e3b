package org.sonde.report.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.fit.Accuracy;
import org.sonde.design.fit.CurveModel;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.gp.export.WrittenModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/** All that an exported model has, in no language yet. */
final class ModelSource {
    private static final int CHECK_POINTS = 4;
    /** A check allows this share of an output's spread. Other compilers and processors round differently. */
    private static final double TOLERANCE = 1e-6;

    final Study study;
    final List<Input> inputs;
    /** The outputs that are numbers, and then the curves. */
    final List<Result> results = new ArrayList<>();

    final int numbers;
    final Term inside;
    final double[][] checkPoints;
    final List<String> warnings;
    private final Predictor predictor;

    /**
     * One output.
     *
     * @param along the name of a curve's abscissa
     * @param abscissa empty for a number
     * @param inflation the factor that the deviations have
     * @param expected for each check point, the means and then the deviations
     */
    record Result(
            String name,
            String unit,
            String along,
            double[] abscissa,
            WrittenModel model,
            Accuracy accuracy,
            double inflation,
            double[][] expected) {
        int size() {
            return Math.max(1, abscissa.length);
        }

        double tolerance() {
            return TOLERANCE * (accuracy.spread() > 0 ? accuracy.spread() : 1 + Math.abs(expected[0][0]));
        }

        /** The measured accuracy, by name. A figure that the runs cannot give is left out. */
        Map<String, Double> figures() {
            Map<String, Double> figures = new LinkedHashMap<>();
            figures.put("q2", accuracy.q2());
            figures.put("rmse", accuracy.rootMeanSquareError());
            figures.put("within_2_sd", accuracy.coverage(inflation));
            figures.values().removeIf(value -> !Double.isFinite(value));
            return figures;
        }
    }

    ModelSource(Snapshot snapshot) {
        predictor = new Predictor(snapshot);
        study = snapshot.study();
        Variables variables = study.variables();
        inputs = variables.space().settable();
        numbers = variables.outputs().size();
        warnings = new ArrayList<>(Lists.concat(snapshot.staleness().changes(), predictor.warnings()));
        List<double[]> runs = Lists.map(Lists.filter(snapshot.runs(), Run::isDone), Run::inputs);
        if (runs.isEmpty()) {
            throw new CannotFitException("no run has a result");
        }
        // At a run, the deviation is the root of a rounding error. So the check points lie between runs.
        Points checked = Points.of(Rows.matrix(
                CHECK_POINTS,
                k -> variables
                        .space()
                        .snapped(Rows.between(
                                runs.get(k * runs.size() / CHECK_POINTS),
                                runs.get((k * runs.size() / CHECK_POINTS + 1) % runs.size()),
                                0.37))));
        checkPoints = Rows.matrix(checked.rows(), row -> Arrays.copyOf(row, inputs.size()));
        for (int k = 0; k < numbers; k++) {
            OutputModel model = predictor.models.model(k);
            Output output = variables.outputs().get(k);
            double inflation = predictor.inflation(k);
            results.add(new Result(
                    output.name(),
                    output.unit(),
                    "",
                    new double[0],
                    WrittenModel.of(model, inflation, predictor.point),
                    Accuracy.of(model),
                    inflation,
                    byPoint(predictor.predict(k, checked))));
        }
        for (int k = 0; k < variables.curves().size(); k++) {
            addCurve(k, checked);
        }
        inside = predictor.domain().write(predictor.point);
    }

    /** A curve that has no model does not hold the other outputs back. */
    private void addCurve(int index, Points checked) {
        CurveOutput curve = study.variables().curves().get(index);
        try {
            CurveModel model = predictor.models.curve(index);
            String along = model.turns().isPresent() ? CurveModel.WAY : curve.along();
            results.add(result(new CurveOutput(curve.name(), curve.unit(), along, ""), model, checked));
            model.turns()
                    .ifPresent(turns -> results.add(result(
                            new CurveOutput(curve.name() + "_" + curve.along(), curve.alongUnit(), along, ""),
                            turns,
                            checked)));
        } catch (CannotFitException tooFew) {
            if (results.isEmpty() && index == study.variables().curves().size() - 1) {
                throw tooFew;
            }
            warnings.add("The curve '" + curve.name() + "' is left out: " + tooFew.getMessage() + ".");
        }
    }

    private Result result(CurveOutput curve, CurveModel model, Points checked) {
        double inflation = predictor.inflation(OwnModelGoal.OUTPUT);
        WrittenModel written = model.write(inflation, predictor.point);
        return new Result(
                curve.name(),
                curve.unit(),
                curve.along(),
                model.abscissa(),
                written,
                model.accuracy(),
                inflation,
                byPoint(Evaluation.of(written, checked)));
    }

    private static double[][] byPoint(double[][] rows) {
        return Rows.matrix(CHECK_POINTS, point -> Rows.column(rows, point, 1));
    }

    List<Result> curves() {
        return results.subList(numbers, results.size());
    }

    /** What the runs have of an input, or what its values mean. */
    String describe(int index) {
        Input input = inputs.get(index);
        if (!input.choices().isEmpty()) {
            return String.join(
                    ", ",
                    Lists.of(
                            input.choices().size(),
                            k -> k + " = " + input.choices().get(k)));
        }
        return study.variables().space().whole().inputs().get(index).reachesOutputs()
                ? "the runs have " + predictor.rangeOf(index)
                : "it has no effect on the model";
    }

    /** Lines for people, which may hold any character. */
    List<String> notes() {
        List<String> lines = new ArrayList<>(List.of(
                "Study: " + study.name(),
                "Digest: " + study.digest(),
                "Runs with a result: " + predictor.domain().valuesOf(0).length,
                "",
                "Inputs:"));
        for (int j = 0; j < inputs.size(); j++) {
            lines.add("  " + j + ": " + inputs.get(j).label() + "; " + describe(j));
        }
        for (int k = 0; k < results.size(); k++) {
            if (k == 0 || k == numbers) {
                lines.add((k < numbers ? "Outputs" : "Curves")
                        + ", with the accuracy of predicting each run from the others:");
            }
            Result result = results.get(k);
            lines.add("  " + (k < numbers ? k : k - numbers) + ": " + Output.withUnit(result.name, result.unit) + "; "
                    + accuracy(result));
        }
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }

    String accuracy(Result result) {
        int index = results.indexOf(result);
        if (index < numbers && predictor.models.model(index).isKnown()) {
            return "computed from its formula";
        }
        Accuracy found = result.accuracy;
        return result.figures().size() < 3
                ? "the runs are too few, or too alike, to measure it"
                : "Q2 " + Decimals.atMost(found.q2(), 6) + ", root mean square error "
                        + Decimals.rounded(found.rootMeanSquareError(), 3) + ", "
                        + Math.round(100 * found.coverage(result.inflation))
                        + "% of the errors within two deviations";
    }
}
