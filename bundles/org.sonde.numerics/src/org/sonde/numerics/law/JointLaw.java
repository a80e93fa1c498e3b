package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/** The laws of several inputs, joined by a Gaussian copula. */
public final class JointLaw {
    private final List<Law> marginals;
    private final Cholesky copula;

    private JointLaw(List<Law> marginals, Cholesky copula) {
        this.marginals = List.copyOf(marginals);
        this.copula = copula;
    }

    public static JointLaw independent(List<Law> marginals) {
        return of(marginals, CommonOps_DDRM.identity(marginals.size()).get2DData());
    }

    /**
     * Joins the laws.
     *
     * @param correlation of the inputs' normal scores
     * @throws IllegalArgumentException if the matrix is not positive definite
     */
    public static JointLaw of(List<Law> marginals, double[][] correlation) {
        return new JointLaw(
                marginals,
                Cholesky.of(correlation, 1e-12)
                        .orElseThrow(
                                () -> new IllegalArgumentException("the correlation matrix is not positive definite")));
    }

    /** The same copula, with other laws for some inputs, which are given by index. */
    public JointLaw with(Map<Integer, Law> others) {
        return new JointLaw(
                IntStream.range(0, dimension())
                        .mapToObj(j -> others.getOrDefault(j, marginals.get(j)))
                        .toList(),
                copula);
    }

    public int dimension() {
        return marginals.size();
    }

    /** Maps independent standard normal variables to inputs that follow this law. */
    public Points fromStandardNormal(Points independent) {
        return fromStandardNormal(independent, Law.LARGEST_SCORE);
    }

    /** The same, with each input's normal score limited to ± {@code largestScore}. */
    public Points fromStandardNormal(Points independent, double largestScore) {
        double[][] scores = new double[dimension()][];
        Arrays.setAll(scores, independent::column);
        double[][] values = new double[dimension()][independent.size()];
        for (int j = 0; j < values.length; j++) {
            double[] column = values[j];
            double[] row = copula.row(j);
            // Most inputs are independent, and there may be a hundred.
            if (row[j] == 1) {
                System.arraycopy(scores[j], 0, column, 0, column.length);
            } else {
                Rows.addCombination(column, row, scores);
            }
            Law law = marginals.get(j);
            for (int i = 0; i < column.length; i++) {
                column[i] = law.fromNormalScore(Math.max(-largestScore, Math.min(largestScore, column[i])));
            }
        }
        return Points.ofColumns(values);
    }

    /** The normal score of each input at each point, one array per input. The scores are correlated, as the inputs are. */
    public double[][] normalScores(Points inputs) {
        double[][] scores = new double[dimension()][];
        Arrays.setAll(
                scores,
                j -> Arrays.stream(inputs.column(j))
                        .map(marginals.get(j)::normalScore)
                        .map(score -> Math.max(-Law.LARGEST_SCORE, Math.min(Law.LARGEST_SCORE, score)))
                        .toArray());
        return scores;
    }

    /** The inverse of {@link #fromStandardNormal(Points)}. */
    public Points toStandardNormal(Points inputs) {
        double[][] scores = normalScores(inputs);
        copula.solveLowerInPlace(scores);
        return Points.ofColumns(scores);
    }
}
