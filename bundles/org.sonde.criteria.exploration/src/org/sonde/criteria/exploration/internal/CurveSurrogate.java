package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.fit.Accuracy;
import org.sonde.design.fit.CurveModel;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Scope;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/** A model of one output that is a curve. Its Q² counts all the points of the curve together. */
record CurveSurrogate(Variables variables, int index) implements Goal {
    private static final int DRAWS = 1000;
    private static final int FEWEST_NEAR = 4;

    private CurveOutput curve() {
        return variables.curves().get(index);
    }

    @Override
    public String quantity() {
        return "Share of the variance of the curve " + curve().name() + " that the model predicts (Q²)";
    }

    @Override
    public Optional<String> yardstick() {
        return Optional.of("the variance of " + curve().name());
    }

    @Override
    public boolean answersFromATable() {
        return true;
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        CurveModel model = CurveModel.of(variables, index, models.family(), models.runs());
        Accuracy accuracy = model.accuracy();
        Estimate q2 = SurrogateBelief.predictivity(relevant(accuracy.shares(), models.runs(), seed), seed);
        Scope scope = new Scope(
                variables.space(), Map.of(OwnModelGoal.OUTPUT, model.shape().believing(models.believed())), seed);
        return new Belief() {
            @Override
            public Findings findings() {
                return Double.isFinite(q2.errorBound())
                        ? new Findings(q2, 1 - q2.value() <= tolerance, List.of(), List.of())
                        : new Findings(Optional.empty(), false, List.of(), List.of());
            }

            @Override
            public Scope scope() {
                return scope;
            }

            @Override
            public Map<String, Object> keys() {
                return Map.of("q2", q2.value());
            }

            @Override
            public List<Plot> plots() {
                return List.of(spread(model, seed), nominal(model), worst(model, accuracy));
            }
        };
    }

    /**
     * Under a narrow law, such as a posterior, new runs cannot mend the errors of far runs. So the near ones stand for
     * all.
     */
    private double[] relevant(double[] shares, List<Run> runs, Seed seed) {
        double[][] drawn = Rows.columns(variables.space().drawLikely(DRAWS, seed.derive("near").stream()));
        double[] widths = Rows.of(List.of(drawn), Moments::extent);
        double[] middles = Rows.of(List.of(drawn), Ranks::median);
        List<Run> used = Lists.filter(runs, run -> !run.curves().isEmpty());
        int[] near = Ranks.where(
                shares.length,
                run -> IntStream.range(0, widths.length)
                        .allMatch(j ->
                                widths[j] == 0 || Math.abs(used.get(run).inputs()[j] - middles[j]) <= 2 * widths[j]));
        return near.length < FEWEST_NEAR ? shares : Rows.at(near, run -> shares[run] * shares.length / near.length);
    }

    /** Each drawn curve also gets a draw of the model's error. */
    private Plot spread(CurveModel model, Seed seed) {
        RandomStream random = seed.derive("spread").stream();
        double[][] drawn = Rows.matrix(
                model.predict(variables.space().drawLikely(DRAWS, random)), band -> edge(band, random.normal()));
        double[][] sorted = Rows.matrix(Rows.columns(Points.of(drawn)), Ranks::sorted);
        DoubleFunction<double[]> quantile = level -> Rows.of(sorted.length, i -> Ranks.quantile(sorted[i], level));
        double[] x = model.abscissaAt(variables.space().nominal());
        return plot(
                "The spread of " + curve().name(),
                "At each point, 95% of the values are in the band as the inputs vary. It includes the model's error."
                        + (model.turns().isPresent()
                                ? " The " + curve().along() + " is that at the nominal inputs."
                                : ""),
                new Plot.Band("95% of the values", x, quantile.apply(0.025), quantile.apply(0.975)),
                new Plot.Curve("Median", Plot.Role.ANSWER, x, quantile.apply(0.5)),
                List.of());
    }

    private static double[] edge(CurveModel.Band band, double sds) {
        return Rows.of(band.means().length, i -> band.means()[i] + sds * band.sds()[i]);
    }

    private Plot nominal(CurveModel model) {
        CurveModel.Band band = model.predict(variables.space().nominal());
        return plot(
                "The predicted " + curve().name() + " at the nominal inputs",
                "Each input is at its median, or in the middle of its range.",
                model.abscissaAt(variables.space().nominal()),
                band,
                List.of());
    }

    private Plot worst(CurveModel model, Accuracy accuracy) {
        int run = Ranks.falling(accuracy.shares())[0];
        double[] given = Rows.column(accuracy.values(), run, 1);
        double[] x =
                model.turns().map(turns -> Rows.column(turns.values(), run, 1)).orElse(model.abscissa());
        return plot(
                "The run whose " + curve().name() + " is predicted worst",
                "It is predicted from the other runs.",
                x,
                new CurveModel.Band(
                        Rows.of(given.length, i -> given[i] - accuracy.errors()[i][run]),
                        Rows.column(accuracy.sds(), run, 1)),
                List.of(new Plot.Curve("Solver", Plot.Role.CONTRAST, x, given)));
    }

    private Plot plot(String title, String note, double[] x, CurveModel.Band band, List<Plot.Series> more) {
        return plot(
                title,
                note,
                new Plot.Band("± 2 deviations", x, edge(band, -2), edge(band, 2)),
                new Plot.Curve("Predicted", Plot.Role.ANSWER, x, band.means()),
                more);
    }

    private Plot plot(String title, String note, Plot.Band band, Plot.Curve middle, List<Plot.Series> more) {
        return new Plot(
                title,
                note,
                curve().alongLabel(),
                curve().label(),
                Lists.concat(List.of(band, middle), more),
                Curve.path(middle.x(), middle.y()).isLogarithmic(),
                false);
    }
}
