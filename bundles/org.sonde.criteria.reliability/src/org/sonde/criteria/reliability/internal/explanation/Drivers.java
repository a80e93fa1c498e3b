package org.sonde.criteria.reliability.internal.explanation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;

/**
 * Which inputs drive an event: those whose normal score changes most when the event holds. Given the event, a score has
 * a mean μ and a variance σ² in place of 0 and 1, and an input's share is proportional to μ² + |σ² − 1|. For a linear
 * limit state that is exactly the importance factor α² of FORM. It also detects inputs that matter at both ends or in a
 * band. Of a correlated input, only the part that the others do not explain is taken. That gives FORM's γ² (Der
 * Kiureghian, 2005).
 */
public final class Drivers {
    private static final int MOST_BARS = 6;

    /** An end of an input's law counts if its gain is this share of the other end's, and so many standard errors. */
    private static final double LEAST_SHARE = 0.1;

    private static final double LEAST_ERRORS = 3;
    private static final double LEAST_UNEXPLAINED = 0.01;

    private Drivers() {}

    /** {@code side} says which of the input's values the event favours. */
    private record Shift(Input input, double size, String side) {
        Shift(Input input, double mean, double variance, String side) {
            this(input, mean * mean + Math.abs(variance - 1), side);
        }

        Shift times(double factor) {
            return new Shift(input, factor * size, side);
        }
    }

    /** The inverse of the scores' correlations. A sample's columns that follow from each other count as independent. */
    private static double[][] precision(InputMeasure measure, double[][] scores, WeightedPoints all) {
        double[][] correlation = measure.sample().isEmpty()
                ? measure.law().correlation()
                : Rows.matrix(
                        scores.length,
                        j -> Rows.of(scores.length, k -> j == k ? 1 : all.integrate(i -> scores[j][i] * scores[k][i])));
        double[][] identity = Rows.matrix(scores.length, j -> Rows.with(new double[scores.length], j, 1));
        return Cholesky.of(correlation, measure.sample().isEmpty() ? 0 : LEAST_UNEXPLAINED)
                .map(factor -> Rows.matrix(identity, unit -> factor.solveUpper(factor.solveLower(unit))))
                .orElse(identity);
    }

    /** The table for the integral's own event, which is the rarer of the event and its complement. */
    public static Detail table(List<Input> inputs, InputMeasure measure, Integral integral, String event) {
        Points points = integral.points().points();
        double[][] own = scores(measure, integral);
        double[][] precision = precision(measure, own, integral.points());
        IntPredicate smooth = j -> !inputs.get(j).isDiscrete();
        double[][] scores = Rows.matrix(own.length, j -> {
            double[] part = new double[points.size()];
            Rows.addCombination(part, Rows.map(precision[j], entry -> entry / Math.sqrt(precision[j][j])), own);
            return smooth.test(j) ? part : own[j];
        });
        WeightedPoints given = WeightedPoints.normalised(points, integral.terms());
        List<Shift> shifts = IntStream.range(0, inputs.size())
                .filter(j -> !inputs.get(j).isConstant())
                .mapToObj(j -> shift(
                                inputs.get(j),
                                points.column(j),
                                scores[j],
                                given,
                                measure.sample().map(any -> integral.points()))
                        .times(smooth.test(j) ? precision[j][j] : 1))
                .sorted(Comparator.comparingDouble(Shift::size).reversed())
                .toList();
        double total = Math.max(Double.MIN_NORMAL, Rows.sum(Rows.of(shifts, Shift::size)));
        // For an input that hardly matters, "high" or "low" would be sampling noise, so it is left out.
        return DetailBuilder.of(shifts)
                .text("input", "Input", shift -> shift.input().name())
                .share("share", "Share", shift -> shift.size() / total)
                .text("when", "When it is", shift -> shift.size() > 0.01 * total ? shift.side() : "")
                .build(
                        "drivers",
                        (integral.opposite() ? "Inputs that prevent " : "Inputs that drive ") + event,
                        "Each share tells how far that input is from its usual values when this happens.");
    }

    /** The normal scores of an integral's points, by input. */
    static double[][] scores(InputMeasure measure, Integral integral) {
        WeightedPoints all = integral.points();
        return measure.sample().isPresent()
                ? Rows.matrix(
                        Rows.columns(all.points()),
                        column -> standardised(Ranks.normalScores(column, all.weights()), all))
                : measure.law().normalScores(all.points());
    }

