package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sonde.design.Curve;
import org.sonde.design.CurveOutput;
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
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** A model of one output that is a curve. Its Q² counts all the points of the curve together. */
record CurveSurrogate(Variables variables, int index) implements Goal {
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
        CurveModel model = new CurveModel(variables, index, models.family(), models.runs());
        Accuracy accuracy = model.accuracy();
        Estimate q2 = SurrogateBelief.predictivity(accuracy.shares(), seed);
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
                return List.of(nominal(model), worst(model, accuracy));
            }
        };
    }

    private Plot nominal(CurveModel model) {
        CurveModel.Band band = model.predict(variables.space().nominal());
        return plot(
                "The predicted " + curve().name() + " at the nominal inputs",
                "Each input is at its median, or in the middle of its range.",
                model,
                band,
                List.of());
    }

    private Plot worst(CurveModel model, Accuracy accuracy) {
        int run = Ranks.falling(accuracy.shares())[0];
        double[] given = Rows.column(accuracy.values(), run, 1);
        return plot(
                "The run whose " + curve().name() + " is predicted worst",
                "It is predicted from the other runs.",
                model,
                new CurveModel.Band(
                        Rows.of(given.length, i -> given[i] - accuracy.errors()[i][run]),
                        Rows.column(accuracy.sds(), run, 1)),
                List.of(new Plot.Curve("Solver", Plot.Role.CONTRAST, model.abscissa(), given)));
    }

    private Plot plot(String title, String note, CurveModel model, CurveModel.Band band, List<Plot.Series> more) {
        double[] x = model.abscissa();
        IntFunction<double[]> edge = sds -> Rows.of(x.length, i -> band.means()[i] + sds * band.sds()[i]);
        return new Plot(
                title,
                note,
                curve().alongLabel(),
                curve().label(),
                Lists.concat(
                        List.of(
                                new Plot.Band("± 2 deviations", x, edge.apply(-2), edge.apply(2)),
                                new Plot.Curve("Predicted", Plot.Role.ANSWER, x, band.means())),
                        more),
                Curve.path(x, band.means()).isLogarithmic(),
                false);
    }
}
