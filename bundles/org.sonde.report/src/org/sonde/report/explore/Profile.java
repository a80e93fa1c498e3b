package org.sonde.report.explore;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.fit.Domain;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.report.EstimateText;
import org.sonde.report.InputCharts;
import org.sonde.report.Review;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Extent;
import org.sonde.report.chart.Palette;
import org.sonde.report.chart.Panels;
import org.sonde.report.export.Predictor;

/**
 * The slices of a study's models through one point: one for each output, along each input. It may be shared between
 * threads.
 */
public final class Profile {
    private static final int POINTS = 41;
    private static final int MOST_INPUTS = 16;
    private static final int MOST_OUTPUTS = 6;

    private final Review review;
    private final InputSpace space;
    private final Domain domain;
    private final List<Integer> inputs;
    private final List<Integer> outputs;
    private final List<Extent> columns;
    private final List<Extent> rows;
    private final double[] inflations;

    /**
     * The profile at one point.
     *
     * @param predictions a text for each output, with its 95% interval
     * @param supported whether the runs support the point
     */
    public record Slices(Panels panels, List<String> predictions, boolean supported) {}

    /** The review must have models. Of many inputs, those that matter most are shown. */
    public Profile(Review review) {
        this.review = review;
        Variables variables = review.study().variables();
        space = variables.space();
        domain = new Domain(space, review.runs());
        inputs = Stream.concat(
                        review.inputsByInfluence(review.mainOutput()).stream(),
                        IntStream.range(0, space.settable().size()).boxed())
                .filter(j -> !space.inputs().get(j).isConstant())
                .distinct()
                .limit(MOST_INPUTS)
                .sorted()
                .toList();
        outputs = Stream.concat(
                        review.mainOutputs().stream(),
                        IntStream.range(0, variables.outputs().size()).boxed())
                .filter(k -> !variables.isDerivative(variables.outputNames().get(k)))
                .distinct()
                .limit(MOST_OUTPUTS)
                .toList();
        double[] start = start();
        columns = Lists.map(
                inputs,
                j -> Extent.holding(
                        InputCharts.axis(input(j)),
                        Arrays.stream(InputCharts.extent(
                                input(j), Arrays.stream(Rows.append(domain.valuesOf(j), start[j])), 2)),
                        0));
        Points ends = Points.of(
                start.length,
                Lists.of(
                        2 * inputs.size(),
                        i -> typed(start, i / 2, columns.get(i / 2).at(i % 2))));
        rows = Lists.map(
                outputs,
                k -> Extent.holding(
                        Chart.Axis.linear(variables.outputs().get(k).label()),
                        Stream.of(
                                        review.models().get(k).observations().values(),
                                        Rows.of(review.limitsAt(k, start), Limit::threshold),
                                        Rows.of(
                                                ends.size(),
                                                review.models().get(k).predict(ends)::median))
                                .flatMapToDouble(Arrays::stream),
                        0.08));
        inflations = Rows.of(
                outputs,
                k -> Predictor.inflation(
                        review.study(), review.runs().size(), review.result().history(), k));
    }

    private Input input(int index) {
        return space.inputs().get(index);
    }

    /** The design point or the best design, or else the nominal inputs. */
    public double[] start() {
        return review.study()
                .variables()
                .withoutDraws(review.focus().orElseGet(review.study().asked().space()::nominal));
    }

    /** The input of each column. */
    public List<Input> inputs() {
        return Lists.map(inputs, this::input);
    }

    public int outputCount() {
        return outputs.size();
    }

    public Extent extent(int column) {
        return columns.get(column);
    }

    public double value(double[] point, int column) {
        return point[inputs.get(column)];
    }

    /** What a point of this profile means. While that stays, the point can be kept for a later profile. */
    public List<Object> shape() {
        return List.of(
                review.study().file(),
                review.study().asked().name(),
                space.names(),
                Lists.map(space.inputs(), Input::choices),
                Lists.map(space.inputs(), input -> List.of(input.lower(), input.upper())));
    }

    public String text(double[] point, int column) {
        return input(inputs.get(column))
                .text(value(point, column), value -> Decimals.atMost(value, Decimals.SETTING_DIGITS));
    }

