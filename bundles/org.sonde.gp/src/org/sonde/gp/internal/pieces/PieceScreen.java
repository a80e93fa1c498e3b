package org.sonde.gp.internal.pieces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * A quick likelihood of any set of runs as one smooth piece. It takes the best of a few fixed kernels, and so needs no
 * search. Not for use by two threads.
 */
public final class PieceScreen {
    /** As multiples of the typical length scale. The longest makes a piece almost a plane. */
    private static final double[] LENGTH_SCALES = {0.35, 1.5, 8, 60};

    /** Each kernel is the index of a length scale, and a nugget. */
    private static final double[][] EXACT = {{0, 1e-12}, {1, 1e-12}, {2, 1e-12}, {3, 1e-12}};

    private static final double[][] NOISY = {
        {0, 1e-12}, {1, 1e-12}, {1, 1e-6}, {1, 1e-4}, {2, 1e-10}, {2, 1e-8}, {2, 1e-6}, {2, 1e-4}
    };

    /** The price, in log-likelihood, of a piece's own variance and kernel. */
    private static final double PARAMETER_COST = 3;

    final int size;
    final int dimension;
    final double[] values;
    final List<double[]> points;
    private final double spread;
    private final double[][] kernels;

    /** For each length scale, among all the runs. */
    private final double[][][] correlations;

    private final Map<BitSet, Group> known = new HashMap<>();

    /**
     * The runs are on the latent scale. {@code fitted} has the length scales of pieces that were found before, which
     * are tried too.
     */
    public PieceScreen(Dataset runs, boolean noisy, List<Hyperparameters> fitted) {
        size = runs.size();
        dimension = runs.points().dimension();
        spread = runs.spread();
        kernels = Stream.concat(
                        Stream.of(noisy ? NOISY : EXACT),
                        IntStream.range(0, fitted.size()).mapToObj(k -> new double[] {
                            LENGTH_SCALES.length + k,
                            Math.max(
                                    1e-12,
                                    fitted.get(k).noiseVariance()
                                            / fitted.get(k).variance())
                        }))
                .toArray(double[][]::new);
        // Rounded values are spread over their intervals, or equal ones would pass for a constant piece.
        RandomStream random = new Seed(0).stream();
        values = Rows.of(size, i -> runs.lower(i) + random.uniform() * (runs.upper(i) - runs.lower(i)));
        Frame frame = new Frame(runs.points());
        double[][] columns = frame.inSpans(runs.points());
        points = Points.ofColumns(columns).rows();
        Kernel kernel = Kernels.matern(4.5);
        Stream<List<Double>> equal = Arrays.stream(LENGTH_SCALES).mapToObj(frame::typicalLengthScales);
        correlations = Stream.concat(equal, fitted.stream().map(Hyperparameters::lengthScales))
                .map(scales -> frame.inLengthScales(runs.points(), scales, List.of()))
                .map(scaled -> Rows.matrix(size, i -> kernel.correlations(Rows.column(scaled, i, 1), scaled, size)))
                .toArray(double[][][]::new);
    }

    /** The set must not be changed afterwards. */
    Group group(BitSet members) {
        return known.computeIfAbsent(members, set -> {
            int[] runs = set.stream().toArray();
            // As in the full fit, so few runs get a wide prior and no choice.
            return (runs.length < dimension + 2 ? Stream.of(new double[] {1, 1e-12}) : Stream.of(kernels))
                    .flatMap(kernel -> fit(runs, kernel).stream())
                    .max(Comparator.comparingDouble(piece -> piece.logLikelihood))
                    .or(() -> fit(runs, new double[] {0, 1e-6}))
                    .orElseThrow();
        });
    }

    private Optional<Group> fit(int[] runs, double[] kernel) {
        double[][] all = correlations[(int) kernel[0]];
        double[][] matrix = new double[runs.length][];
        for (int i = 0; i < runs.length; i++) {
            matrix[i] = new double[i + 1];
            for (int k = 0; k < i; k++) {
                matrix[i][k] = all[runs[i]][runs[k]];
            }
            matrix[i][i] = 1 + kernel[1];
        }
        return Cholesky.of(matrix, 0.5 * kernel[1]).map(factor -> new Group(runs, all, kernel[1], factor));
    }

