package org.sonde.criteria.optimization.internal.response;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.problem.Statistic;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Slope;

/**
 * A statistic of an output over the scenarios of a design. Its mean is that statistic of the model's mean
 * (Villemonteix, Vazquez and Walter, 2009, §5.3.2). Its error is taken to first order, which makes it a sum of the
 * model's errors at a few of the scenarios.
 */
public final class StatisticResponse extends RobustResponse {
    /**
     * The number of scenarios that represent the error. The cost of their covariances grows as the square of it. Fewer
     * make the error look larger than it is, and never smaller on average.
     */
    private static final int NODES = 16;

    private static final int CANDIDATE_RUNS = 128;

    /** The step of the finite differences, as a share of a range. */
    private static final double STEP = 1e-5;

    private final Robustness robustness;
    private final Domain domain;
    private final DesignCache<Summary> summaries = new DesignCache<>(this::summarise);

    /** The output must not be warped. */
    StatisticResponse(PlainResponse output, Robustness robustness, Domain domain) {
        super(output);
        this.robustness = robustness;
        this.domain = domain;
    }

    /** The statistic in the output's units, from so many scenarios that their own error is negligible. */
    public double accurately(double[] design) {
        return inUnits(new StatisticResponse(output(), robustness.finer(), domain)
                .summary(design)
                .mean());
    }

    @Override
    Summary summary(double[] design) {
        return summaries.at(design);
    }

    @Override
    public Points tellingRuns(double[] design) {
        return robustness.about(design).slice(0, CANDIDATE_RUNS);
    }

    private Summary summarise(double[] design) {
        Points scenarios = robustness.about(design);
        Statistic.Linearised linear = robustness
                .statistic()
                .of(output().model().latent().means(scenarios), robustness.level(), output().sign());
        double[] sizes = Rows.map(linear.weights(), Math::abs);
        // The first points of a Sobol sequence are evenly spread, so the first scenarios are taken, and not some at
        // random.
        double typical = Rows.sum(Rows.map(sizes, size -> size * size)) / Math.max(Double.MIN_NORMAL, Rows.sum(sizes));
        int[] kept = IntStream.range(0, sizes.length)
                .filter(k -> sizes[k] >= 0.25 * typical)
                .limit(NODES)
                .toArray();
        double[] weights = Rows.at(kept, k -> linear.weights()[k]);
        for (double side : new double[] {1, -1}) {
            double all = Arrays.stream(linear.weights())
                    .filter(weight -> side * weight > 0)
                    .sum();
            double some =
                    Arrays.stream(weights).filter(weight -> side * weight > 0).sum();
            Arrays.setAll(weights, k -> side * weights[k] > 0 ? weights[k] * all / some : weights[k]);
        }
        return summary(output().fromLatent(linear.value()), new WeightedPoints(scenarios.select(kept), weights));
    }

    @Override
    public Slope bound(double[] design, double deviations) {
        double value = summary(design).plus(deviations);
        return new Slope(design, value, () -> {
            double[] gradient = new double[design.length];
            Arrays.stream(domain.free()).filter(j -> !domain.isUnordered(j)).forEach(j -> {
                double[] moved = design.clone();
                moved[j] += STEP * domain.widthNear(j, design[j]);
                gradient[j] = (summarise(moved).plus(deviations) - value) / (moved[j] - design[j]);
            });
            return gradient;
        });
    }

    @Override
    public double inUnits(double value) {
        return robustness.statistic() == Statistic.DEVIATION ? Math.max(0, super.inUnits(value)) : super.inUnits(value);
    }
}
