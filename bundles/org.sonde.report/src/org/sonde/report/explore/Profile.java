package org.sonde.report.explore;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.CurveOutput;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.fit.CurveModel;
import org.sonde.design.fit.Domain;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.gp.CannotFitException;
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

/**
 * The slices of a study's models through one point: one for each output, along each input. It may be shared between
 * threads.
 */
public final class Profile {
    private static final int POINTS = 41;
    private static final int POINTS_OF_A_CURVE = 161;
    private static final int MOST_INPUTS = 16;
    private static final int MOST_OUTPUTS = 6;

    private static final int MOST_CURVES = 2;

    private final Review review;
    private final InputSpace space;
    private final Domain domain;

    /** The study's inputs, and then the abscissas of its curves. */
    private final List<Input> coordinates;

    /** The coordinate of each column. */
    private final List<Integer> inputs;

    private final List<ProfileRow> outputs;
    private final List<Extent> columns;
    private final List<Extent> rows;

    /**
     * The profile at one point.
     *
     * @param predictions a text for each output, with its 95% interval
     * @param supported whether the runs support the point
     */
    public record Slices(Panels panels, List<String> predictions, boolean supported) {}

    /** Empty if no output has a model yet. It fits the curves. Of many inputs, those that matter most are shown. */
    public static Optional<Profile> of(Review review) {
        return Optional.of(review)
                .filter(any -> review.finestRuns().stream().anyMatch(Run::isDone))
                .map(Profile::new)
                .filter(profile -> !profile.outputs.isEmpty());
    }

    private Profile(Review review) {
        this.review = review;
        Variables variables = review.study().variables();
        space = variables.space();
        domain = new Domain(space, review.runs());
        coordinates = new ArrayList<>(space.inputs());
        outputs = new ArrayList<>(Stream.concat(
                        review.mainOutputs().stream(),
                        IntStream.range(0, variables.outputs().size()).boxed())
                .filter(k -> k < review.models().size()
                        && !variables.isDerivative(variables.outputNames().get(k)))
                .distinct()
                .limit(MOST_OUTPUTS)
                .map(k -> ProfileRow.ofNumber(review, k))
                .toList());
        IntStream.range(0, Math.min(MOST_CURVES, variables.curves().size())).forEach(this::addCurve);
        inputs = Lists.concat(
                Stream.concat(
                                review.models().isEmpty()
                                        ? Stream.empty()
                                        : review.inputsByInfluence(review.mainOutput()).stream(),
                                IntStream.range(0, space.settable().size()).boxed())
                        .filter(j -> !input(j).isConstant())
                        .distinct()
                        .limit(MOST_INPUTS)
                        .sorted()
                        .toList(),
                IntStream.range(space.dimension(), coordinates.size()).boxed().toList());
        double[] start = start();
        columns = Lists.map(inputs, j -> axisOf(j, start[j]));
        List<double[]> ends = Lists.of(
                2 * inputs.size(), i -> typed(start, i / 2, columns.get(i / 2).at(i % 2)));
        rows = Lists.map(outputs, output -> {
            ProfileRow.Quantiles there = output.model().apply(ends);
            return Extent.holding(
                    Chart.Axis.linear(Output.withUnit(output.name(), output.unit())),
                    Stream.of(
                                    output.seen(),
                                    Rows.of(output.limits().apply(start), Limit::threshold),
                                    Rows.of(ends.size(), i -> there.at(i, 0)))
                            .flatMapToDouble(Arrays::stream),
                    0.08);
        });
    }

    private void addCurve(int index) {
        CurveOutput curve = review.study().variables().curves().get(index);
        try {
            CurveModel model = review.allModels().get().curve(index);
            Input along = ProfileRow.abscissa(curve, model);
            if (!coordinates.contains(along)) {
                coordinates.add(along);
            }
            outputs.add(ProfileRow.ofCurve(review, curve, model, coordinates.indexOf(along)));
        } catch (CannotFitException tooFew) {
            // The other outputs still have their rows.
        }
    }

    /** On a linear axis, most values of a law with a long tail would be at the slider's very end. */
    private Extent axisOf(int index, double start) {
        Input input = input(index);
        double[] seen = index < space.dimension() ? domain.valuesOf(index) : new double[0];
        double[] ends = InputCharts.extent(input, Arrays.stream(Rows.append(seen, start)), 2);
        boolean skewed = !input.isDiscrete() && ends[0] > 0 && ends[1] > 10 * input.nominal();
        return Extent.holding(InputCharts.axis(skewed ? input.logarithmic() : input), Arrays.stream(ends), 0);
    }

