package org.sonde.criteria.reliability.internal.event;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * What few measurements leave in doubt about an answer. The answer itself is under the inputs' predictive laws, which
 * average over the laws that the data allow. Here it is found under each of those laws, on the same model, so no run is
 * needed.
 */
public record DataUncertainty(List<Input> inputs, JointLaw predictive, boolean correlated) {
    private static final int LAWS = 1000;
    private static final int POINTS = 4096;

    /** Empty if no input is fitted to data. */
    public static Optional<DataUncertainty> of(InputSpace space) {
        return Optional.of(space)
                .filter(any -> space.sample().isEmpty()
                        && space.inputs().stream().anyMatch(input -> input.fit().isPresent()))
                .map(any -> new DataUncertainty(space.inputs(), space.measure(), space.isCorrelated()));
    }

    private IntStream fitted() {
        return IntStream.range(0, inputs.size()).filter(j -> inputs.get(j).fit().isPresent());
    }

    /** The inputs under the likeliest laws. */
    public InputMeasure likeliest() {
        return under(fitted().boxed()
                .collect(Collectors.toMap(
                        j -> j, j -> inputs.get(j).fit().orElseThrow().likeliest())));
    }

    public InputMeasure under(Map<Integer, Law> laws) {
        return new InputMeasure(predictive.with(laws), Optional.empty());
    }

    /** Equally likely laws of the fitted inputs, by index. */
    public List<Map<Integer, Law>> draws(int count, Seed seed) {
        List<Map<Integer, Law>> draws =
                Stream.<Map<Integer, Law>>generate(TreeMap::new).limit(count).toList();
        fitted().forEach(j -> {
            List<Law> laws = inputs.get(j).fit().orElseThrow().draws(count, seed.derive(j).stream());
            IntStream.range(0, count).forEach(k -> draws.get(k).put(j, laws.get(k)));
        });
        return draws;
    }

    /** The central 95% of a probability over the laws. The integral's points are reweighted for each. */
    public List<Double> interval(Integral integral, EventModel model, Seed seed) {
        WeightedPoints kept = integral.thin(POINTS, Normal::cdf, seed.derive("points"));
        double[] terms = model.zScores(kept.points());
        double[] base = logDensities(
                fitted().boxed()
                        .collect(Collectors.toMap(
                                j -> j, j -> inputs.get(j).law().orElseThrow())),
                kept.points());
        Arrays.setAll(terms, i -> kept.weight(i) * Normal.cdf(integral.opposite() ? -terms[i] : terms[i]));
        List<Map<Integer, Law>> draws = draws(LAWS, seed);
        return central(Parallel.doubles(LAWS, k -> {
            double[] own = logDensities(draws.get(k), kept.points());
            double rarer = Math.min(
                    1,
                    IntStream.range(0, terms.length)
                            .filter(i -> Double.isFinite(base[i]))
                            .mapToDouble(i -> terms[i] * Math.exp(own[i] - base[i]))
                            .sum());
            return integral.opposite() ? 1 - rarer : rarer;
        }));
    }

    /** The joint density at each point, but for the factors of the inputs that are not fitted. */
    private double[] logDensities(Map<Integer, Law> laws, Points points) {
        double[] sums = new double[points.size()];
        laws.forEach((j, law) -> Arrays.setAll(sums, i -> sums[i] + Math.log(law.density(points.get(i, j)))));
        if (correlated) {
            JointLaw joint = predictive.with(laws);
            Points independent = joint.toStandardNormal(points);
            double[][] scores = joint.normalScores(points);
            for (int j = 0; j < scores.length; j++) {
                Rows.addSquares(sums, 0.5, scores[j]);
                Rows.addSquares(sums, -0.5, independent.column(j));
            }
        }
        return sums;
    }

    /** The 2.5% and 97.5% quantiles of some answers. */
    public static List<Double> central(double[] answers) {
        double[] sorted = Ranks.sorted(answers);
        return List.of(Ranks.quantile(sorted, 0.025), Ranks.quantile(sorted, 0.975));
    }

    /** The answer under the likeliest laws, and the data's share of the squared widths of the two intervals. */
    public static List<Figure> figures(double atFittedLaws, List<Double> ofData, Estimate ofModel) {
        double data = Math.pow(ofData.get(1) - ofData.get(0), 2);
        double both = data + Math.pow(ofModel.upper() - ofModel.lower(), 2);
        return List.of(
                new Figure("at-fitted-laws", "With the likeliest laws taken as true:", atFittedLaws, 3),
                new Figure(
                        "data-share",
                        "Share of the doubt that comes from the data, and not from the model:",
                        both > 0 ? data / both : 0,
                        2));
    }
}
