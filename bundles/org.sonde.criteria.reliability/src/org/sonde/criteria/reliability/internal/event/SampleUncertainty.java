package org.sonde.criteria.reliability.internal.event;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Estimate;
import org.sonde.design.verification.PointKey;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * What other draws of a user's sample would have given for a probability. The rows' weights are drawn by the Bayesian
 * bootstrap (Rubin, 1981). That cannot show a row worse than all the others, so the upper end has one more row. Its
 * reliability index lies below the least by as much as the lowest indices lie apart, as in Hill's (1975) estimator.
 *
 * @param inputs the indices of those that the sample has
 */
record SampleUncertainty(Points rows, int[] inputs, boolean whole) {
    private static final int DRAWS = 1000;

    /** Only so many rows get weights of their own. The sum of the others is nearly normal. */
    private static final int LEADING = 200;

    /** Empty if there is no sample, or if it has weights and so is not made of draws. */
    static Optional<SampleUncertainty> of(InputSpace space) {
        boolean whole = space.sample().isPresent();
        int[] inputs = (whole ? space.names() : space.sampledInputs())
                .stream().mapToInt(space.names()::indexOf).toArray();
        return space.sample()
                .or(space::partialSample)
                .filter(sample -> Moments.extent(sample.weights()) == 0)
                .map(sample -> new SampleUncertainty(sample.points(), inputs, whole));
    }

    /** The probability that the integral is of, with its 95% interval. */
    Estimate interval(Integral integral, Seed seed) {
        double[] given = Ranks.sorted(Arrays.stream(probabilities(integral))
                .filter(chance -> chance > 0)
                .toArray());
        double[] leading = Arrays.copyOfRange(given, Math.max(0, given.length - LEADING), given.length);
        double[] rest = Arrays.copyOf(given, given.length - leading.length);
        double sum = Rows.sum(rest);
        double sd = Math.sqrt(Math.max(0, Rows.dot(rest, rest) - sum * sum / rows.size()));
        RandomStream random = seed.stream();
        double[] seen = Rows.of(
                DRAWS,
                k -> Math.max(
                                0,
                                Rows.sum(Rows.map(leading, chance -> chance * exponential(random)))
                                        + sum
                                        + sd * random.normal())
                        / rows.size());
        double[] withAnother =
                Rows.map(seen, each -> each + exponential(random) * worseRow(leading, random) / rows.size());
        double value = integral.value();
        return new Estimate(
                value,
                Estimate.among(value, seen).lower(),
                Math.min(1, Estimate.among(value, withAnother).upper()));
    }

    /** The probability of the event, given each row. */
    private double[] probabilities(Integral integral) {
        if (whole) {
            return Rows.map(integral.zScores(), z -> z > 0 ? 1 : 0);
        }
        double[] terms = integral.terms();
        // The integral's value comes from more points than it has kept.
        Rows.scale(terms, integral.value() / Math.max(Double.MIN_NORMAL, Rows.sum(terms)));
        Map<PointKey, Double> sums = new HashMap<>();
        IntStream.range(0, terms.length)
                .forEach(i -> sums.merge(
                        PointKey.of(Rows.select(integral.points().points().row(i), inputs)), terms[i], Double::sum));
        List<PointKey> keys =
                rows.rows().stream().map(PointKey::of).filter(sums::containsKey).toList();
        Map<PointKey, Long> repeats = keys.stream().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        return Rows.of(keys, key -> sums.getOrDefault(key, 0.0) * rows.size() / repeats.getOrDefault(key, 1L));
    }

    /** One draw of the probability given the next row beyond the worst. With no spacing to go by, that row fails. */
    private double worseRow(double[] rising, RandomStream random) {
        int spacings = Math.min(rising.length - 1, (int) Math.sqrt(rows.size()));
        if (spacings < 1 || rising[rising.length - 1] >= 1) {
            return 1;
        }
        double[] scores = Rows.of(spacings + 1, k -> Normal.quantile(rising[rising.length - 1 - k]));
        double excess = Rows.sum(Rows.map(scores, score -> score - scores[spacings]));
        double gamma = Rows.sum(Rows.of(spacings, k -> exponential(random)));
        return Normal.cdf(scores[0] + excess / gamma * exponential(random));
    }

    private static double exponential(RandomStream random) {
        return -Math.log(random.uniform());
    }
}
