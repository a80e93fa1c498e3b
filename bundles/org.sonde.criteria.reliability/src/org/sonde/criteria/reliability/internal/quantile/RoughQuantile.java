package org.sonde.criteria.reliability.internal.quantile;

import java.util.Arrays;
import org.sonde.design.event.InputMeasure;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.NormalMixture;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** Approximate quantiles of a model's mean. They show where to sample for a more accurate estimate. */
final class RoughQuantile {
    private static final int POINTS = 2048;

    /** The share of the points from which the next round's are drawn. */
    private static final double ELITE = 0.1;

    private static final int MOST_ROUNDS = 12;

    private final InputMeasure measure;
    private final OutputModel model;
    private final Seed seed;
    private final Sobol sobol;

    RoughQuantile(InputMeasure measure, OutputModel model, Seed seed) {
        this.measure = measure;
        this.model = model;
        this.seed = seed;
        sobol = new Sobol(POINTS, measure.law().dimension() + 1);
    }

    /** The sample moves into a far tail in rounds, as in the cross-entropy method (Rubinstein, 1997). */
    double at(double level) {
        double sign = level >= 0.5 ? 1 : -1;
        double tail = Math.min(level, 1 - level);
        if (measure.sample().isPresent()) {
            WeightedPoints sample = measure.sample().get();
            return sign * Ranks.upperQuantile(outputs(sample.points(), sign), sample.weights(), tail);
        }
        NormalMixture proposal = NormalMixture.standard(measure.law().dimension());
        for (int round = 1; ; round++) {
            Points scores = proposal.transform(sobol.uniform(seed.derive(round).stream()));
            double[] values = outputs(measure.law().fromStandardNormal(scores), sign);
            double quantile = Ranks.upperQuantile(values, proposal.likelihoodRatios(scores), tail * POINTS);
            int[] elite = Arrays.copyOfRange(Ranks.rising(values), (int) ((1 - ELITE) * POINTS), POINTS);
            if (quantile <= values[elite[elite.length / 2]] || round == MOST_ROUNDS) {
                return sign * quantile;
            }
            proposal = NormalMixture.covering(
                    scores.select(elite), seed.derive("clusters").derive(round));
        }
    }

    /**
     * The standard deviation of a normal law that matches either the output's central 68% or its tail up to the
     * quantile, whichever gives more. Unlike the size of the quantile, it does not depend on where the output's zero
     * lies.
     */
    double scatter(double level, double quantile) {
        double middle = 0.5 * (at(Normal.cdf(1)) - at(Normal.cdf(-1)));
        return Math.max(middle, Math.abs(quantile - at(0.5)) / Math.max(1, Math.abs(Normal.quantile(level))));
    }

    private double[] outputs(Points points, double sign) {
        double[] outputs = model.medians(points);
        Rows.scale(outputs, sign);
        return outputs;
    }
}
