package org.sonde.criteria.inference.internal.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Input;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/** The posterior of each input, and of each pair. */
public record PosteriorPlots(InputPosterior posterior) {
    private static final int BINS = 30;
    private static final int DOTS = 600;
    /** All the pairs of six inputs. Of more, those that are most correlated are drawn. */
    private static final int MOST_PAIRS = 15;

    public List<Plot> all() {
        int[] inputs = Arrays.stream(posterior.misfit().varying())
                .filter(j -> input(j).choices().isEmpty())
                .toArray();
        List<int[]> pairs = Arrays.stream(inputs)
                .boxed()
                .flatMap(first -> Arrays.stream(inputs)
                        .filter(second -> second > first)
                        .mapToObj(second -> new int[] {first, second}))
                .sorted(Comparator.comparingDouble(pair -> -Math.abs(correlation(pair[0], pair[1]))))
                .limit(MOST_PAIRS)
                .toList();
        return Lists.concat(Lists.at(inputs, this::marginal), Lists.map(pairs, pair -> pair(pair[0], pair[1])));
    }

    private Input input(int index) {
        return posterior.space().inputs().get(index);
    }

    /** Whether an input is drawn on a logarithmic axis: it has such a scale, and its posterior spans a decade. */
    private boolean isWide(int index) {
        Estimate estimate = posterior.estimate(index);
        return input(index).isLogarithmic() && estimate.upper() > 10 * estimate.lower();
    }

    private Plot marginal(int index) {
        boolean wide = isWide(index);
        DoubleUnaryOperator toAxis = wide ? Math::log : DoubleUnaryOperator.identity();
        DoubleUnaryOperator fromAxis = wide ? Math::exp : DoubleUnaryOperator.identity();
        double[] values = Arrays.stream(posterior.inputs().column(index))
                .map(toAxis)
                .sorted()
                .toArray();
        double extent = values[values.length - 1] - values[0];
        double width = (extent > 0 ? extent : Math.max(1, Math.abs(values[0])) / BINS) / BINS;
        double[] shares = Ranks.histogram(
                values,
                i -> 100.0 / values.length,
                values[0],
                Math.max(values[values.length - 1], values[0] + BINS * width),
                BINS);
        IntToDoubleFunction edge = k -> fromAxis.applyAsDouble(values[0] + k * width);
        double[] x = Rows.of(2 * BINS, k -> edge.applyAsDouble((k + 1) / 2));
        double[] y = Rows.of(2 * BINS, k -> shares[k / 2]);
        Law prior = input(index).lawOrUniform();
        double[] before = Rows.of(
                2 * BINS, k -> 100 * (prior.cdf(edge.applyAsDouble(k / 2 + 1)) - prior.cdf(edge.applyAsDouble(k / 2))));
        return new Plot(
                "Posterior of " + input(index).name(),
                "The probability of each interval, given the measurements. The dashed line is the same before them: where it is far lower, they have told much.",
                input(index).label(),
                "Probability (%)",
                List.of(
                        new Plot.Band("", x, new double[x.length], y),
                        new Plot.Curve("Posterior", Plot.Role.ANSWER, x, y),
                        new Plot.Curve("Prior", Plot.Role.CONTRAST, x, before)),
                wide,
                false);
    }

    private Plot pair(int first, int second) {
        Points dots = posterior.inputs().slice(0, DOTS);
        double[] best = posterior.best();
        return new Plot(
                "Posterior of " + input(first).name() + " and " + input(second).name(),
                "Each dot is equally likely. A thin cloud means that a change in one input can make up for a change in the other. Their correlation is "
                        + String.format(Locale.ROOT, "%.2f", correlation(first, second)) + ".",
                input(first).label(),
                input(second).label(),
                List.of(
                        new Plot.Dots("Posterior", Plot.Role.BACKGROUND, dots.column(first), dots.column(second)),
                        new Plot.Dots(
                                "Best fit", Plot.Role.CONTRAST, new double[] {best[first]}, new double[] {best[second]
                                })),
                isWide(first),
                isWide(second));
    }

    private double correlation(int first, int second) {
        double[] one = posterior.inputs().column(first);
        double[] other = posterior.inputs().column(second);
        double oneMean = Moments.mean(one);
        double otherMean = Moments.mean(other);
        double scale = Math.sqrt(Moments.squares(one) * Moments.squares(other));
        return scale > 0 ? Rows.sum(one.length, i -> (one[i] - oneMean) * (other[i] - otherMean)) / scale : 0;
    }
}
