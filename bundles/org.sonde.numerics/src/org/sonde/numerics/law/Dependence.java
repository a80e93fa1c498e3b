package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * The correlation of two inputs under a Gaussian copula, as a function of that of their normal scores (Nataf's model).
 * By Mehler's formula it is a power series, whose coefficients are the products of the two inputs' coefficients in
 * Hermite polynomials.
 */
public final class Dependence {
    private static final int TERMS = 200;
    private static final int NODES = 4001;
    private static final double[] SCORES = IntStream.range(0, NODES)
            .mapToDouble(i -> Law.LARGEST_SCORE * (2.0 * i / (NODES - 1) - 1))
            .toArray();
    private static final double[] WEIGHTS = Arrays.stream(SCORES)
            .map(score -> Normal.density(score) * (SCORES[1] - SCORES[0]))
            .toArray();

    private final double[] series = new double[TERMS];
    private final double least;
    private final double greatest;

    private Dependence(DoubleUnaryOperator first, DoubleUnaryOperator second) {
        double[] one = standardised(first);
        double[] other = standardised(second);
        greatest = IntStream.range(0, NODES)
                .mapToDouble(i -> WEIGHTS[i] * one[i] * other[i])
                .sum();
        least = IntStream.range(0, NODES)
                .mapToDouble(i -> WEIGHTS[i] * one[i] * other[NODES - 1 - i])
                .sum();
        double[] before = new double[NODES];
        double[] weighted = WEIGHTS.clone();
        for (int k = 1; k < TERMS; k++) {
            for (int i = 0; i < NODES; i++) {
                double next = (SCORES[i] * weighted[i] - Math.sqrt(k - 1) * before[i]) / Math.sqrt(k);
                before[i] = weighted[i];
                weighted[i] = next;
            }
            series[k] = Rows.dot(weighted, one) * Rows.dot(weighted, other);
        }
    }

    /** Pearson's correlation, of the values themselves. */
    public static Dependence ofValues(Law first, Law second) {
        return new Dependence(first::fromNormalScore, second::fromNormalScore);
    }

    /** Spearman's correlation, of their ranks. Equal values share their mean rank. */
    public static Dependence ofRanks(Law first, Law second) {
        return new Dependence(rank(first), rank(second));
    }

    private static DoubleUnaryOperator rank(Law law) {
        return score -> Normal.cdf(law.isDiscrete() ? law.normalScore(law.fromNormalScore(score)) : score);
    }

    private static double[] standardised(DoubleUnaryOperator ofScore) {
        double[] values = Arrays.stream(SCORES).map(ofScore).toArray();
        double mean = Rows.dot(WEIGHTS, values);
        double sd = Math.sqrt(Rows.dot(
                WEIGHTS,
                Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .toArray()));
        return Arrays.stream(values).map(value -> (value - mean) / sd).toArray();
    }

    /** The least correlation that the two laws can have. */
    public double least() {
        return least;
    }

    public double greatest() {
        return greatest;
    }

    /** The correlation of the normal scores that gives a correlation between the least and the greatest. */
    public double ofScores(double correlation) {
        double low = -1;
        double high = 1;
        while (high - low > 1e-12) {
            double middle = 0.5 * (low + high);
            double sum = 0;
            for (int k = TERMS - 1; k > 0; k--) {
                sum = (sum + series[k]) * middle;
            }
            if (sum < correlation) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return 0.5 * (low + high);
    }
}
