package org.sonde.report.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.design.engine.Step;
import org.sonde.design.fit.CurveModel;
import org.sonde.design.fit.Domain;
import org.sonde.design.fit.FittedModels;
import org.sonde.design.fit.Trust;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.gp.export.WrittenModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.Diagnostics;
import org.sonde.options.Place;
import org.sonde.options.code.Term;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.report.Sheet;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/** Predicts a study's outputs, with the models that its result rests on. Not for use by two threads. */
public final class Predictor {
    /** A value is far outside if it is beyond the runs by this share of their range. */
    private static final double FAR = 0.25;

    final Snapshot snapshot;
    final Variables variables;
    final FittedModels models;
    private final Lazy<Domain> domain;

    /** The inputs of any point. A draw is 0. */
    final List<Term> point;

    public Predictor(Snapshot snapshot) {
        this.snapshot = snapshot;
        variables = snapshot.study().variables();
        models = snapshot.models();
        point = Lists.of(
                variables.space().dimension(),
                j -> j < variables.space().settable().size() ? Term.input(j) : Term.of(0));
        domain = new Lazy<>(() -> new Domain(variables.space(), snapshot.runs()));
    }

    Domain domain() {
        return domain.get();
    }

    /**
     * The factor on an output's deviations that the study's own runs call for. A model is taken at its
     * word if the user has fixed it, or if the study has chosen no run.
     */
    public static double inflation(Study study, int runs, List<Step> steps, int output) {
        return study.model().isFixed() || runs == study.givenRuns().size()
                ? 1
                : Trust.of(steps.stream().map(Step::residuals)).inflationAnywhere(output);
    }

    double inflation(int output) {
        return inflation(snapshot.study(), snapshot.runs().size(), snapshot.steps(), output);
    }

    /** The means and the deviations. They come from the terms that are exported, if the model has some. */
    double[][] predict(int output, Points points) {
        OutputModel model = models.model(output);
        double factor = inflation(output);
        return new Diagnostics()
                .attempt(() -> WrittenModel.of(model, factor, point))
                .filter(any -> !model.isKnown())
                .map(written -> Evaluation.of(written, points))
                .orElseGet(() -> {
                    OutputPrediction there = model.predict(points);
                    return new double[][] {
                        Rows.of(there.size(), there::median),
                        Rows.of(
                                there.size(),
                                i -> model.isKnown() ? 0 : (there.quantile(i, factor) - there.quantile(i, -factor)) / 2)
                    };
                });
    }

    /** The inputs, each output's mean and deviation, and {@code inside} if it is wanted. */
    public Sheet numbers(Points points, boolean withDomain, Consumer<String> warnings) {
        if (variables.outputs().isEmpty()) {
            throw Place.of(snapshot.study().file())
                    .refuse(
                            "All the outputs are curves.",
                            "Add --curve " + variables.curveNames().get(0) + ".");
        }
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        for (int output = 0; output < variables.outputs().size(); output++) {
            double[][] found = predict(output, points);
            columns.put(variables.outputNames().get(output) + "_mean", row -> found[0][row]);
            columns.put(variables.outputNames().get(output) + "_sd", row -> found[1][row]);
        }
        if (withDomain) {
            columns.put("inside", row -> inside(points, row));
        }
        warnings().forEach(warnings);
        farOutside(points).ifPresent(warnings);
        return Sheet.of(variables.space(), points, columns);
    }

    /** For each point, counted from 1, and each place on the abscissa: the curve's mean and deviation. */
    public Sheet curve(String name, Points points, boolean withDomain, Consumer<String> warnings) {
        int index = curveIndex(name, variables);
        CurveOutput curve = variables.curves().get(index);
        CurveModel model = models.curve(index);
        WrittenModel written = model.write(inflation(OwnModelGoal.OUTPUT), point);
        int size = model.abscissa().length;
        farOutside(points).ifPresent(warnings);
        List<String> header = List.of("point", curve.along(), curve.name() + "_mean", curve.name() + "_sd", "inside");
        int width = header.size() - (withDomain ? 0 : 1);
        Iterable<List<Object>> rows = () -> IntStream.range(0, points.size())
                .boxed()
                .flatMap(row -> {
                    double[][] found = Evaluation.of(written, Points.of(points.row(row)));
                    int inside = inside(points, row);
                    double[] along = model.abscissaAt(points.row(row));
                    return IntStream.range(0, size)
                            .mapToObj(i -> List.<Object>of(row + 1, along[i], found[i][0], found[size + i][0], inside)
                                    .subList(0, width));
                })
                .iterator();
        return new Sheet(header.subList(0, width), rows);
    }

    /** The index of the curve that a user named after {@code --curve}. */
    public static int curveIndex(String name, Variables variables) {
        List<String> names = variables.curveNames();
        return Spelling.inAnyCase(name, names)
                .map(names::indexOf)
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        "'" + name + "' is not one of the study's curves.",
                        names.isEmpty() ? "Leave --curve out: it has none." : Spelling.suggest(name, names)));
    }

    private int inside(Points points, int row) {
        return domain().contains(points.row(row)) ? 1 : 0;
    }

    /** About the models of the numbers. */
    List<String> warnings() {
        Map<Integer, OutputModel> all = new TreeMap<>();
        IntStream.range(0, variables.outputs().size()).forEach(output -> all.put(output, models.model(output)));
        return models.warnings(all);
    }

    /** Counts the points that are far outside the runs in some input, and describes the first. */
    private Optional<String> farOutside(Points points) {
        int[] far = Ranks.where(
                points.size(), row -> domain().beyond(points.row(row), FAR).isPresent());
        if (far.length == 0) {
            return Optional.empty();
        }
        int index = domain().beyond(points.row(far[0]), FAR).orElseThrow();
        Input input = variables.space().inputs().get(index);
        return Optional.of(far.length + " of " + points.size() + (points.size() == 1 ? " row " : " rows ")
                + (far.length == 1 ? "lies" : "lie") + " far outside the runs. The prediction there is a guess, "
                + "and its standard deviation may be too small. In row " + (far[0] + 1) + ", '" + input.name() + "' is "
                + input.text(points.get(far[0], index), number -> Decimals.atMost(number, 6))
                + (input.choices().isEmpty() ? ", and the runs have " + rangeOf(index) + "." : ", which no run has."));
    }

    /** Such as "1 to 2.5". */
    String rangeOf(int input) {
        double[] values = domain().valuesOf(input);
        return Decimals.atMost(Rows.min(values), 4) + " to " + Decimals.atMost(Rows.max(values), 4);
    }
}