    /** The greatest shares of a {@link #table}, as bars. */
    public static Plot plot(Detail table) {
        List<List<Object>> rows =
                table.rows().subList(0, Math.min(MOST_BARS, table.rows().size()));
        return new Plot(
                table.title(),
                "An input's share is great if it is far from its usual values when this happens. Less scatter in that input changes the answer most."
                        + (rows.size() < table.rows().size()
                                ? " The other " + (table.rows().size() - rows.size()) + " inputs have smaller shares."
                                : ""),
                "Input",
                "Share (%)",
                List.of(new Plot.Bars(
                        "",
                        Plot.Role.ANSWER,
                        Lists.map(rows, row -> row.get(0).toString()),
                        rows.stream()
                                .map(row -> 100 * (Double) row.get(1))
                                .map(share -> new Estimate(share, share, share))
                                .toList())));
    }

    private static Shift shift(
            Input input, double[] values, double[] scores, WeightedPoints given, Optional<WeightedPoints> sample) {
        Law law = input.lawOrUniform();
        if (!input.choices().isEmpty()) {
            // Choices have no order. Twice the Kullback–Leibler divergence is μ² for a normal law that is shifted by μ.
            ToDoubleFunction<Double> term = level -> {
                double share = given.integrate(i -> values[i] == level ? 1 : 0);
                return share > 0 && law.density(level) > 0 ? 2 * share * Math.log(share / law.density(level)) : 0;
            };
            List<Double> levels = input.kind().levels();
            return new Shift(
                    input,
                    Math.sqrt(Math.max(0, Rows.sum(Rows.of(levels, term)))),
                    1,
                    input.shown(Collections.max(levels, Comparator.comparingDouble(term)))
                            .toString());
        }
        if (sample.isPresent()) {
            return shift(input, scores, given, sample.get().integrate(i -> squareAbove(scores[i])));
        }
        if (!law.isDiscrete()) {
            return shift(input, scores, given, 0.5);
        }
        // The scores of a few values have neither the mean 0 nor the variance 1.
        List<Double> levels = Lists.filter(input.kind().levels(), level -> law.density(level) > 0);
        ToDoubleFunction<DoubleUnaryOperator> expected = function ->
                Rows.sum(Rows.of(levels, level -> law.density(level) * function.applyAsDouble(law.normalScore(level))));
        double mean = expected.applyAsDouble(score -> score);
        double sd = Math.sqrt(Math.max(Double.MIN_NORMAL, expected.applyAsDouble(score -> Math.pow(score - mean, 2))));
        return shift(
                input,
                Rows.map(scores, score -> (score - mean) / sd),
                given,
                expected.applyAsDouble(score -> squareAbove((score - mean) / sd)));
    }

    /**
     * The side comes from what each end of the law gains when the event holds: the change in the mean square of the
     * scores above 0, and of those below. If the event grows likelier as the input falls, the low end gains and the
     * high end cannot, by Chebyshev's inequality for monotone functions. The variance cannot tell that: it also grows
     * for a strength that matters in only one of several ways to fail.
     *
     * @param scores of mean 0 and variance 1, unless the event is given
     * @param usualAbove the part of that variance that comes from the scores above 0
     */
    private static Shift shift(Input input, double[] scores, WeightedPoints given, double usualAbove) {
        double mean = given.integrate(i -> scores[i]);
        Gain high = Gain.of(given, i -> squareAbove(scores[i]), usualAbove);
        Gain low = Gain.of(given, i -> squareAbove(-scores[i]), 1 - usualAbove);
        String side = high.value() > low.value() ? "high" : "low";
        if (high.value() * low.value() > 0 && high.countsBeside(low) && low.countsBeside(high)) {
            side = high.value() > 0 ? "high or low" : "middling";
        }
        return new Shift(input, mean, given.integrate(i -> (scores[i] - mean) * (scores[i] - mean)), side);
    }

    private static double squareAbove(double score) {
        return score > 0 ? score * score : 0;
    }

    /** How far a weighted mean is above its usual value, and its standard error. */
    private record Gain(double value, double error) {
        static Gain of(WeightedPoints given, IntToDoubleFunction term, double usual) {
            double mean = given.integrate(term);
            return new Gain(
                    mean - usual,
                    Math.sqrt(given.integrate(i -> given.weight(i) * Math.pow(term.applyAsDouble(i) - mean, 2))));
        }

        boolean countsBeside(Gain other) {
            return Math.abs(value) > Math.max(LEAST_SHARE * Math.abs(other.value), LEAST_ERRORS * error);
        }
    }

    /** Rescales to mean 0 and variance 1. The scores of a finite sample vary less, above all with ties. */
    private static double[] standardised(double[] scores, WeightedPoints over) {
        double mean = over.integrate(i -> scores[i]);
        double sd = Math.sqrt(over.integrate(i -> (scores[i] - mean) * (scores[i] - mean)));
        return Rows.map(scores, score -> sd > 0 ? (score - mean) / sd : 0);
    }
}
