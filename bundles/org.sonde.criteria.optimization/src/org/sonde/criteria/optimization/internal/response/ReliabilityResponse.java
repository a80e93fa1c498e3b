package org.sonde.criteria.optimization.internal.response;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.search.Slope;

/**
 * A limit that must hold with a reliability index β, as the quantile of its output at the level Φ(β). The quantile is
 * the value at the {@link DesignPoint}, which is cheap and smooth, plus a correction from importance sampling at the
 * nearest of a few designs. So it is exact at those designs, also if the limit state is curved or has several design
 * points.
 */
public final class ReliabilityResponse extends RobustResponse implements Reliability {

    private final Robustness robustness;
    private final Domain domain;
    private final double index;
    private final DesignCache<FirstOrder> firstOrder;
    private final List<Correction> corrections;

    private record FirstOrder(Summary summary, double slope) {}

    /** What sampling adds to the first-order quantile at one design, with the standard error of that. */
    private record Correction(double[] design, double offset, double error) {}

    ReliabilityResponse(PlainResponse output, Robustness robustness, Domain domain, double index) {
        super(output);
        this.robustness = robustness;
        this.domain = domain;
        this.index = index;
        corrections = List.of();
        firstOrder = new DesignCache<>(design -> {
            DesignPoint worst = DesignPoint.of(output, robustness, design, index);
            return new FirstOrder(
                    summary(worst.value(), WeightedPoints.equal(Points.of(worst.point()))), worst.slope());
        });
    }

    private ReliabilityResponse(ReliabilityResponse other, List<Correction> corrections) {
        super(other.output());
        robustness = other.robustness;
        domain = other.domain;
        index = other.index;
        firstOrder = other.firstOrder;
        this.corrections = corrections;
    }

    @Override
    public double index() {
        return index;
    }

    @Override
    public ReliabilityResponse withIndex(double other) {
        return new ReliabilityResponse(output(), robustness, domain, other);
    }

    /** The solver's inputs at the design point. */
    public double[] designPoint(double[] design) {
        return summary(design).nodes().points().row(0);
    }

    @Override
    public Points tellingRuns(double[] design) {
        return summary(design).nodes().points();
    }

    @Override
    Summary summary(double[] design) {
        Summary own = firstOrder.at(design).summary;
        Correction correction = correction(design);
        return new Summary(own.mean() + correction.offset, Math.hypot(own.sd(), correction.error), own.nodes());
    }

    /** The design point is a maximum, so its own movement adds nothing to the gradient of the mean. */
    @Override
    public Slope bound(double[] design, double deviations) {
        Summary there = summary(design);
        double modelShare = firstOrder.at(design).summary.sd() / there.sd();
        return new Slope(
                design,
                there.plus(deviations),
                () -> robustness.byDesign(
                        design,
                        designPoint(design),
                        output().bound(designPoint(design), deviations * modelShare)
                                .gradient()));
    }

    private Correction correction(double[] design) {
        return corrections.stream()
                .min(Comparator.comparingDouble(each -> domain.distance(each.design, design)))
                .orElseGet(() -> new Correction(design, 0, 0));
    }

    @Override
    public ReliabilityResponse correctedAt(double[] design, double apart) {
        return new ReliabilityResponse(
                this,
                Lists.concat(
                        List.of(sampled(design)),
                        Lists.filter(corrections, each -> domain.distance(each.design, design) > apart)));
    }

    private Correction sampled(double[] design) {
        FirstOrder own = firstOrder.at(design);
        if (!(own.slope > 0)) {
            return new Correction(design, 0, 0);
        }
        SampledQuantile found = SampledQuantile.of(
                output()::means,
                robustness.inputs(design, UnaryOperator.identity()),
                index,
                summary(design).mean(),
                own.slope);
        return new Correction(design, found.value() - own.summary.mean(), found.error());
    }

    /** About how much the output changes with one standard deviation of what is uncertain. */
    double slope(double[] design) {
        return firstOrder.at(design).slope;
    }
}