    /** Ordinary kriging of some runs. */
    public final class Group {
        final int[] runs;
        final double logLikelihood;
        private final double[][] all;
        private final double nugget;
        private final Cholesky factor;
        private final double[] ones;
        private final double[] residual;
        private final double constant;
        private final double variance;
        private final Lazy<Marginals> prediction = new Lazy<>(this::predict);

        private Group(int[] runs, double[][] all, double nugget, Cholesky factor) {
            this.runs = runs;
            this.all = all;
            this.nugget = nugget;
            this.factor = factor;
            ones = factor.solveLower(Rows.of(runs.length, i -> 1));
            residual = factor.solveLower(Rows.of(runs.length, i -> values[runs[i]] - values[runs[0]]));
            double shift = Rows.dot(ones, residual) / Rows.dot(ones, ones);
            Rows.addScaled(residual, -shift, ones);
            constant = values[runs[0]] + shift;
            double squares = Rows.dot(residual, residual);
            int contrasts = runs.length - 1;
            boolean sparse = runs.length < dimension + 2;
            variance = spread * spread * (sparse ? 9 : 1e-6) + (sparse ? 0 : squares / contrasts);
            logLikelihood = -0.5
                            * (contrasts * Math.log(2 * Math.PI * variance)
                                    + squares / variance
                                    + factor.logDeterminant()
                                    + Math.log(Rows.dot(ones, ones)))
                    - Math.log(spread)
                    - (sparse ? 0 : PARAMETER_COST);
        }

        /** Of every run. One of the piece's own runs is predicted from the others. */
        Marginals prediction() {
            return prediction.get();
        }

        private Marginals predict() {
            double[][] explained =
                    Arrays.stream(runs).mapToObj(run -> all[run].clone()).toArray(double[][]::new);
            factor.solveLowerInPlace(explained);
            double[] means = Rows.of(size, i -> constant);
            Rows.addCombination(means, residual, explained);
            double[] covered = new double[size];
            Rows.addCombination(covered, ones, explained);
            double information = Rows.dot(ones, ones);
            double[] variances = Rows.map(covered, share -> 1 + nugget + (1 - share) * (1 - share) / information);
            Stream.of(explained).forEach(row -> Rows.addSquares(variances, -1, row));
            Arrays.setAll(variances, i -> variance * Math.max(nugget, variances[i]));
            double[][] inverse = factor.inverse();
            double[] direction = factor.solveUpper(ones);
            double[] dual = factor.solveUpper(residual);
            double squares = Rows.dot(residual, residual);
            for (int i = 0; i < runs.length; i++) {
                double precision = runs.length == 1 ? 1 : inverse[i][i] - direction[i] * direction[i] / information;
                means[runs[i]] = values[runs[i]] - dual[i] / precision;
                // The variance is estimated without the run too, or a run from another piece would hide itself.
                double without = runs.length <= dimension + 2
                        ? 9 * spread * spread
                        : Math.max(
                                1e-6 * spread * spread, (squares - dual[i] * dual[i] / precision) / (runs.length - 2));
                variances[runs[i]] = without / precision;
            }
            return new Marginals(means, variances);
        }

        /** The logarithm of a run's predictive density, but for a constant. The law is Student's. */
        double logDensity(int run) {
            Marginals predicted = prediction();
            double freedom = Math.max(4, runs.length - 2);
            double squared = Math.pow(values[run] - predicted.mean(run), 2) / predicted.variance(run);
            return -0.5 * (Math.log(predicted.variance(run)) + (freedom + 1) * Math.log1p(squared / freedom));
        }

        /** A run's error, in standard deviations. */
        double zScore(int run) {
            return (values[run] - prediction().mean(run)) / prediction().sd(run);
        }
    }
}