    private Input input(int index) {
        return coordinates.get(index);
    }

    /** The design point or the best design, or else the nominal inputs. An abscissa starts in its middle. */
    public double[] start() {
        double[] focus = review.study()
                .variables()
                .withoutDraws(review.focus().orElseGet(review.study().asked().space()::nominal));
        return Rows.of(coordinates.size(), j -> j < focus.length ? focus[j] : input(j).nominal());
    }

    /** A point without its abscissas. */
    public double[] inputsOf(double[] point) {
        return Arrays.copyOf(point, space.dimension());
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
                Lists.map(coordinates, Input::name),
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
        double share = extent.shareOf(value);
        double step = extent.at(share + 0.001) - extent.at(share - 0.001);
        return typed(
                point,
                column,
                BigDecimal.valueOf(value)
                        .setScale((int) Math.ceil(-Math.log10(step)), RoundingMode.HALF_EVEN)
                        .doubleValue());
    }

    public Slices at(double[] point) {
        List<double[]> places = new ArrayList<>();
        int[] firsts = new int[inputs.size()];
        for (int column = 0; column < inputs.size(); column++) {
            firsts[column] = places.size();
            for (int i = 0; i < pointsOf(column); i++) {
                places.add(typed(point, column, columns.get(column).at(i / (pointsOf(column) - 1.0))));
            }
        }
        places.add(point);
        int last = places.size() - 1;
        int[] outside = Ranks.where(places.size(), i -> !domain.contains(inputsOf(places.get(i))));
        List<ProfileRow.Quantiles> predicted =
                Lists.map(outputs, output -> output.model().apply(places));
        return new Slices(
                new Panels(
                        "The outputs along each input",
                        columns,
                        rows,
                        Lists.of(
                                inputs.size(),
                                column -> Lists.of(
                                        outputs.size(),
                                        row -> panel(
                                                column, row, places, firsts[column], predicted.get(row), outside)))),
                Lists.of(
                        outputs.size(),
                        row -> describe(
                                outputs.get(row), score -> predicted.get(row).at(last, score))),
                Arrays.binarySearch(outside, last) < 0);
    }

    private int pointsOf(int column) {
        return inputs.get(column) < space.dimension() ? POINTS : POINTS_OF_A_CURVE;
    }

    private static String describe(ProfileRow output, DoubleUnaryOperator quantile) {
        double median = quantile.applyAsDouble(0);
        EstimateText text =
                new EstimateText(new Estimate(median, quantile.applyAsDouble(-2), quantile.applyAsDouble(2)));
        return output.exact()
                ? (output.name() + " = " + Decimals.atMost(median, 5) + " " + output.unit()).strip()
                : (output.name() + " = " + text.value() + " " + output.unit()).strip() + " (" + text.interval() + ")";
    }

    private List<Chart.Layer> panel(
            int column, int row, List<double[]> places, int first, ProfileRow.Quantiles predicted, int[] outside) {
        int count = pointsOf(column);
        Extent across = columns.get(column);
        double[] x = Rows.of(count, i -> across.at(i / (count - 1.0)));
        double[] ends = {rows.get(row).least(), rows.get(row).most()};
        DoubleFunction<double[]> quantiles = z -> Rows.of(count, i -> predicted.at(first + i, z));
        double[] here = {value(places.get(places.size() - 1), column)};
        List<Chart.Layer> layers = new ArrayList<>(List.of(
                new Chart.Cells(
                        "",
                        Rows.of(count + 1, i -> across.at((i - 0.5) / (count - 1))),
                        ends,
                        i -> Arrays.binarySearch(outside, first + i) >= 0,
                        Palette.LIGHT_GREY),
                new Chart.Band("", x, quantiles.apply(-2), quantiles.apply(2), Palette.PALE_BLUE)));
        List<List<Limit>> limits =
                Lists.of(count, i -> outputs.get(row).limits().apply(places.get(first + i)));
        layers.addAll(Lists.of(
                limits.get(0).size(),
                k -> new Chart.Line("", x, Rows.of(limits, at -> at.get(k).threshold()), Palette.VERMILION, true)));
        layers.add(new Chart.Line("", x, quantiles.apply(0), Palette.BLUE, false));
        layers.add(new Chart.Line("", new double[] {here[0], here[0]}, ends, Palette.INK, false, true));
        layers.add(new Chart.Dots(
                "", here, new double[] {predicted.at(places.size() - 1, 0)}, Palette.INK, Chart.Marker.CIRCLE));
        return layers;
    }
}
