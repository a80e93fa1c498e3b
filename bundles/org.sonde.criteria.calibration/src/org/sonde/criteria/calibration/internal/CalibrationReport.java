package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** The chosen θ compared with the one of least mean cost, and the charts of a calibration. */
final class CalibrationReport {
    private static final int CURVE_POINTS = 101;
    private static final int MOST_CURVES = 4;

    private final CalibrationBelief belief;
    private final PlugIn plugIn;
    private final double[] byMean;
    private final Lazy<Detail> table = new Lazy<>(this::choices);

    CalibrationReport(CalibrationBelief belief) {
        this.belief = belief;
        plugIn = belief.plugIn;
        byMean = plugIn.minimise(plugIn::meanCost).get(0);
    }

    Detail table() {
        return table.get();
    }

    private Detail choices() {
        Question question = belief.goal.question();
        String label = question instanceof Question.AtLevel ? "Factor α" : "Probability Γ";
        List<double[]> thetas = List.of(belief.best(), byMean);
        return DetailBuilder.of(2)
                .text("choice", "Choice", List.of("robust", "least mean")::get)
                .inputs(
                        plugIn.space.inputs.inputs(),
                        plugIn.space.parameters,
                        Detail.Kind.SETTING,
                        k -> plugIn.nominal(thetas.get(k)))
                .number("estimate", label, k -> question.answer(question.loss(plugIn.ratios(thetas.get(k)))))
                .number(
                        "mean-cost",
                        "Mean " + belief.goal.cost().name(),
                        k -> plugIn.meanCost(plugIn.ratios(thetas.get(k))))
                .sideways(
                        "choices",
                        "Parameters",
                        "The robust choice is shown next to the choice of least mean cost, for comparison.");
    }

    Map<String, Object> keys() {
        List<Map<String, Object>> choices = table().objects();
        return new TreeMap<>(Map.of("best", choices.get(0), "least-mean", choices.get(1)));
    }

    List<Plot> plots() {
        return Lists.concat(Lists.of(Math.min(MOST_CURVES, byMean.length), this::coverage), List.of(factors()));
    }

    private Plot coverage(int parameter) {
        Input input = plugIn.space.parameter(parameter);
        List<double[]> thetas =
                Lists.of(CURVE_POINTS, k -> Rows.with(belief.best(), parameter, k / (CURVE_POINTS - 1.0)));
        double[] x = Rows.of(thetas, theta -> input.spread(theta[parameter]));
        List<ScenarioCosts> sections = ScenarioCosts.across(plugIn, thetas, PlugIn.SET_SIZE);
        List<Estimate> coverages = Lists.of(CURVE_POINTS, k -> belief.coverage(sections, k));
        Question within = new Question.AtFactor(belief.alpha);
        ToDoubleFunction<double[]> plain = theta -> within.answer(within.loss(plugIn.ratios(theta)));
        return new Plot(
                "Chance Γ of staying within " + Decimals.rounded(belief.alpha, 3) + " times the best, along "
                        + input.name(),
                "The band's lower edge counts the scenarios that surely stay within the factor, and its upper edge all that may."
                        + (byMean.length > 1 ? " The other parameters are as chosen." : ""),
                input.label(),
                "Γ",
                List.of(
                        new Plot.Band(
                                "Bounds", x, Rows.of(coverages, Estimate::lower), Rows.of(coverages, Estimate::upper)),
                        new Plot.Curve("By probability", Plot.Role.ANSWER, x, Rows.of(coverages, Estimate::value)),
                        new Plot.Curve("Plug-in", Plot.Role.BACKGROUND, x, Rows.of(thetas, plain)),
                        new Plot.Dots(
                                "Chosen",
                                Plot.Role.CONTRAST,
                                new double[] {input.spread(belief.best()[parameter])},
                                new double[] {plain.applyAsDouble(belief.best())})));
    }

    private Plot factors() {
        double[] levels = IntStream.range(1, 100).mapToDouble(k -> k / 100.0).toArray();
        Function<double[], double[]> quantiles = ratios -> {
            double[] sorted = Ranks.sorted(ratios);
            return Rows.map(levels, level -> Math.max(1, Ranks.quantile(sorted, level)));
        };
        double[] chosen = quantiles.apply(plugIn.ratios(belief.best()));
        double[] ofMean = quantiles.apply(plugIn.ratios(byMean));
        double[] least = chosen.clone();
        Stream.concat(Stream.of(plugIn.gridRatios).map(quantiles), Stream.of(ofMean))
                .forEach(curve -> Arrays.setAll(least, k -> Math.min(least[k], curve[k])));
        return new Plot(
                "Factor α that holds with probability p",
                "Computed from the model's mean. The lowest curve has its own parameters for each p.",
                "Probability p",
                "α",
                List.of(
                        new Plot.Curve("Best for each p", Plot.Role.BACKGROUND, levels, least),
                        new Plot.Curve("Least mean cost", Plot.Role.CONTRAST, levels, ofMean),
                        new Plot.Curve("Chosen", Plot.Role.ANSWER, levels, chosen)));
    }
}
