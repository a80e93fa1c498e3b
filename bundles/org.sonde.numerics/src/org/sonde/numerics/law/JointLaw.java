package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/** The laws of several inputs, joined by a Gaussian copula. Some of the inputs may instead follow a sample. */
public final class JointLaw {
    private final List<Law> marginals;
    private final Cholesky copula;

    private final Optional<Sampled> sampled;

    private record Sampled(int[] inputs, SampleTree tree) {
        /** For each point, maps these inputs' entries of {@code from} to those of {@code to}. */
        void map(IntFunction<double[]> from, UnaryOperator<double[]> mapping, double[][] to) {
            double[][] own = Arrays.stream(inputs).mapToObj(from).toArray(double[][]::new);
            for (int i = 0; i < own[0].length; i++) {
                double[] mapped = mapping.apply(Rows.column(own, i, 1));
                for (int k = 0; k < inputs.length; k++) {
                    to[inputs[k]][i] = mapped[k];
                }
            }
        }
    }

    private JointLaw(List<Law> marginals, Cholesky copula, Optional<Sampled> sampled) {
        this.sampled = sampled;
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
                                () -> new IllegalArgumentException("the correlation matrix is not positive definite")),
                Optional.empty());
    }

    /** The same copula, with other laws for some inputs, which are given by index. */
    public JointLaw with(Map<Integer, Law> others) {
        return new JointLaw(
                IntStream.range(0, dimension())
                        .mapToObj(j -> others.getOrDefault(j, marginals.get(j)))
                        .toList(),
                copula,
                sampled);
    }

    /** The same, where some inputs together take the points of a sample. They must not be correlated with any other. */
    public JointLaw sampling(int[] inputs, SampleTree sample) {
        return new JointLaw(marginals, copula, Optional.of(new Sampled(inputs.clone(), sample)));
    }

    /** Whether some inputs follow a sample, so that they do not vary smoothly with the normal variables. */
    public boolean hasSample() {
        return sampled.isPresent();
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
        sampled.ifPresent(some -> some.map(j -> scores[j], some.tree::pointAt, values));
        return Points.ofColumns(values);
    }

    /**
     * The normal score of each input at each point, one array per input. The scores are correlated, as the inputs are.
     */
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
        sampled.ifPresent(some -> some.map(inputs::column, some.tree::scoresOf, scores));
        return Points.ofColumns(scores);
    }
}
