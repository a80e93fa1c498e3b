package org.sonde.criteria.reliability.internal.event;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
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
public record DataUncertainty(InputSpace space) {
    private static final int LAWS = 1000;
    private static final int POINTS = 4096;

    /** Empty if no input is fitted to data. */
    public static Optional<DataUncertainty> of(InputSpace space) {
        return Optional.of(space)
                .filter(any -> space.sample().isEmpty()
                        && space.inputs().stream().anyMatch(input -> input.fit().isPresent()))
                .map(DataUncertainty::new);
    }

    /** One law for each fitted input. */
    private JointDraws.Draw under(Function<FittedLaw, Law> choice) {
        Map<Integer, Law> laws = new TreeMap<>();
        IntStream.range(0, space.dimension())
                .forEach(j -> space.inputs().get(j).fit().ifPresent(fit -> laws.put(j, choice.apply(fit))));
        return new JointDraws.Draw(space.measure().with(laws), laws);
    }

    /** The inputs under the likeliest laws. */
    public InputMeasure likeliest() {
        return new InputMeasure(under(FittedLaw::likeliest).joint(), Optional.empty());
    }

    /** The inputs under equally likely laws. */
    public List<InputMeasure> draws(int count, Seed seed) {
        return Lists.map(
                new JointDraws(space).draw(count, seed), draw -> new InputMeasure(draw.joint(), Optional.empty()));
    }

    /** The central 95% of a probability over the laws. The integral's points are reweighted for each. */
    public List<Double> interval(Integral integral, EventModel model, Seed seed) {
        WeightedPoints kept = integral.thin(POINTS, Normal::cdf, seed.derive("points"));
        double[] terms = model.zScores(kept.points());
        double[] base = logDensities(under(FittedLaw::predictive), kept.points());
        Arrays.setAll(terms, i -> kept.weight(i) * Normal.cdf(integral.opposite() ? -terms[i] : terms[i]));
        List<JointDraws.Draw> draws = new JointDraws(space).draw(LAWS, seed);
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
    private double[] logDensities(JointDraws.Draw draw, Points points) {
        double[] sums = new double[points.size()];
        draw.laws().forEach((j, law) -> Arrays.setAll(sums, i -> sums[i] + Math.log(law.density(points.get(i, j)))));
        if (space.isCorrelated()) {
            Rows.addScaled(sums, 1, draw.joint().logCopulaDensities(points));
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
