package org.sonde.criteria.inference.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.Track;
import org.sonde.criteria.inference.internal.errors.Discrepancy;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.CurveOutput;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** The measurements of each test against the fit, the residuals, and what the solver lacks. */
public record FitPlots(InputPosterior posterior) {
    private static final int MOST_DOTS = 600;
    private static final int CURVE_POINTS = 200;
    private static final int DRAWS = 400;
    private static final int DISCREPANCY_DRAWS = 60;

    /**
     * Some measurements in their order along one axis.
     *
     * @param subject the output's name, and the test's settings if there are any
     * @param x the place of each of all the output's measurements
     */
    private record Axis(String subject, String across, int[] rows, double[] x, boolean logarithmic) {
        int[] drawn() {
            return Ranks.map(Ranks.evenly(rows.length, MOST_DOTS), i -> rows[i]);
        }

        Plot plot(String title, String note, String up, List<Plot.Series> series) {
            return new Plot(
                    title + subject,
                    note
                            + (rows.length > MOST_DOTS
                                    ? " Only " + MOST_DOTS + " of the " + rows.length + " measurements are drawn."
                                    : ""),
                    across,
                    up,
                    series,
                    logarithmic,
                    false);
        }

        /** The outliers are always drawn, and apart from the others. */
        List<Plot.Series> dots(String label, Plot.Role role, Residuals fit, double[] y) {
            int[] kept = Arrays.stream(drawn()).filter(i -> !fit.isOutlier(i)).toArray();
            int[] bad = Arrays.stream(rows).filter(fit::isOutlier).toArray();
            return Stream.of(
                            new Plot.Dots(label, role, Rows.select(x, kept), Rows.select(y, kept)),
                            new Plot.Dots(
                                    "Given little weight",
                                    Plot.Role.REJECTED,
                                    Rows.select(x, bad),
                                    Rows.select(y, bad)))
                    .filter(dots -> dots.x().length > 0)
                    .map(Plot.Series.class::cast)
                    .toList();
        }

        Axis without(Residuals fit) {
            return new Axis(
                    subject,
                    across,
                    Arrays.stream(rows).filter(i -> !fit.isOutlier(i)).toArray(),
                    x,
                    logarithmic);
        }
    }

    public List<Plot> all(boolean discrepancy) {
        List<Residuals> residuals = Residuals.of(posterior);
        List<Plot> plots = new ArrayList<>();
        for (Residuals fit : residuals) {
            Measured output = fit.output();
            boolean lacks = discrepancy && new Discrepancy(output, posterior.tests()).canBeSeen();
            List<double[]> terms = lacks ? terms(fit) : List.of();
            List<Axis> rows = new ArrayList<>();
            for (int test : Ranks.where(
                    output.curve().isEmpty() ? 0 : output.tracks().size(), each -> output.rows(each).length > 0)) {
                Axis row = alongTheCurve(output, test);
                plots.addAll(List.of(curve(fit, test, row, lacks), residuals(fit, row.without(fit))));
                rows.add(row);
            }
            if (output.curve().isEmpty() && posterior.tests().size() > 1) {
                rows.add(acrossTheTests(output));
                plots.add(tests(fit, rows.get(0)));
            }
            rows.stream().filter(any -> lacks).forEach(row -> plots.add(discrepancy(fit, row.without(fit), terms)));
        }
        List<Residuals> numbers =
                Lists.filter(residuals, each -> each.output().curve().isEmpty());
        if (!numbers.isEmpty()) {
            plots.add(numbers(numbers));
        }
        return plots;
    }

    private Axis alongTheCurve(Measured output, int test) {
        CurveOutput curve = output.curve().orElseThrow();
        return new Axis(
                output.name()
                        + (posterior.tests().inputs().isEmpty()
                                ? ""
                                : " at " + posterior.tests().describe(test, posterior.space())),
                curve.loops() ? "Distance along the path of " + curve.alongLabel() : curve.alongLabel(),
                output.rows(test),
                output.joined(Track::distances),
                !curve.loops()
                        && posterior
                                .nearestRun(test)
                                .curves()
                                .get(output.index())
                                .isLogarithmic());
    }

    /** Along the setting that has the most values. */
    private Axis acrossTheTests(Measured output) {
        Experiments tests = posterior.tests();
        int setting =
                Ranks.least(Rows.of(tests.inputs().size(), k -> -tests.values(k).size()));
        double[] x = IntStream.range(0, tests.size())
                .boxed()
                .flatMapToDouble(test -> Arrays.stream(output.rows(test))
                        .mapToDouble(any -> tests.settings().get(test).get(setting)))
                .toArray();
        return new Axis(
                output.name(),
                posterior.space().inputs().get(tests.inputs().get(setting)).label(),
                Ranks.rising(x),
                x,
                false);
    }

