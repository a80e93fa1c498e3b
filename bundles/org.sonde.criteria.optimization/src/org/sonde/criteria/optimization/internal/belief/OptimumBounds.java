package org.sonde.criteria.optimization.internal.belief;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.acquisition.NonDominatedRegion;
import org.sonde.criteria.optimization.internal.problem.Objective;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.options.text.Decimals;

/**
 * The estimate of an optimisation. Its interval goes from a pessimistic bound for the best designs to an optimistic bound over
 * all designs.
 */
record OptimumBounds(OptimumBelief belief) {
    private static final int COLUMNS = 1 << 16;

    /** The resolution of the searches, as a multiple of the smallest improvement that they count. */
    private static final double RESOLUTION = 3;

    Findings findings() {
        Incumbents incumbents = belief.incumbents();
        List<String> warnings = new ArrayList<>();
        belief.models()
                .crashes()
                .ifPresent(any -> warnings.add(
                        "The search avoids the region where the solver crashes. A better design may lie there."));
        if (incumbents.front().isEmpty()) {
            warnings.add(
                    0,
                    incumbents
                            .nearestMiss()
                            .map(this::describeMiss)
                            .orElse("No run lies within the inputs' ranges yet."));
            return new Findings(Optional.empty(), false, List.of(), warnings);
        }
        belief.problem()
                .robustness()
                .ifPresent(
                        robust -> incumbents.front().stream()
                                .flatMap(design -> robust.spilling(design.point()).stream())
                                .distinct()
                                .forEach(
                                        input -> warnings.add(
                                                "Scatter takes '" + input
                                                        + "' out of its range, where no run goes and the model extrapolates. Widen the range if the solver allows.")));
        List<Design> optimistic = incumbents.optimisticFront(belief.problem().isSimple() ? List.of() : belief.peaks());
        List<Design> pessimistic = belief.surface().isExact()
                ? incumbents.front()
                : belief.surface()
                        .predicted(
                                incumbents.front().stream().map(Design::point).toList(), incumbents.deviations(), 0);
        if (belief.problem().isFront()) {
            double[] reference = belief.reference(incumbents.front());
            double value = volume(incumbents.front(), reference);
            Estimate estimate = new Estimate(
                    value,
                    Math.min(value, volume(pessimistic, reference)),
                    Math.max(value, volume(optimistic, reference)));
            return new Findings(
                    estimate,
                    !incumbents.isUninformed() && value > 0 && estimate.errorBound() <= belief.tolerance * value,
                    figures(reference),
                    warnings);
        }
        // The interval is never narrower than the resolution of the searches. That limit does not apply when all
        // designs are listed.
        double finest = incumbents.isListed() ? 0 : RESOLUTION * (belief.threshold() - belief.aim());
        Estimate estimate = single(
                Math.min(belief.threshold() - finest, optimistic.get(0).values()[0]),
                Math.max(belief.threshold() + finest, pessimistic.get(0).values()[0]));
        return new Findings(
                estimate,
                !incumbents.isUninformed() && estimate.errorBound() <= belief.allowedError(),
                List.of(),
                warnings);
    }

    /** A robust value is computed from many more scenarios than the search used, and the interval covers both values. */
    private Estimate single(double optimistic, double pessimistic) {
        Response response = belief.response();
        Design best = belief.incumbents().front().get(0);
        double value = best.run()
                .map(run -> run.outputs()[belief.problem().objectives().get(0).output()])
                .orElseGet(() -> OptimumTables.predicted(belief, 0, best.point()));
        double error = response.onScale(value) - best.values()[0];
        DoubleSummaryStatistics ends = DoubleStream.of(
                        value,
                        optimistic < best.values()[0] ? response.inUnits(optimistic + Math.min(0, error)) : value,
                        best.run().isPresent() ? value : response.inUnits(pessimistic + Math.max(0, error)))
                .summaryStatistics();
        return new Estimate(value, ends.getMin(), ends.getMax());
    }

    private static double volume(List<Design> designs, double[] reference) {
        return Math.max(
                0,
                new NonDominatedRegion(designs.stream().map(Design::objectives).toList(), reference, COLUMNS)
                        .hypervolume());
    }

    private List<Figure> figures(double[] reference) {
        return IntStream.range(0, reference.length)
                .mapToObj(k -> {
                    Objective objective = belief.problem().objectives().get(k);
                    return new Figure(
                            "reference-"
                                    + belief.problem().variables().outputNames().get(objective.output()),
                            "Measured from " + belief.problem().label(objective) + " =",
                            belief.objectives().get(k).inUnits(reference[k]),
                            4);
                })
                .toList();
    }

    private String describeMiss(Design miss) {
        List<Threshold> limits = belief.problem().limits();
        String broken = IntStream.range(0, limits.size())
                .filter(k -> miss.constraints()[k] > 0)
                .mapToObj(k -> {
                    Limit limit = limits.get(k).limit();
                    return belief.problem().name(limits.get(k).output())
                            + (miss.run().isPresent() ? " is " : " may reach ")
                            + Decimals.atMost(
                                    belief.constraints().get(k).inUnits(miss.constraints()[k]), Decimals.SETTING_DIGITS)
                            + " and must be at " + (limit.above() ? "most " : "least ")
                            + Decimals.exact(limit.threshold());
                })
                .collect(Collectors.joining("; "));
        return miss.run()
                        .map(run -> "No run is feasible. The nearest miss is run " + run.number() + ", where ")
                        .orElse("No design is surely feasible. At the nearest miss, ")
                + broken + ".";
    }
}
