package org.sonde.criteria.optimization.internal.belief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.search.ConstrainedSearch;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;

/**
 * The estimate of an optimisation. Its interval goes from a pessimistic bound for the best designs to an optimistic
 * bound over all designs.
 */
record OptimumBounds(OptimumBelief belief) {

    /** The resolution of the searches, as a multiple of the smallest improvement that they count. */
    private static final double RESOLUTION = 3;

    /** An interval of a known objective is one value if it is narrower than this share of the objective's scale. */
    private static final double ROUNDING = 1e-7;

    /** A mean over many scenarios has about so many right digits. */
    private static final MathContext DIGITS = new MathContext(11);

    /** The neighbourhood of a local optimum, as a share of each range. */
    private static final double LOCAL = 0.05;

    /** A design is called a local optimum if the bound near it is within this share of the bound over all designs. */
    private static final double MUCH_CLOSER = 0.25;

    Findings findings() {
        Incumbents incumbents = belief.incumbents();
        List<String> warnings = new ArrayList<>();
        belief.models()
                .crashes()
                .ifPresent(
                        any -> warnings.add(
                                "The search avoids the region where the solver crashes. The interval reaches to the best design that its edge may still hide."));
        if (incumbents.front().isEmpty()) {
            warnings.add(
                    0,
                    incumbents
                            .nearestMiss()
                            .map(miss -> new MissText(belief, miss).sentences())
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
                : belief.surface().predicted(Lists.map(incumbents.front(), Design::point), incumbents.deviations(), 0);
        if (belief.problem().isFront()) {
            return new FrontVolume(belief).findings(pessimistic, optimistic, warnings);
        }
        // The interval is never narrower than the resolution of the searches. That limit does not apply when all
        // designs are listed.
        double finest = incumbents.isListed() ? 0 : RESOLUTION * (belief.threshold() - belief.aim());
        Estimate estimate = single(
                Math.min(belief.threshold() - finest, optimistic.get(0).values()[0]),
                Math.max(belief.threshold() + finest, pessimistic.get(0).values()[0]));
        boolean precise = !incumbents.isUninformed() && estimate.errorBound() <= belief.allowed();
        Optional<Figure> local = precise ? Optional.empty() : localBound(estimate);
        local.ifPresent(bound ->
                warnings.add("The best design is a local optimum. With 99.9% confidence, no design within "
                        + Decimals.percent(LOCAL) + " of each range from it is better by more than "
                        + Decimals.rounded(Math.abs(bound.value() - estimate.value()), 2)
                        + ". The runs do not rule out a better design farther away."));
        if (belief.isNearZero() && !incumbents.isUninformed()) {
            warnings.add(
                    "The optimum is near 0, where a share of it has no meaning. So only the spread sets the tolerance.");
        }
        return new Findings(
                keepingItsSign(estimate, warnings), precise, local.stream().toList(), warnings);
    }

    /** The best value that is possible near the best design, if the doubt lies mostly elsewhere. */
    private Optional<Figure> localBound(Estimate estimate) {
        Incumbents incumbents = belief.incumbents();
        if (incumbents.isListed() || incumbents.isUninformed()) {
            return Optional.empty();
        }
        DoubleUnaryOperator gain = deviations -> {
            Design best = new ConstrainedSearch(belief.surface(), -deviations, -deviations)
                    .around(
                            incumbents.front().get(0).point(),
                            LOCAL,
                            deviations > 0 ? belief.candidates().rows() : List.of());
            return best.isFeasible() ? belief.distanceFromBest(Math.min(belief.threshold(), best.values()[0])) : 0;
        };
        if (gain.applyAsDouble(0)
                > Math.max(belief.allowed(), Tolerance.ofValue(belief.tolerance) * Math.abs(estimate.value()))) {
            return Optional.empty();
        }
        double possible = Math.max(gain.applyAsDouble(incumbents.deviations()), belief.allowed());
        double value = estimate.value() - belief.problem().objectives().get(0).sign() * possible;
        return Optional.of(new Figure(
                        "local-bound",
                        "Best possible near this design:",
                        value,
                        Decimals.digitsToResolve(value, possible)))
                .filter(any -> possible < MUCH_CLOSER * estimate.errorBound());
    }

    /**
     * A process does not know that a mass is positive. While all the runs have one sign, the interval is shown with
     * that sign. The decision to stop uses the whole interval.
     */
    private Estimate keepingItsSign(Estimate estimate, List<String> warnings) {
        int output = belief.problem().objectives().get(0).output();
        boolean positive =
                estimate.value() > 0 && belief.models().runs().stream().allMatch(run -> run.outputs()[output] > 0);
        if (!positive || estimate.lower() >= 0 || belief.isNearZero()) {
            return estimate;
        }
        warnings.add(
                "The interval is cut off at 0, because '" + belief.problem().name(output)
                        + "' was positive in every run. If it can be negative, the optimum may be too.");
        return new Estimate(estimate.value(), 0, estimate.upper());
    }

    /** A robust value comes from more scenarios than the search used. The interval covers both values. */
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
        if (belief.surface().output(0).model().isKnown()
                && ends.getMax() - ends.getMin()
                        < ROUNDING * belief.incumbents().scales()[0]) {
            double exact = best.run().isPresent()
                    ? value
                    : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
            return new Estimate(exact, exact, exact);
        }
        return new Estimate(value, ends.getMin(), ends.getMax());
    }
}
