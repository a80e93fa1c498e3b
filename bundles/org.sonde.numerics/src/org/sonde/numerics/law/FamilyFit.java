package org.sonde.numerics.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * What a record says about the parameters of one family: the likeliest law, and a weighted sample of the posterior. The
 * sample comes from adaptive importance sampling on Sobol points, so it is the same each time.
 */
final class FamilyFit {
    private static final int DRAWS = 2048;
    private static final int FEWEST_ROUNDS = 3;
    private static final int MOST_ROUNDS = 8;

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
     * The mean and the standard deviation of the entries, or of their logarithms: the origin and the unit of the
     * parameters.
     */
    private final double centre;

    private final double unit;
    private final int count;
    private final int size;
    private final Likelihood likelihood;
    private final double[] mode;
    private final Lazy<Sample> sample = new Lazy<>(this::draw);

    /** Laws, with weights that sum to 1. */
    record Sample(List<Distribution> laws, double[] weights) {}

    FamilyFit(Family family, DataRecord data) {
        this.family = family;
        double[] scaled = Rows.map(data.all(), x -> family.logarithmic ? Math.log(x) : x);
        count = scaled.length;
        size = family.keys.size();
        centre = Moments.mean(scaled);
        unit = Math.sqrt(Moments.squares(scaled) / (count - 1));
        likelihood = new Likelihood(data, family.logarithmic, unit);
        double[] bound = Rows.of(size, k -> isShape(k) ? family.largestShape : 20);
        // A wide start holds all the data, whatever outliers they have.
        double[] start = Rows.of(size, k -> k == 1 && family.hasScale ? 1 : 0);
        Slope best = new BoundedBfgs(Rows.map(bound, x -> -x), bound, 1e-14).minimise(this::misfit, start);
        if (!Double.isFinite(best.value())) {
            throw new IllegalArgumentException("no law of this family comes near the data");
        }
        mode = best.point();
        likeliest = at(mode).orElseThrow();
        logLikelihood = logLikelihood(mode);
    }

    private boolean isShape(int parameter) {
        return family.largestShape > 0 && parameter == size - 1;
    }

    private double logScale(double[] parameters) {
        return family.hasScale ? parameters[1] : 0;
    }

    private double shape(double[] parameters) {
        return isShape(size - 1) ? parameters[size - 1] : 0;
    }

    private Optional<Distribution> at(double[] parameters) {
        return family.at(centre + unit * parameters[0], unit * Math.exp(logScale(parameters)), shape(parameters));
    }

    /** The parameters of the likeliest law. */
    Map<String, Double> parameters() {
        return family.named(centre + unit * mode[0], unit * Math.exp(logScale(mode)), shape(mode));
    }

    private double logLikelihood(double[] parameters) {
        return at(parameters).map(likelihood::of).orElse(Double.NEGATIVE_INFINITY);
    }

    private Slope misfit(double[] parameters) {
        double here = logLikelihood(parameters);
        return new Slope(
                parameters,
                -here / count,
                new Lazy<>(() -> Rows.of(size, k -> {
                    double[] moved = parameters.clone();
                    moved[k] += STEP;
                    double ahead = logLikelihood(moved) - here;
                    moved[k] -= 2 * STEP;
                    double behind = here - logLikelihood(moved);
                    // At the edge of what is allowed, only one side has a value.
                    return -Arrays.stream(new double[] {ahead, behind})
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(0)
                            / (STEP * count);
                })));
    }

    Sample posterior() {
        return sample.get();
    }

    /** The location is drawn in units of the drawn scale, since that is how its uncertainty grows. */
    private Sample draw() {
        double[] middle = mode.clone();
        middle[0] = 0;
        double first = 1 / Math.sqrt(count);
        double[][] factor = Rows.matrix(
                size, j -> Rows.of(size, k -> j != k ? 0 : k == 0 && !family.hasScale ? first / unit : first));
        Points uniform = new Sobol(DRAWS, size).uniform(new Seed(1).stream());
        for (int round = 1; ; round++) {
            double[][] drawn = new double[size][DRAWS];
            List<double[]> parameters = new ArrayList<>();
            double[] logWeights = new double[DRAWS];
            for (int i = 0; i < DRAWS; i++) {
                double[] t = Rows.map(uniform.row(i), share -> (2 * share - 1) / Math.sqrt(2 * share * (1 - share)));
                for (int k = 0; k < size; k++) {
                    drawn[k][i] = middle[k] + PROPOSAL_SCALE * Rows.dot(factor[k], t);
                    logWeights[i] += 1.5 * Math.log(2 + t[k] * t[k]);
                }
                double[] point = Rows.column(drawn, i, 1);
                point[0] = mode[0] + point[0] * Math.exp(logScale(point));
                parameters.add(point);
                logWeights[i] += logScale(point)
                        + at(point)
                                .map(law -> likelihood.logPrior(law) + likelihood.of(law))
                                .orElse(Double.NEGATIVE_INFINITY);
            }
            double[] weights = Resampling.weights(logWeights, 1);
            Rows.scale(weights, 1 / Rows.sum(weights));
            if (round == MOST_ROUNDS || round >= FEWEST_ROUNDS && Resampling.effectiveSize(weights) > DRAWS / 4.0) {
                int[] kept = Ranks.where(DRAWS, i -> weights[i] > 0);
                return new Sample(
                        Arrays.stream(kept)
                                .mapToObj(i -> at(parameters.get(i)).orElseThrow())
                                .toList(),
                        Rows.at(kept, i -> weights[i]));
            }
            Arrays.setAll(middle, k -> Rows.dot(weights, drawn[k]));
            factor = factorOf(drawn, middle, weights).orElse(factor);
        }
    }

    /**
     * The Cholesky factor of a weighted sample's covariance. Bounds and a recorded range tie the parameters together.
     */
    private Optional<double[][]> factorOf(double[][] drawn, double[] means, double[] weights) {
        double[][] covariance = Rows.matrix(
                size,
                j -> Rows.of(
                        size,
                        k -> Rows.dot(
                                weights, Rows.of(DRAWS, i -> (drawn[j][i] - means[j]) * (drawn[k][i] - means[k])))));
        return Cholesky.of(covariance, 0).map(found -> Rows.matrix(size, j -> Arrays.copyOf(found.row(j), size)));
    }

    /** Whether, for a record of plain values, a further one has Student's law on the family's scale. */
    boolean isGaussian() {
        return family == Family.NORMAL || family == Family.LOGNORMAL;
    }

    /** The probability that such a value is above x, or is not. */
    double studentTail(double x, boolean above) {
        double t = ((family.logarithmic ? Math.log(Math.max(0, x)) : x) - centre) / (unit * Math.sqrt(1 + 1.0 / count));
        return TDistribution.of(count - 1).cumulativeProbability(above ? -t : t);
    }
}
