package org.sonde.numerics.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * What some data say about the parameters of one family: the likeliest law, and a weighted sample of the posterior. The
 * sample comes from adaptive importance sampling on Sobol points, so it is the same each time.
 */
final class FamilyFit {
    private static final int DRAWS = 2048;
    private static final int ROUNDS = 3;
    private static final double STEP = 1e-5;

    /**
     * The proposal is Student's with two degrees of freedom, whose tails are heavier than the posterior's from three
     * values on.
     */
    private static final double PROPOSAL_SCALE = 0.9;

    final Family family;
    final Distribution likeliest;
    final double logLikelihood;

    /**
     * The mean and the standard deviation of the data, or of their logarithms: the origin and the unit of the
     * parameters.
     */
    private final double centre;

    private final double unit;
    private final double[] data;
    private final double[] mode;
    private final Lazy<Sample> sample = new Lazy<>(this::draw);

    /** Laws, with weights that sum to 1. */
    record Sample(List<Distribution> laws, double[] weights) {}

    FamilyFit(Family family, double[] data) {
        this.family = family;
        this.data = data;
        double[] scaled = Arrays.stream(data)
                .map(x -> family.logarithmic ? Math.log(x) : x)
                .toArray();
        centre = Moments.mean(scaled);
        unit = Math.sqrt(Moments.squares(scaled) / (data.length - 1));
        double[] bound = new double[family.parameters];
        Arrays.fill(bound, 20);
        // A wide start holds all the data, whatever outliers they have.
        double[] start = Arrays.copyOf(new double[] {0, 1, 0}, family.parameters);
        Slope best = new BoundedBfgs(Arrays.stream(bound).map(x -> -x).toArray(), bound, 1e-13)
                .minimise(this::misfit, start);
        if (!Double.isFinite(best.value())) {
            throw new IllegalArgumentException("no law of this family comes near the data");
        }
        mode = best.point();
        likeliest = at(mode).orElseThrow();
        logLikelihood = logLikelihood(mode);
    }

    private Optional<Distribution> at(double[] parameters) {
        return family.at(
                centre + unit * parameters[0],
                parameters.length > 1 ? unit * Math.exp(parameters[1]) : 1,
                parameters.length > 2 ? parameters[2] : 0);
    }

    private double logLikelihood(double[] parameters) {
        double sum = at(parameters)
                .map(law ->
                        Arrays.stream(data).map(x -> Math.log(law.density(x))).sum())
                .orElse(Double.NaN);
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    private Slope misfit(double[] parameters) {
        double here = logLikelihood(parameters);
        return new Slope(
                parameters,
                -here / data.length,
                new Lazy<>(() -> IntStream.range(0, parameters.length)
                        .mapToDouble(k -> {
                            double[] moved = parameters.clone();
                            moved[k] += STEP;
                            double ahead = logLikelihood(moved);
                            moved[k] -= 2 * STEP;
                            double slope = (logLikelihood(moved) - ahead) / (2 * STEP * data.length);
                            return Double.isFinite(slope) ? slope : 0;
                        })
                        .toArray()));
    }

    Sample posterior() {
        return sample.get();
    }

    /** The location is drawn in units of the drawn scale, since that is how its uncertainty grows. */
    private Sample draw() {
        int size = family.parameters;
        double[] middle = mode.clone();
        middle[0] = 0;
        double[] spread = new double[size];
        Arrays.setAll(spread, k -> (size == 1 ? 1 / unit : 1) / Math.sqrt(data.length));
        Points uniform = new Sobol(DRAWS, size).uniform(new Seed(1).stream());
        for (int round = 1; ; round++) {
            double[][] drawn = new double[size][DRAWS];
            List<double[]> parameters = new ArrayList<>();
            double[] logWeights = new double[DRAWS];
            for (int i = 0; i < DRAWS; i++) {
                for (int k = 0; k < size; k++) {
                    double share = uniform.get(i, k);
                    double t = (2 * share - 1) / Math.sqrt(2 * share * (1 - share));
                    drawn[k][i] = middle[k] + PROPOSAL_SCALE * spread[k] * t;
                    logWeights[i] += 1.5 * Math.log(2 + t * t);
                }
                double[] point = Rows.column(drawn, i, 1);
                double logScale = size > 1 ? point[1] : 0;
                point[0] = mode[0] + point[0] * Math.exp(logScale);
                parameters.add(point);
                logWeights[i] += logScale + logLikelihood(point);
            }
            double[] weights = Resampling.weights(logWeights, 1);
            Rows.scale(weights, 1 / Arrays.stream(weights).sum());
            if (round == ROUNDS) {
                int[] kept =
                        IntStream.range(0, DRAWS).filter(i -> weights[i] > 0).toArray();
                return new Sample(
                        Arrays.stream(kept)
                                .mapToObj(i -> at(parameters.get(i)).orElseThrow())
                                .toList(),
                        Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray());
            }
            for (int k = 0; k < size; k++) {
                double mean = Rows.dot(weights, drawn[k]);
                middle[k] = mean;
                spread[k] = Math.sqrt(Rows.dot(
                        weights,
                        Arrays.stream(drawn[k])
                                .map(x -> (x - mean) * (x - mean))
                                .toArray()));
            }
        }
    }

    /**
     * The probability that a further value is above x, or is not. For a normal or a lognormal law it is Student's, with
     * n − 1 degrees of freedom.
     */
    double predictiveTail(double x, boolean above) {
        if (family == Family.NORMAL || family == Family.LOGNORMAL) {
            double t = ((family.logarithmic ? Math.log(Math.max(0, x)) : x) - centre)
                    / (unit * Math.sqrt(1 + 1.0 / data.length));
            return TDistribution.of(data.length - 1).cumulativeProbability(above ? -t : t);
        }
        Sample laws = posterior();
        double sum = 0;
        for (int k = 0; k < laws.weights.length; k++) {
            sum += laws.weights[k]
                    * (above ? laws.laws.get(k).survival(x) : laws.laws.get(k).cdf(x));
        }
        return sum;
    }
}
