package org.sonde.criteria.optimization.internal.belief;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.acquisition.NonDominatedRegion;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.problem.Problem;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/** The hypervolume of a front. It is measured in the objectives' units, each with the sign that makes lower better. */
record FrontVolume(OptimumBelief belief) {
    private static final int COLUMNS = 1 << 16;

    /** How far the default reference lies beyond a front, as a share of its extent. */
    private static final double BEYOND = 0.2;

    /** That of the best designs, between those of two fronts of bounds. */
    Findings findings(List<Design> pessimistic, List<Design> optimistic, List<String> warnings) {
        double[] reference = reference(belief.incumbents().front());
        ToDoubleFunction<List<Design>> volume =
                designs -> Math.max(0, new NonDominatedRegion(inUnits(designs), reference, COLUMNS).hypervolume());
        double value = volume.applyAsDouble(belief.incumbents().front());
        Estimate estimate = new Estimate(
                value,
                Math.min(value, volume.applyAsDouble(pessimistic)),
                Math.max(value, volume.applyAsDouble(optimistic)));
        Problem problem = belief.problem();
        List<Figure> figures = Lists.of(
                reference.length,
                k -> new Figure(
                        "reference-" + problem.name(objective(k).output()),
                        "Measured from " + problem.label(objective(k)) + " =",
                        objective(k).sign() * reference[k],
                        4));
        boolean precise =
                !belief.incumbents().isUninformed() && value > 0 && estimate.errorBound() <= belief.tolerance * value;
        return new Findings(estimate, precise, figures, warnings);
    }

    /** The user's reference point, or else one a little beyond the worst values of some designs. */
    private double[] reference(List<Design> designs) {
        List<double[]> all = inUnits(designs);
        return Rows.of(belief.objectives().size(), k -> {
            double sign = objective(k).sign();
            double[] values = Rows.of(all, each -> each[k]);
            double spread = Tolerance.spread(belief.incumbents(), k, sign * Rows.min(values));
            double extent = Math.max(Moments.extent(values), spread > 0 ? BEYOND * spread : 1);
            return objective(k).reference().map(given -> sign * given).orElse(Rows.max(values) + BEYOND * extent);
        });
    }

    /** The same on the responses' scales. */
    double[] referenceOnScale(List<Design> designs) {
        double[] reference = reference(designs);
        return Rows.of(
                reference.length,
                k -> belief.objectives().get(k).onScale(objective(k).sign() * reference[k]));
    }

    private List<double[]> inUnits(List<Design> designs) {
        List<Response> responses = belief.objectives();
        return Lists.map(
                designs,
                design -> Rows.of(
                        responses.size(),
                        k -> objective(k).sign() * responses.get(k).inUnits(design.values()[k])));
    }

    private Objective objective(int index) {
        return belief.problem().objectives().get(index);
    }
}