    /** The value of a number, or of a choice's name. */
    public Optional<Double> valueOf(String typed, int column) {
        List<String> choices = input(inputs.get(column)).choices();
        return choices.isEmpty()
                ? Decimals.parse(typed.replace(',', '.'))
                : Spelling.inAnyCase(typed, choices).map(name -> (double) choices.indexOf(name));
    }

    /** The point with the input of one column at the nearest value that it can take. */
    public double[] typed(double[] point, int column, double value) {
        Input input = input(inputs.get(column));
        return Rows.with(
                point, inputs.get(column), input.snapped(Math.max(input.lower(), Math.min(input.upper(), value))));
    }

    /** The same, with no more digits than a hand can set. */
    public double[] dragged(double[] point, int column, double value) {
        Extent extent = columns.get(column);
        double step = Math.abs(extent.at(extent.shareOf(value) + 0.002) - value);
        return typed(
                point,
                column,
                BigDecimal.valueOf(value)
                        .setScale((int) Math.ceil(-Math.log10(step)), RoundingMode.HALF_EVEN)
                        .doubleValue());
    }

    public Slices at(double[] point) {
        List<double[]> places = new ArrayList<>();
        for (int column = 0; column < inputs.size(); column++) {
            for (int i = 0; i < POINTS; i++) {
                places.add(typed(point, column, columns.get(column).at(i / (POINTS - 1.0))));
            }
        }
        places.add(point);
        int[] outside = Ranks.where(places.size(), i -> !domain.contains(places.get(i)));
        List<OutputPrediction> predicted =
                Lists.map(outputs, k -> review.models().get(k).predict(Points.of(point.length, places)));
        return new Slices(
                new Panels(
                        "The outputs along each input",
                        columns,
                        rows,
                        Lists.of(
                                inputs.size(),
                                column -> Lists.of(
                                        outputs.size(),
                                        row -> panel(column, row, places, predicted.get(row), outside)))),
                Lists.of(outputs.size(), row -> describe(row, predicted.get(row))),
                Arrays.binarySearch(outside, places.size() - 1) < 0);
    }

    private String describe(int row, OutputPrediction predicted) {
        int last = predicted.size() - 1;
        Output output = review.study().variables().outputs().get(outputs.get(row));
        EstimateText text = new EstimateText(new Estimate(
                predicted.median(last),
                predicted.quantile(last, -2 * inflations[row]),
                predicted.quantile(last, 2 * inflations[row])));
        return review.models().get(outputs.get(row)).isKnown()
                ? (output.name() + " = " + Decimals.atMost(predicted.median(last), 5) + " " + output.unit()).strip()
                : (output.name() + " = " + text.value() + " " + output.unit()).strip() + " (" + text.interval() + ")";
    }

    private List<Chart.Layer> panel(
            int column, int row, List<double[]> places, OutputPrediction predicted, int[] outside) {
        int first = column * POINTS;
        Extent across = columns.get(column);
        double[] x = Rows.of(POINTS, i -> across.at(i / (POINTS - 1.0)));
        double[] ends = {rows.get(row).least(), rows.get(row).most()};
        DoubleFunction<double[]> quantiles =
                z -> Rows.of(POINTS, i -> predicted.quantile(first + i, z * inflations[row]));
        double[] here = {value(places.get(places.size() - 1), column)};
        List<Chart.Layer> layers = new ArrayList<>(List.of(
                new Chart.Cells(
                        "",
                        Rows.of(POINTS + 1, i -> across.at((i - 0.5) / (POINTS - 1))),
                        ends,
                        i -> Arrays.binarySearch(outside, first + i) >= 0,
                        Palette.LIGHT_GREY),
                new Chart.Band("", x, quantiles.apply(-2), quantiles.apply(2), Palette.PALE_BLUE)));
        List<List<Limit>> limits = Lists.of(POINTS, i -> review.limitsAt(outputs.get(row), places.get(first + i)));
        layers.addAll(Lists.of(
                limits.get(0).size(),
                k -> new Chart.Line("", x, Rows.of(limits, at -> at.get(k).threshold()), Palette.VERMILION, true)));
        layers.add(new Chart.Line("", x, quantiles.apply(0), Palette.BLUE, false));
        layers.add(new Chart.Line("", new double[] {here[0], here[0]}, ends, Palette.INK, false, true));
        layers.add(new Chart.Dots(
                "", here, new double[] {predicted.median(places.size() - 1)}, Palette.INK, Chart.Marker.CIRCLE));
        return layers;
    }
}
