package org.sonde.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sonde.design.FittedCorrelation;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;
import org.sonde.study.table.Reading;

/** The rows in which two inputs were both measured, and the Gaussian copula that fits them. */
final class PairedRows {
    static final int FEWEST = 5;
    private static final int FEWEST_FOR_TAILS = 30;

    /** Fisher's z is sought within this, which is a correlation of 0.9993. */
    private static final double LARGEST_Z = 4;

    private static final int NODES = 24;

    /** Two tests of the tails are made, so each is a little stricter than 1%. */
    private static final double TAIL_ERRORS = 2.8;

    final RecordColumn first;
    final RecordColumn second;

    /** The normal scores of the rows that have two exact values, and of the others. */
    private final List<Score[]> exact = new ArrayList<>();

    private final List<Score[]> bounded = new ArrayList<>();

    /** {@code side} is 1 if the true score is above this one, −1 if it is below, and otherwise 0. */
    private record Score(double value, int side) {}

    PairedRows(RecordColumn first, FittedLaw ofFirst, RecordColumn second, FittedLaw ofSecond) {
        this.first = first;
        this.second = second;
        Map<Integer, Score> others = scores(second, ofSecond);
        scores(first, ofFirst)
                .forEach((line, score) -> Optional.ofNullable(others.get(line))
                        .ifPresent(other -> (score.side == 0 && other.side == 0 ? exact : bounded)
                                .add(new Score[] {score, other})));
    }

    /** By line, under the likeliest law within the recorded range. A zero with a mass of its own is an upper bound. */
    private static Map<Integer, Score> scores(RecordColumn column, FittedLaw fit) {
        Law law =
                fit.likeliest().truncated(fit.gathered().from(), fit.gathered().to());
        Map<Integer, Score> scores = new HashMap<>();
        for (int i = 0; i < column.rows().size(); i++) {
            Reading reading = column.readings().get(i);
            Score score = reading.value() == 0 && fit.zeros() > 0
                    ? new Score(Normal.quantile(law.cdf(0)), -1)
                    : new Score(
                            law.normalScore(reading.value()),
                            reading.side() == Reading.Side.AT ? 0 : reading.side() == Reading.Side.ABOVE ? 1 : -1);
            if (Double.isFinite(score.value)) {
                scores.put(column.rows().get(i).place().line(), score);
            }
        }
        return scores;
    }

    /** The likeliest correlation, given the two laws. Empty if the rows tell next to nothing about it. */
    Optional<FittedCorrelation> correlation() {
        double squares = Rows.sum(Rows.of(exact, row -> row[0].value * row[0].value + row[1].value * row[1].value));
        double products = Rows.sum(Rows.of(exact, row -> row[0].value * row[1].value));
        DoubleUnaryOperator likelihood = z -> {
            double rho = Math.tanh(z);
            double rest = 1 - rho * rho;
            return -0.5 * exact.size() * Math.log(rest)
                    - (squares - 2 * rho * products) / (2 * rest)
                    + Rows.sum(Rows.of(
                            bounded,
                            row -> row[1].side == 0 ? given(row[1], row[0], rho) : given(row[0], row[1], rho)));
        };
        double low = -LARGEST_Z;
        double high = LARGEST_Z;
        double step = 1e-3;
        while (high - low > 1e-7) {
            double middle = 0.5 * (low + high);
            boolean rises = likelihood.applyAsDouble(middle + step) > likelihood.applyAsDouble(middle - step);
            low = rises ? middle : low;
            high = rises ? high : middle;
        }
        double rho = Math.tanh(low);
        // A row of exact values has the information 1 + ρ² about z.
        double information = (2 * likelihood.applyAsDouble(low)
                        - likelihood.applyAsDouble(low + step)
                        - likelihood.applyAsDouble(low - step))
                / (step * step);
        double rows = exact.size()
                + (bounded.isEmpty()
                        ? 0
                        : Math.max(0, Math.min(bounded.size(), information / (1 + rho * rho) - exact.size())));
        return Optional.of(new FittedCorrelation(first.input(), second.input(), rho, rows))
                .filter(any -> rows >= FEWEST);
    }

    /** The logarithm of the probability of a bound, given the other score. Over another bound, it is averaged. */
    private static double given(Score other, Score bound, double rho) {
        DoubleUnaryOperator margin = score -> bound.side * (rho * score - bound.value) / Math.sqrt(1 - rho * rho);
        if (other.side == 0) {
            return Normal.logCdf(margin.applyAsDouble(other.value));
        }
        double tail = Normal.cdf(-other.side * other.value);
        return Math.log(Double.MIN_NORMAL
                + Rows.sum(
                        NODES,
                        k -> Normal.cdf(
                                margin.applyAsDouble(-other.side * Normal.quantile(tail * (k + 0.5) / NODES)))));
    }

    /**
     * Where the two go together more closely than a Gaussian copula allows, if they do. Under that copula, the sum and
     * the difference of two scores are independent.
     */
    Optional<String> tighterTail(double correlation) {
        if (exact.size() < FEWEST_FOR_TAILS || !bounded.isEmpty()) {
            return Optional.empty();
        }
        double[] one = RecordChecks.scores(Rows.of(exact, row -> row[0].value));
        double[] other = RecordChecks.scores(Rows.of(exact, row -> Math.copySign(1, correlation) * row[1].value));
        double[] sums = Rows.of(one.length, i -> one[i] + other[i]);
        double[] gaps = Rows.of(one.length, i -> Math.abs(one[i] - other[i]));
        double least = Math.max(RecordChecks.LEAST_CORRELATION, TAIL_ERRORS / Math.sqrt(one.length - 1));
        double lopsided = Moments.correlation(gaps, sums);
        return Math.abs(lopsided) > least
                ? Optional.of("where '" + first.input() + "' is " + (lopsided < 0 ? "high" : "low"))
                : Optional.of("at their extremes")
                        .filter(any -> Moments.correlation(gaps, Rows.map(sums, Math::abs)) > least);
    }
}