    private static Plot tests(Residuals fit, Axis row) {
        return row.plot(
                "Measured and fitted ",
                "Each test is drawn at its setting.",
                fit.output().label(),
                Lists.concat(
                        row.dots(
                                "Measured",
                                Plot.Role.CONTRAST,
                                fit,
                                fit.output().values()),
                        List.of(new Plot.Curve(
                                "Best fit",
                                Plot.Role.ANSWER,
                                Rows.select(row.x, row.drawn()),
                                Rows.select(fit.fitted(), row.drawn())))));
    }

    /** The fitted curve is drawn on the points of the nearest run, and also between the measurements. */
    private Plot curve(Residuals fit, int test, Axis row, boolean lacks) {
        Measured output = fit.output();
        FittedCurve curve = FittedCurve.measured(posterior, output, test, CURVE_POINTS);
        double[] x = curve.track().x();
        double[] best = Rows.column(curve.at(Points.of(posterior.best())).rows(), 0, 1);
        Axis measured = new Axis(
                row.subject,
                output.curve().orElseThrow().alongLabel(),
                row.rows,
                output.joined(Track::x),
                row.logarithmic);
        List<Plot.Series> series = new ArrayList<>(measured.dots("Measured", Plot.Role.CONTRAST, fit, output.values()));
        if (!curve.track().loops()) {
            VectorModel.Means drawn = curve.at(posterior.inputs().slice(0, DRAWS));
            double[] normals = new Sobol(DRAWS, 1).normal(new Seed(1).stream()).column(0);
            List<Estimate> band = Lists.of(x.length, k -> {
                double variance = curve.variance(k);
                return Estimate.among(
                        best[k],
                        Rows.of(
                                DRAWS,
                                i -> drawn.rows()[k][i] + Math.sqrt(variance * drawn.variances()[i]) * normals[i]));
            });
            series.add(new Plot.Band("95% band", x, Rows.of(band, Estimate::lower), Rows.of(band, Estimate::upper)));
        }
        series.add(new Plot.Curve("Best fit", Plot.Role.ANSWER, x, best));
        return measured.plot(
                "Measured and fitted ",
                (curve.track().loops()
                                ? "The line is the solver's loop at the best fit."
                                : "The band holds the "
                                        + (lacks ? "solver's curve at the true parameters" : "true curve")
                                        + " with a probability of 95%.")
                        + (lacks
                                ? " The measurements differ from it by the discrepancy and by their error."
                                : " The measurements scatter around it by their error."),
                output.label(),
                series);
    }

    private static Plot residuals(Residuals fit, Axis row) {
        double[] x = Rows.select(row.x, row.rows);
        double[] ends = {
            Arrays.stream(x).min().orElse(1), Arrays.stream(x).max().orElse(1)
        };
        return row.plot(
                "Residuals of ",
                "If the fit is good, about 95% of the dots lie in the band, and they show no pattern.",
                "Measured minus fitted, in errors",
                Lists.concat(
                        List.of(new Plot.Band("Within 2 errors", ends, new double[] {-2, -2}, new double[] {2, 2})),
                        row.dots("Residual", Plot.Role.ANSWER, fit, fit.standardised())));
    }

    /** The mean of the discrepancy at the best fit, and then at some points of the posterior. */
    private List<double[]> terms(Residuals fit) {
        return Lists.map(
                Lists.concat(
                        List.of(posterior.best()),
                        posterior.inputs().slice(0, DISCREPANCY_DRAWS).rows()),
                point -> {
                    double[] values = Objects.requireNonNull(
                            posterior.emulator().fitted(point).get(fit.output().name()));
                    double[] term = fit.misfit(values);
                    Rows.addScaled(term, -1, fit.left(values));
                    return term;
                });
    }

    private static Plot discrepancy(Residuals fit, Axis row, List<double[]> terms) {
        int[] drawn = row.drawn();
        double[] leverages = fit.errors().covariance().leverages();
        double[] x = Rows.select(row.x, drawn);
        double[] mean = Rows.select(terms.get(0), drawn);
        double[] reach = Rows.at(
                drawn,
                i -> Normal.quantile(0.975)
                        * Math.hypot(
                                Moments.deviation(Rows.of(terms, term -> term[i])),
                                Math.sqrt(leverages[i]) * fit.error(i)));
        return row.plot(
                "What the solver lacks in ",
                "The discrepancy is the smooth part of the measurements minus the best fit. Its band is wide where other parameters could take its place.",
                "Discrepancy in " + fit.output().label(),
                Lists.concat(
                        List.of(new Plot.Band(
                                "95% band",
                                x,
                                Rows.of(x.length, k -> mean[k] - reach[k]),
                                Rows.of(x.length, k -> mean[k] + reach[k]))),
                        row.dots("Measured minus fitted", Plot.Role.CONTRAST, fit, fit.misfit(fit.fitted())),
                        List.of(new Plot.Curve("Discrepancy", Plot.Role.ANSWER, x, mean))));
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
                                .map(each -> Arrays.stream(Rows.select(each.standardised(), each.kept()))
                                        .summaryStatistics())
                                .map(all -> new Estimate(all.getAverage(), all.getMin(), all.getMax()))
                                .toList())));
    }
}
