package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;

/**
 * The laws of several inputs, joined by a Gaussian copula. Some of the inputs may instead follow a sample, or have a
 * law that depends on earlier inputs.
 */
public final class JointLaw {
    private final List<Law> marginals;
    private final Cholesky copula;

    private final Optional<Sampled> sampled;

    /** In the order of their inputs. */
    private final List<Conditional> conditionals;

    private record Conditional(int input, int[] parents, ConditionalLaw given) {}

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

    private JointLaw(List<Law> marginals, Cholesky copula, Optional<Sampled> sampled, List<Conditional> conditionals) {
        this.conditionals = conditionals;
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
        return new JointLaw(marginals, factor(correlation), Optional.empty(), List.of());
    }

    private static Cholesky factor(double[][] correlation) {
        return Cholesky.of(correlation, 1e-12)
                .orElseThrow(() -> new IllegalArgumentException("the correlation matrix is not positive definite"));
    }

    /** The correlations of the inputs' normal scores. */
    public double[][] correlation() {
        double[][] rows = Rows.matrix(dimension(), j -> Arrays.copyOf(copula.row(j), dimension()));
        return Rows.matrix(dimension(), j -> Rows.of(dimension(), k -> Rows.dot(rows[j], rows[k])));
    }

    /** The same laws with other correlations, as in {@link #of}. */
    public JointLaw correlated(double[][] correlation) {
        return new JointLaw(marginals, factor(correlation), sampled, conditionals);
    }

    /**
     * The same, where an input's law depends on earlier inputs (Rosenblatt, 1952). That input must not be correlated
     * with any other. Call it in the order of the inputs.
     *
     * @param parents the indices of the law's parents
     */
    public JointLaw conditional(int input, int[] parents, ConditionalLaw given) {
        return new JointLaw(
                marginals,
                copula,
                sampled,
                Lists.concat(conditionals, List.of(new Conditional(input, parents.clone(), given))));
    }

    /** A point so far out that it allows no law gets the marginal one. */
    private Law lawOf(Conditional conditional, IntToDoubleFunction point) {
        try {
            return conditional.given.law().apply(Rows.at(conditional.parents, point));
        } catch (IllegalArgumentException impossible) {
            return marginals.get(conditional.input);
        }
    }

    /** The same copula, with other laws for some inputs, which are given by index. */
    public JointLaw with(Map<Integer, Law> others) {
        return new JointLaw(
                IntStream.range(0, dimension())
                        .mapToObj(j -> others.getOrDefault(j, marginals.get(j)))
                        .toList(),
                copula,
                sampled,
                conditionals);
    }

    /** The same, where some inputs together take the points of a sample. They must not be correlated with any other. */
    public JointLaw sampling(int[] inputs, SampleTree sample) {
        return new JointLaw(marginals, copula, Optional.of(new Sampled(inputs.clone(), sample)), conditionals);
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
        for (Conditional each : conditionals) {
            values[each.input] = Parallel.doubles(
                    independent.size(),
                    i -> lawOf(each, j -> values[j][i])
                            .onceFromNormalScore(
                                    Math.max(-largestScore, Math.min(largestScore, scores[each.input][i]))));
        }
        return Points.ofColumns(values);
    }

    /**
     * The normal score of each input at each point, one array per input. The scores are correlated, as the inputs are.
     */
    public double[][] normalScores(Points inputs) {
        return Rows.matrix(dimension(), j -> scoresOf(j, inputs));
    }

    private double[] scoresOf(int input, Points points) {
        return Rows.map(points.column(input), value -> score(marginals.get(input), value));
    }

    private static double score(Law law, double value) {
        return Math.max(-Law.LARGEST_SCORE, Math.min(Law.LARGEST_SCORE, law.normalScore(value)));
    }

    /** The logarithm of the copula's density at each point. */
    public double[] logCopulaDensities(Points inputs) {
        double[][] correlation = correlation();
        // An input that is correlated with none adds nothing, and its scores may be slow to find.
        double[][] scores = Rows.matrix(
                dimension(),
                j -> Arrays.stream(correlation[j]).filter(entry -> entry != 0).count() > 1
                        ? scoresOf(j, inputs)
                        : new double[inputs.size()]);
        double[] sums = new double[inputs.size()];
        Arrays.fill(sums, -0.5 * copula.logDeterminant());
        Arrays.stream(scores).forEach(row -> Rows.addSquares(sums, 0.5, row));
        copula.solveLowerInPlace(scores);
        Arrays.stream(scores).forEach(row -> Rows.addSquares(sums, -0.5, row));
        return sums;
    }

    /** The inverse of {@link #fromStandardNormal(Points)}. */
    public Points toStandardNormal(Points inputs) {
        double[][] scores = normalScores(inputs);
        copula.solveLowerInPlace(scores);
        sampled.ifPresent(some -> some.map(inputs::column, some.tree::scoresOf, scores));
        for (Conditional each : conditionals) {
            Arrays.setAll(
                    scores[each.input], i -> score(lawOf(each, j -> inputs.get(i, j)), inputs.get(i, each.input)));
        }
        return Points.ofColumns(scores);
    }
}
