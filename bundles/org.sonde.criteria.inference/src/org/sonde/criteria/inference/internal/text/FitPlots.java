package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Curve;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;

/** The measurements against the fit, and the residuals. */
public record FitPlots(InputPosterior posterior) {
    private static final int MOST_DOTS = 600;
    private static final int CURVE_POINTS = 200;
    private static final int DRAWS = 400;

    public List<Plot> all() {
        List<Residuals> residuals = Residuals.of(posterior);
        List<Plot> plots = new ArrayList<>();
        residuals.stream()
                .filter(each -> each.output().curve().isPresent())
                .forEach(each -> plots.addAll(List.of(curve(each.output()), residuals(each))));
        List<Residuals> numbers =
                Lists.filter(residuals, each -> each.output().curve().isEmpty());
        if (!numbers.isEmpty()) {
            plots.add(numbers(numbers));
        }
        return plots;
    }

    private Curve nearest(Measured output) {
        return posterior.nearestRun().curves().get(output.index());
    }

    private boolean isLogarithmic(Measured output) {
        return nearest(output).isLogarithmic();
    }

    /** The fitted curve is drawn on the points of the nearest run, and also between the measurements. */
    private Plot curve(Measured output) {
        int[] order = output.order();
        double from = output.x()[order[0]];
        double to = output.x()[order[order.length - 1]];
        double[] inner = Arrays.stream(nearest(output).x())
                .filter(at -> at > from && at < to)
                .toArray();
        double[] x = DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Arrays.stream(Ranks.evenly(inner.length, CURVE_POINTS)).mapToDouble(i -> inner[i]))
                .sorted()
                .toArray();
        // One run after the other, since long curves are not in memory together.
        List<double[]> runs =
                Lists.map(posterior.runs(), run -> Rows.map(x, run.curves().get(output.index())::at));
        double[][] values = Rows.matrix(x.length, k -> Rows.of(runs, run -> run[k]));
        Function<Points, VectorModel.Means> predictor =
                posterior.emulator().model().predictor(values);
        VectorModel.Means drawn = predictor.apply(posterior.inputs().slice(0, DRAWS));
        double[] best = Rows.column(predictor.apply(Points.of(posterior.best())).rows(), 0, 1);
        double[] normals = new Sobol(DRAWS, 1).normal(new Seed(1).stream()).column(0);
        List<Estimate> band = Lists.of(x.length, k -> {
            double[] contrasts = posterior.emulator().model().contrasts(values[k]);
            double variance = Rows.dot(contrasts, contrasts);
            return Estimate.among(
                    best[k],
                    Rows.of(
                            DRAWS,
                            i -> drawn.rows()[k][i]
                                    + posterior.misfit().inflation()
                                            * Math.sqrt(variance * drawn.variances()[i])
                                            * normals[i]));
        });
        int[] dots = Ranks.map(Ranks.evenly(order.length, MOST_DOTS), i -> order[i]);
        return new Plot(
                "Measured and fitted " + output.name(),
                "The band holds the true curve with a probability of 95%. The measurements scatter around it by their error."
                        + aboutThinning(output),
                output.curve().orElseThrow().alongLabel(),
                output.label(),
                List.of(
                        new Plot.Dots(
                                "Measured",
                                Plot.Role.CONTRAST,
                                Rows.at(dots, i -> output.x()[i]),
                                Rows.at(dots, i -> output.values()[i])),
                        new Plot.Band("95% band", x, Rows.of(band, Estimate::lower), Rows.of(band, Estimate::upper)),
                        new Plot.Curve("Best fit", Plot.Role.ANSWER, x, best)),
                isLogarithmic(output),
                false);
    }

    private Plot residuals(Residuals residuals) {
        Measured output = residuals.output();
        int[] order = output.order();
        int[] dots = Ranks.evenly(order.length, MOST_DOTS);
        double[] standardised = residuals.standardised();
        double[] ends = {output.x()[order[0]], output.x()[order[order.length - 1]]};
        return new Plot(
                "Residuals of " + output.name(),
                "If the fit is good, about 95% of the dots lie in the band, and they show no pattern."
                        + aboutThinning(output),
                output.curve().orElseThrow().alongLabel(),
                "Measured minus fitted, in errors",
                List.of(
                        new Plot.Band("Within 2 errors", ends, new double[] {-2, -2}, new double[] {2, 2}),
                        new Plot.Dots(
                                "Residual",
                                Plot.Role.ANSWER,
                                Rows.at(dots, i -> output.x()[order[i]]),
                                Rows.at(dots, i -> standardised[i]))),
                isLogarithmic(output),
                false);
    }

    private static Plot numbers(List<Residuals> outputs) {
        return new Plot(
                "Residuals of the measured numbers",
                "Each bar is the mean of an output's residuals, and its line goes from the least to the greatest. If the fit is good, most lie between −2 and 2.",
                "Output",
                "Measured minus fitted, in errors",
                List.of(new Plot.Bars(
                        "",
                        Plot.Role.ANSWER,
                        Lists.map(outputs, each -> each.output().name()),
                        outputs.stream()
                                .map(each -> Arrays.stream(each.standardised()).summaryStatistics())
                                .map(all -> new Estimate(all.getAverage(), all.getMin(), all.getMax()))
                                .toList())));
    }

    private static String aboutThinning(Measured output) {
        return output.size() > MOST_DOTS
                ? " Only " + MOST_DOTS + " of the " + output.size() + " measurements are drawn."
                : "";
    }
}
